package org.piniontcl.api.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Finds the fields that are updated atomically. */
public final class VarHandles {
  private VarHandles() {}

  public static VarHandle intField(MethodHandles.Lookup owner, String name) {
    try {
      return owner.findVarHandle(owner.lookupClass(), name, int.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
