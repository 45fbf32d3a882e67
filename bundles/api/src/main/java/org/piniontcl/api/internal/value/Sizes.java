package org.piniontcl.api.internal.value;

import org.piniontcl.api.TclException;

/** The limits on the size of a value. Check a size that a script chose before allocating it. */
public final class Sizes {
  /** The most characters in a string. */
  public static final int MAX_STRING = Integer.MAX_VALUE - 16;

  /** The most elements that a list can store. */
  public static final int MAX_LIST = Integer.MAX_VALUE - 16;

  private static final int SURELY_FITS = 1 << 20;
  private static final int REFERENCE_BYTES = 4;

  private Sizes() {}

  /** Gives the length back, if a string or byte array can be that long. */
  public static int checkString(long length) throws TclException {
    if (length < 0 || length > MAX_STRING) {
      throw tooLarge("max size for a Tcl value (" + MAX_STRING + " bytes) exceeded");
    }
    checkMemory(length);
    return (int) length;
  }

  /** Gives the length of {@code count} repetitions, if a string can be that long. */
  public static int checkString(long length, long count) throws TclException {
    return checkString(product(length, count));
  }

  /** Gives the size back, if a list can store that many elements. */
  public static int checkList(long size) throws TclException {
    if (size < 0 || size > MAX_LIST) {
      throw tooLarge("max length of a Tcl list (" + MAX_LIST + " elements) exceeded");
    }
    checkMemory(size * REFERENCE_BYTES);
    return (int) size;
  }

  /** Gives the size of {@code count} repetitions, if a list can store that many elements. */
  public static int checkList(long size, long count) throws TclException {
    return checkList(product(size, count));
  }

  private static long product(long a, long b) {
    return Math.multiplyHigh(a, b) == 0 ? a * b : Long.MAX_VALUE;
  }

  private static void checkMemory(long bytes) throws TclException {
    if (bytes > SURELY_FITS && bytes > Runtime.getRuntime().maxMemory()) {
      throw tooLarge("unable to alloc " + bytes + " bytes");
    }
  }

  private static TclException tooLarge(String message) {
    return new TclException(message, "TCL", "MEMORY");
  }

  /** The capacity for an array that must hold this much, and is likely to grow further. */
  public static int withRoom(long needed) {
    return (int) Math.min(MAX_LIST, exactly(needed) * 2L);
  }

  /** Its error is not the JVM's own, on which a host may be set to exit. */
  static int exactly(long needed) {
    if (needed > SURELY_FITS && needed > Math.min(MAX_LIST, Runtime.getRuntime().maxMemory())) {
      throw new OutOfMemoryError("max size for a Tcl value exceeded");
    }
    return (int) needed;
  }
}
