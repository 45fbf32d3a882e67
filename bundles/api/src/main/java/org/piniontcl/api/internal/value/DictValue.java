package org.piniontcl.api.internal.value;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.parser.ListSyntax;
import org.piniontcl.parser.SyntaxException;

/**
 * A dictionary, in the order in which its keys arrived.
 *
 * <p>A small one is an array that is copied for each change. A large one is a version of a {@link
 * DictTable}: a change hands the table to the new dictionary, and the old one, if it is ever read
 * again, rebuilds a table of its own.
 */
public final class DictValue extends CachingValue {
  private static final Value[] NO_PAIRS = {};

  public static final DictValue EMPTY = new DictValue(NO_PAIRS);

  /** Up to this size, searching and copying cost less than hashing and keeping versions. */
  private static final int SMALL = 8;

  /** A table is made anew once it has this many times more entries than are left. */
  private static final int MAX_WASTE = 4;

  /** Keys and values in turn, if there is no table. */
  private final Value[] pairs;

  private final @Nullable DictTable table;
  private final int size;

  /** How many of the table's entries it sees, removed ones too. */
  private final int visible;

  /** The entries before this one are all removed. */
  private final int first;

  private final int version;

  private @Nullable DictValue rebuilt;
  private @Nullable ListValue list;
  @Nullable StringValue text;

  private DictValue(Value[] pairs) {
    this.pairs = pairs;
    this.table = null;
    this.size = pairs.length / 2;
    this.visible = 0;
    this.first = 0;
    this.version = 0;
  }

  private DictValue(DictTable table, int size, int first, int visible, int version) {
    this.pairs = NO_PAIRS;
    this.table = table;
    this.size = size;
    this.visible = visible;
    this.first = first;
    this.version = version;
  }

  public static DictValue copyOf(Map<String, ? extends Value> entries) {
    Value[] pairs = new Value[entries.size() * 2];
    int i = 0;
    for (Map.Entry<String, ? extends Value> entry : entries.entrySet()) {
      pairs[i++] = Value.of(entry.getKey());
      pairs[i++] = Objects.requireNonNull(entry.getValue(), "value");
    }
    return wrap(pairs);
  }

  /** Takes keys and values in turn, which nobody may change afterwards. A key's last value wins. */
  public static DictValue wrap(Value... pairs) {
    if (pairs.length <= SMALL * 2 && hasDistinctKeys(pairs)) {
      return new DictValue(pairs);
    }
    return hashed(pairs, pairs.length / 2);
  }

  private static boolean hasDistinctKeys(Value[] pairs) {
    for (int i = 2; i < pairs.length; i += 2) {
      if (search(pairs, pairs[i]) != i) {
        return false;
      }
    }
    return true;
  }

  private static DictValue hashed(Value[] pairs, int capacity) {
    DictTable table = new DictTable(capacity);
    int size = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      int hash = Strings.hash(pairs[i]);
      int entry = table.find(pairs[i], hash, size);
      if (entry >= 0) {
        table.values[entry] = pairs[i + 1];
      } else {
        table.add(size++, pairs[i], hash, pairs[i + 1]);
      }
    }
    return new DictValue(table, size, 0, size, 0);
  }

  /** The value as a dictionary, whose string is the canonical one. */
  public static DictValue from(Value value) throws TclException {
    return value instanceof DictValue dict ? dict : convert(value);
  }

  private static DictValue convert(Value value) throws TclException {
    ListValue list = value instanceof ListValue same ? same : parse(Strings.text(value));
    DictValue dict = list.dict;
    if (dict == null) {
      if (list.length() % 2 != 0) {
        throw new TclException("missing value to go with key", "TCL", "VALUE", "DICTIONARY");
      }
      dict = wrap(list.toArray());
      list.dict = dict;
    }
    return dict;
  }

  private static ListValue parse(StringValue source) throws TclException {
    if (source.parsed instanceof ListValue known) {
      return known;
    }
    try {
      ListValue list = ListValue.ofStrings(ListSyntax.splitDict(source.toString()));
      source.parsed = list;
      return list;
    } catch (SyntaxException e) {
      throw Completion.error(e).toException();
    }
  }

  public int size() {
    return size;
  }

  public @Nullable Value get(String key) {
    return get(new StringValue(key));
  }

  public @Nullable Value get(Value key) {
    if (table != null) {
      return lookUp(table, key);
    }
    int at = search(pairs, key);
    return at < 0 ? null : pairs[at + 1];
  }

  private static int search(Value[] pairs, Value key) {
    for (int i = 0; i < pairs.length; i += 2) {
      if (Strings.equal(pairs[i], key)) {
        return i;
      }
    }
    return -1;
  }

  private @Nullable Value lookUp(DictTable shared, Value key) {
    int entry = shared.find(key, Strings.hash(key), visible);
    Value value = entry < 0 ? null : shared.values[entry];
    return shared.store.isCurrent(version) ? value : rebuilt(shared).get(key);
  }

  /** The same entries in a table that is never handed on, and so stays current. */
  private DictValue rebuilt(DictTable shared) {
    DictValue copy = rebuilt;
    if (copy == null) {
      copy = copy(shared, Math.max(size, 1));
      rebuilt = copy;
    }
    return copy;
  }

  private DictValue copy(DictTable shared, int capacity) {
    @Nullable Value[] values = values(shared);
    DictTable fresh = new DictTable(capacity);
    int count = 0;
    for (int entry = 0; entry < visible; entry++) {
      Value value = values[entry];
      if (value != null) {
        fresh.add(count++, shared.keys[entry], shared.hashAt(entry), value);
      }
    }
    return new DictValue(fresh, count, 0, count, 0);
  }

  private @Nullable Value[] values(DictTable shared) {
    return (Value[]) shared.store.restore(shared.values, 0, visible, version);
  }

  public DictValue put(Value key, Value value) {
    if (table == null) {
      return putSmall(key, value);
    }
    int hash = Strings.hash(key);
    int entry = table.find(key, hash, visible);
    DictValue changed = entry >= 0 ? change(table, entry, value) : add(table, key, hash, value);
    return changed != null ? changed : copy(table, Sizes.withRoom(size + 1L)).put(key, value);
  }

  private DictValue putSmall(Value key, Value value) {
    int at = search(pairs, key);
    if (at < 0 && size == SMALL) {
      return hashed(pairs, SMALL * 2).put(key, value);
    }
    Value[] copy = new Value[at < 0 ? pairs.length + 2 : pairs.length];
    System.arraycopy(pairs, 0, copy, 0, pairs.length);
    if (at < 0) {
      at = pairs.length;
      copy[at] = key;
    }
    copy[at + 1] = value;
    return new DictValue(copy);
  }

  /** Adds an entry to the shared table; null if a copy is needed. */
  private @Nullable DictValue add(DictTable shared, Value key, int hash, Value value) {
    if (visible == shared.keys.length || !shared.store.tryLock(version)) {
      return null;
    }
    boolean added;
    try {
      added = shared.add(visible, key, hash, value);
    } finally {
      shared.store.unlock();
    }
    return added ? new DictValue(shared, size + 1, first, visible + 1, version) : null;
  }

  /** Changes or removes an entry of the shared table; null if a copy is needed. */
  private @Nullable DictValue change(DictTable shared, int entry, @Nullable Value value) {
    if (version > size * MAX_WASTE || !shared.store.tryLock(version)) {
      return null;
    }
    int leading = first;
    try {
      shared.change(entry, value);
      while (leading < visible && shared.values[leading] == null) {
        leading++;
      }
    } finally {
      shared.store.unlock();
    }
    return new DictValue(shared, value == null ? size - 1 : size, leading, visible, version + 1);
  }

  public DictValue remove(Value key) {
    if (table == null) {
      return removeSmall(key);
    }
    if (get(key) == null) {
      return this;
    }
    int entry = table.find(key, Strings.hash(key), visible);
    DictValue changed = entry < 0 ? null : change(table, entry, null);
    return changed != null ? changed : copy(table, Sizes.withRoom(size)).remove(key);
  }

  private DictValue removeSmall(Value key) {
    int at = search(pairs, key);
    if (at < 0) {
      return this;
    }
    Value[] copy = new Value[pairs.length - 2];
    System.arraycopy(pairs, 0, copy, 0, at);
    System.arraycopy(pairs, at + 2, copy, at, copy.length - at);
    return new DictValue(copy);
  }

  /** Keys and values in turn, in a new array. */
  public Value[] toArray() {
    if (table == null) {
      return pairs.clone();
    }
    @Nullable Value[] values = values(table);
    Value[] all = new Value[size * 2];
    int at = 0;
    for (int entry = 0; entry < visible; entry++) {
      Value value = values[entry];
      if (value != null) {
        all[at++] = table.keys[entry];
        all[at++] = value;
      }
    }
    return all;
  }

  /** Walks the entries without copying them, so that a loop that ends early costs little. */
  public DictCursor cursor() {
    return new DictCursor(this, pairs, table, first, version);
  }

  /** Keys and values in turn, as a list that is made once. */
  public ListValue toList() {
    ListValue known = list;
    if (known == null) {
      known = ListValue.wrap(table == null ? pairs : toArray());
      known.dict = this;
      list = known;
    }
    return known;
  }

  /** The entries in their order, in a map that cannot be changed. */
  public Map<String, Value> entries() {
    return Collections.unmodifiableMap(new DictEntries(this));
  }

  @Override
  StringValue text() {
    StringValue known = text;
    return known != null ? known : ListWriter.write(this);
  }

  @Override
  public String toString() {
    return text().toString();
  }
}
