package org.piniontcl.commands.io.device;

import java.util.Arrays;
import org.piniontcl.api.internal.value.Sizes;

/** Bytes that are added at one end and taken from the other. They lie together in one array. */
public final class ByteQueue {
  private static final byte[] NOTHING = {};

  /** An array that has grown beyond this is let go when it empties. */
  private static final int WORTH_KEEPING = 1 << 21;

  private byte[] array = NOTHING;
  private int start;
  private int end;

  public byte[] array() {
    return array;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int size() {
    return end - start;
  }

  public boolean isEmpty() {
    return start == end;
  }

  /** Makes room for this many bytes from {@link #end}. It may move those that are here. */
  public void reserve(int count) {
    if (array.length - end >= count) {
      return;
    }
    int size = size();
    long needed = (long) size + count;
    if (needed > Sizes.MAX_STRING) {
      throw new OutOfMemoryError("a channel's buffer is too large");
    }
    // Moving within the array must win as much room as it copies, or adding would be quadratic.
    byte[] target =
        needed + size <= array.length
            ? array
            : new byte[(int) Math.min(needed + size, Sizes.MAX_STRING)];
    System.arraycopy(array, start, target, 0, size);
    array = target;
    start = 0;
    end = size;
  }

  /** Takes in bytes that were put in reserved room. */
  public void added(int count) {
    end += count;
  }

  public void add(byte[] bytes, int offset, int length) {
    reserve(length);
    System.arraycopy(bytes, offset, array, end, length);
    end += length;
  }

  void addFirst(byte[] bytes, int offset, int length) {
    byte[] rest = take(size());
    add(bytes, offset, length);
    add(rest, 0, rest.length);
  }

  /** Drops up to this many bytes. */
  public void skip(int count) {
    if (count < size()) {
      start += count;
    } else {
      clear();
    }
  }

  public byte[] take(int count) {
    byte[] bytes = Arrays.copyOfRange(array, start, start + count);
    skip(count);
    return bytes;
  }

  /** Takes as many bytes as there are and as fit, and gives their number. */
  public int take(byte[] into, int offset, int length) {
    int count = Math.min(length, size());
    System.arraycopy(array, start, into, offset, count);
    skip(count);
    return count;
  }

  public void clear() {
    start = 0;
    end = 0;
    if (array.length > WORTH_KEEPING) {
      array = NOTHING;
    }
  }
}
