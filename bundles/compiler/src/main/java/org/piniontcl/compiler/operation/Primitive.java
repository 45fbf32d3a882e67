package org.piniontcl.compiler.operation;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.math.Arithmetic;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.value.Dicts;

/** The functions of values that bytecode applies without a call. */
public enum Primitive {
  /** What {@code expr} makes of a lone operand. */
  NORMALIZE,
  /** Checks a word that is to be expanded. */
  AS_LIST,
  LLENGTH,
  LINDEX,
  LRANGE,
  DICT_GET,
  DICT_EXISTS,
  /** Checks the dictionary that a loop is to walk. */
  AS_DICT,
  /**
   * The dictionary of a list that has each value before its key, as {@code dict map} finds them.
   */
  DICT_OF_RESULTS,
  LENGTH,
  INDEX,
  RANGE,
  EQUAL,
  /** text, pattern: {@code string match}. */
  MATCHES;

  /** Applies it to {@code count} values of the array. */
  public Value apply(@Nullable Object[] values, int from, int count) throws TclException {
    Value first = Operands.at(values, from);
    if (count == 1) {
      return apply(first);
    }
    Value second = Operands.at(values, from + 1);
    if (count == 2) {
      return apply(first, second);
    }
    return switch (this) {
      case LRANGE -> Lists.range(first, second, Operands.at(values, from + 2));
      case RANGE -> Strings.range(first, second, Operands.at(values, from + 2));
      case LINDEX -> Lists.index(first, Operands.copy(values, from + 1, count - 1));
      case DICT_GET -> Dicts.get(first, Operands.copy(values, from + 1, count - 1));
      case DICT_EXISTS -> Value.of(Dicts.exists(first, Operands.copy(values, from + 1, count - 1)));
      default -> throw wrongCount(count);
    };
  }

  public Value apply(Value operand) throws TclException {
    return switch (this) {
      case NORMALIZE -> Arithmetic.normalize(operand);
      case AS_LIST -> ListValue.from(operand);
      case LLENGTH -> Value.of(Lists.length(operand));
      case AS_DICT -> DictValue.from(operand);
      case DICT_OF_RESULTS -> dictOfResults(ListValue.from(operand));
      case LENGTH -> Value.of(Strings.length(operand));
      default -> throw wrongCount(1);
    };
  }

  public Value apply(Value first, Value second) throws TclException {
    return switch (this) {
      case LINDEX -> Lists.index(first, second);
      case DICT_GET -> Dicts.get(first, second);
      case DICT_EXISTS -> Value.of(Dicts.exists(first, second));
      case INDEX -> Strings.index(first, second);
      case EQUAL -> Value.of(Strings.equal(first, second));
      case MATCHES -> Value.of(Glob.matches(null, second.toString(), first, false));
      default -> throw wrongCount(2);
    };
  }

  private static Value dictOfResults(ListValue results) {
    Value[] pairs = new Value[results.size()];
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] = results.get(i ^ 1);
    }
    return DictValue.wrap(pairs);
  }

  private IllegalArgumentException wrongCount(int count) {
    return new IllegalArgumentException(this + " does not take " + count + " values");
  }
}
