package org.piniontcl.compiler.operation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.value.Dicts;

/** The commands that replace a variable's value with one made from it. */
public enum Update {
  APPEND,
  LAPPEND,
  LSET,
  DICT_SET,
  DICT_UNSET,
  DICT_INCR,
  DICT_APPEND,
  DICT_LAPPEND;

  /** Whether the variable must be set already. Otherwise it starts empty. */
  public boolean needsValue() {
    return this == LSET;
  }

  /** The new value, from the old one and {@code count} arguments in the array. */
  public Value apply(Value old, @Nullable Object[] values, int from, int count)
      throws TclException {
    Value last = Operands.at(values, from + count - 1);
    return switch (this) {
      case APPEND -> count == 1 ? Strings.append(old, last) : appendAll(old, values, from, count);
      case LAPPEND ->
          count == 1
              ? ListValue.from(old).append(last)
              : ListValue.from(old).appendAll(Arrays.asList(Operands.copy(values, from, count)));
      case LSET ->
          count == 2
              ? Lists.set(old, Operands.at(values, from), last)
              : Lists.set(old, Operands.copy(values, from, count - 1), last);
      case DICT_SET ->
          count == 2
              ? DictValue.from(old).put(Operands.at(values, from), last)
              : Dicts.set(old, Operands.copy(values, from, count - 1), last);
      case DICT_UNSET -> Dicts.unset(old, Operands.copy(values, from, count));
      case DICT_INCR ->
          Dicts.increment(old, Operands.at(values, from), count == 1 ? IntValue.ONE : last);
      case DICT_APPEND -> Dicts.append(old, Operands.at(values, from), last);
      case DICT_LAPPEND -> Dicts.appendElements(old, Operands.at(values, from), last);
    };
  }

  private static Value appendAll(Value old, @Nullable Object[] values, int from, int count) {
    Value text = old;
    for (int i = from; i < from + count; i++) {
      text = Strings.append(text, Operands.at(values, i));
    }
    return text;
  }
}
