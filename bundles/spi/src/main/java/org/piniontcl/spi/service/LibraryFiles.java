package org.piniontcl.spi.service;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;

/**
 * Stands in for the files that scripts {@code source} from {@code info library}, which is no
 * directory: a {@linkplain InterpInternals#service service}.
 */
public interface LibraryFiles {
  /** What sourcing the file does, or null if the name is not of such a file. */
  @Nullable Step source(String name) throws TclException;
}
