package org.piniontcl.api.internal;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Finds an interpreter's descendants, as a {@linkplain Core#service service} of {@code interp}. */
public interface InterpPaths {
  /** The interpreter at a path of child names, with Tcl's error if there is none. */
  Core find(Value path) throws TclException;

  static Core find(Core core, Value path) throws TclException {
    InterpPaths paths = core.service(InterpPaths.class);
    if (paths != null) {
      return paths.find(path);
    }
    if (path.asList().isEmpty()) {
      return core;
    }
    throw new TclException(
        "could not find interpreter \"" + path + "\"", "TCL", "LOOKUP", "INTERP", path.toString());
  }
}
