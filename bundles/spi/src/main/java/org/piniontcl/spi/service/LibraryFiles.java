package org.piniontcl.spi.service;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;

/**
 * The files under {@code info library}, which are inside a bundle: a {@linkplain
 * InterpInternals#service service}.
 */
public interface LibraryFiles {
  /** The value of {@code info library}. */
  String DIRECTORY = "//pinion:/library";

  /** What sourcing the file does, or null if it is to be read like any other. */
  @Nullable Step source(String name) throws TclException;

  /** The files as a zip archive, for the commands that list and read files. Always one array. */
  byte[] archive() throws IOException;
}
