package org.piniontcl.api.internal.value;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/**
 * A place among a dictionary's entries. It reads the shared table until a newer version takes that
 * over, and from then on a copy.
 */
public final class DictCursor {
  private final DictValue dict;
  private final int version;
  private Value[] pairs;
  private @Nullable DictTable table;
  private int nextEntry;
  private int passed;
  private Value key = StringValue.EMPTY;
  private Value value = StringValue.EMPTY;

  DictCursor(DictValue dict, Value[] pairs, @Nullable DictTable table, int first, int version) {
    this.dict = dict;
    this.pairs = pairs;
    this.table = table;
    this.nextEntry = first;
    this.version = version;
  }

  /** Moves to the next entry, and tells whether there is one. */
  public boolean advance() {
    if (passed == dict.size()) {
      return false;
    }
    if (table == null || !readFrom(table)) {
      key = pairs[2 * passed];
      value = pairs[2 * passed + 1];
    }
    passed++;
    return true;
  }

  private boolean readFrom(DictTable shared) {
    while (true) {
      int entry = nextEntry++;
      Value found = shared.values[entry];
      if (!shared.store.isCurrent(version)) {
        pairs = dict.toArray();
        table = null;
        return false;
      }
      if (found != null) {
        key = shared.keys[entry];
        value = found;
        return true;
      }
    }
  }

  public Value key() {
    return key;
  }

  public Value value() {
    return value;
  }
}
