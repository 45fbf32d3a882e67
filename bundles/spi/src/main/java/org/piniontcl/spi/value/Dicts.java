package org.piniontcl.spi.value;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.math.Arithmetic;

/** The operations of {@code dict} that follow a path of keys. */
public final class Dicts {
  private Dicts() {}

  public static Value get(Value dict, Value key) throws TclException {
    Value value = DictValue.from(dict).get(key);
    if (value == null) {
      throw unknownKey(key);
    }
    return value;
  }

  /** {@code dict get}. With no keys, it gives the dictionary's keys and values. */
  public static Value get(Value dict, Value[] path) throws TclException {
    Value current = path.length == 0 ? DictValue.from(dict) : dict;
    for (Value key : path) {
      current = get(current, key);
    }
    return current;
  }

  /** {@code dict exists}: false too if the value is no dictionary. */
  public static boolean exists(Value dict, Value key) {
    return find(dict, key) != null;
  }

  public static boolean exists(Value dict, Value[] path) {
    Value current = dict;
    for (int i = 0; i < path.length && current != null; i++) {
      current = find(current, path[i]);
    }
    return current != null;
  }

  private static @Nullable Value find(Value dict, Value key) {
    try {
      return DictValue.from(dict).get(key);
    } catch (TclException notDictionary) {
      return null;
    }
  }

  /** {@code dict set}, with one key or more. */
  public static Value set(Value dict, Value[] path, Value value) throws TclException {
    if (path.length == 1) {
      return DictValue.from(dict).put(path[0], value);
    }
    DictValue[] levels = new DictValue[path.length];
    levels[0] = DictValue.from(dict);
    for (int i = 1; i < path.length; i++) {
      Value inner = levels[i - 1].get(path[i - 1]);
      levels[i] = inner == null ? DictValue.EMPTY : DictValue.from(inner);
    }
    return putBack(levels, path, path.length, value);
  }

  /** {@code dict unset}, with one key or more. Only the last may be missing. */
  public static Value unset(Value dict, Value[] path) throws TclException {
    int last = path.length - 1;
    DictValue[] levels = new DictValue[path.length];
    levels[0] = DictValue.from(dict);
    for (int i = 1; i <= last; i++) {
      levels[i] = DictValue.from(get(levels[i - 1], path[i - 1]));
    }
    return putBack(levels, path, last, levels[last].remove(path[last]));
  }

  /** {@code dict incr}. */
  public static Value increment(Value dict, Value key, Value increment) throws TclException {
    DictValue entries = DictValue.from(dict);
    Value old = entries.get(key);
    Value base = old == null ? null : Numbers.toInteger(old);
    Value amount;
    try {
      amount = Numbers.toInteger(increment);
    } catch (TclException e) {
      throw e.addContext("(reading increment)");
    }
    return entries.put(
        key, base == null ? Numbers.canonical(increment) : Arithmetic.add(base, amount));
  }

  /** {@code dict append}. */
  public static Value append(Value dict, Value key, Value... suffixes) throws TclException {
    DictValue entries = DictValue.from(dict);
    Value text = Objects.requireNonNullElse(entries.get(key), Value.empty());
    for (Value suffix : suffixes) {
      text = Strings.append(text, suffix);
    }
    return entries.put(key, text);
  }

  /** {@code dict lappend}. */
  public static Value appendElements(Value dict, Value key, Value... elements) throws TclException {
    DictValue entries = DictValue.from(dict);
    Value list = Objects.requireNonNullElse(entries.get(key), ListValue.EMPTY);
    return entries.put(
        key, elements.length == 0 ? list : ListValue.from(list).appendAll(Arrays.asList(elements)));
  }

  private static Value putBack(DictValue[] levels, Value[] path, int depth, Value innermost) {
    Value changed = innermost;
    for (int i = depth - 1; i >= 0; i--) {
      changed = levels[i].put(path[i], changed);
    }
    return changed;
  }

  /** Tcl's error for a key that is missing. */
  public static TclException unknownKey(Value key) {
    String name = key.toString();
    return new TclException(
        "key \"" + name + "\" not known in dictionary", "TCL", "LOOKUP", "DICT", name);
  }
}
