package org.piniontcl.compiler;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Dicts;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Strings;

/** The commands that replace a variable's value with one made from it. */
public enum Update {
  APPEND,
  LAPPEND,
  LSET,
  DICT_SET;

  /** Whether the variable must be set already. Otherwise it starts empty. */
  public boolean needsValue() {
    return this == LSET;
  }

  /** The new value, from the old one and {@code count} arguments in the array. */
  public Value apply(Value old, @Nullable Object[] values, int from, int count)
      throws TclException {
    Value last = Operands.at(values, from + count - 1);
    return switch (this) {
      case APPEND -> Strings.append(old, last);
      case LAPPEND ->
          count == 1
              ? ListValue.from(old).append(last)
              : ListValue.from(old).appendAll(Arrays.asList(Operands.copy(values, from, count)));
      case LSET ->
          count == 2
              ? Lists.set(old, Operands.at(values, from), last)
              : Lists.set(old, Operands.copy(values, from, count - 1), last);
      case DICT_SET -> Dicts.set(old, Operands.copy(values, from, count - 1), last);
    };
  }
}
