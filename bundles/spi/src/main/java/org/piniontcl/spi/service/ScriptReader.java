package org.piniontcl.spi.service;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/** Reads script files as {@code source} does: a {@linkplain InterpInternals#service service}. */
public interface ScriptReader {
  /** The file's text, with Tcl's errors. A null encoding is the default one. */
  String read(Path file, @Nullable String encoding) throws TclException;
}
