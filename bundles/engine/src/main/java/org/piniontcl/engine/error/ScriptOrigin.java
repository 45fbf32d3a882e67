package org.piniontcl.engine.error;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** A procedure or a sourced file: a script that knows where it was written. */
public interface ScriptOrigin {
  Value body();

  /** Null if it was not written in a file. */
  @Nullable Location location();
}
