package org.piniontcl.api.internal.value;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Finds the fields that are updated atomically. */
final class VarHandles {
  private VarHandles() {}

  static VarHandle intField(MethodHandles.Lookup owner, String name) {
    try {
      return owner.findVarHandle(owner.lookupClass(), name, int.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
