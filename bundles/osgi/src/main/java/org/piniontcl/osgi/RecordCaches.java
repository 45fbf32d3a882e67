package org.piniontcl.osgi;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.runtime.ObjectMethods;
import java.util.List;

/**
 * Java 17 remembers the last record types for which it linked a generated {@code equals}, {@code
 * hashCode} or {@code toString}, and so keeps their bundle's class loader. Later versions do not.
 */
final class RecordCaches {
  private static final int LAST_LEAKING_VERSION = 17;

  private RecordCaches() {}

  /** Links the three methods for a class of the JDK, which then is what is remembered. */
  static void clear() {
    if (Runtime.version().feature() > LAST_LEAKING_VERSION) {
      return;
    }
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    try {
      MethodHandle component =
          lookup.findVirtual(String.class, "toString", MethodType.methodType(String.class));
      for (String method : List.of("equals", "hashCode", "toString")) {
        ObjectMethods.bootstrap(
            lookup, method, MethodHandle.class, String.class, "text", component);
      }
    } catch (Throwable impossible) {
      throw new IllegalStateException("any class can stand for a record here", impossible);
    }
  }
}
