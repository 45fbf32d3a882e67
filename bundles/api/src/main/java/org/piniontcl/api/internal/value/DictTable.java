package org.piniontcl.api.internal.value;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/**
 * The entries of a large dictionary in the order of their arrival, with a hash index. Several
 * versions of the dictionary share it: each sees a number of leading entries, and the {@link
 * VersionLog} keeps their values apart. A removed entry keeps its place, with no value.
 */
final class DictTable {
  private static final int FREE = 0;
  private static final int REMOVED = -1;
  private static final int SPREAD = 0x9E3779B9;
  private static final int MAX_CAPACITY = 1 << 29;

  final Value[] keys;
  final @Nullable Value[] values;
  final VersionLog store = new VersionLog(0, 0);
  private final int[] hashes;

  /** Open addressing: an entry's number plus one, FREE or REMOVED. Never more than half full. */
  private final int[] index;

  private final int shift;

  DictTable(int capacity) {
    if (capacity > MAX_CAPACITY) {
      throw new OutOfMemoryError("max size for a Tcl dictionary exceeded");
    }
    keys = new Value[capacity];
    values = new Value[capacity];
    hashes = new int[capacity];
    shift = Integer.numberOfLeadingZeros(capacity * 2 - 1);
    index = new int[1 << (Integer.SIZE - shift)];
  }

  /** The key's entry among the first {@code visible}, or -1. */
  int find(Value key, int hash, int visible) {
    int mask = index.length - 1;
    for (int probe = (hash * SPREAD) >>> shift; ; probe = (probe + 1) & mask) {
      int entry = index[probe] - 1;
      if (entry == FREE - 1) {
        return -1;
      }
      if (entry >= 0 && entry < visible && hashes[entry] == hash) {
        if (Strings.equal(keys[entry], key)) {
          return entry;
        }
      }
    }
  }

  int hashAt(int entry) {
    return hashes[entry];
  }

  /** Under the lock, or before sharing: fills an entry, unless another version has it. */
  boolean add(int entry, Value key, int hash, Value value) {
    if (!store.claim(entry)) {
      return false;
    }
    keys[entry] = key;
    values[entry] = value;
    hashes[entry] = hash;
    int probe = (hash * SPREAD) >>> shift;
    while (index[probe] > FREE) {
      probe = (probe + 1) & (index.length - 1);
    }
    index[probe] = entry + 1;
    return true;
  }

  /** Under the lock: starts a version in which the entry has another value, or is removed. */
  void change(int entry, @Nullable Value value) {
    store.record(values, entry);
    values[entry] = value;
    if (value == null) {
      int probe = (hashes[entry] * SPREAD) >>> shift;
      while (index[probe] != entry + 1) {
        probe = (probe + 1) & (index.length - 1);
      }
      index[probe] = REMOVED;
    }
  }
}
