package org.piniontcl.spi.service;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * Finds an interpreter's descendants, as a {@linkplain InterpInternals#service service} of {@code
 * interp}.
 */
public interface InterpPaths {
  /** The interpreter at a path of child names, with Tcl's error if there is none. */
  InterpInternals find(Value path) throws TclException;

  static InterpInternals find(InterpInternals interp, Value path) throws TclException {
    InterpPaths paths = interp.service(InterpPaths.class);
    if (paths != null) {
      return paths.find(path);
    }
    if (path.asList().isEmpty()) {
      return interp;
    }
    throw new TclException(
        "could not find interpreter \"" + path + "\"", "TCL", "LOOKUP", "INTERP", path.toString());
  }
}
