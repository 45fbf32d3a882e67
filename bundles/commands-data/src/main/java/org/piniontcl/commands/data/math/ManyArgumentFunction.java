package org.piniontcl.commands.data.math;

import java.util.List;
import java.util.Locale;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.math.Arithmetic;
import org.piniontcl.spi.math.Comparison;
import org.piniontcl.spi.math.MathFunction;

/** The math functions of two arguments, and those of any number. */
enum ManyArgumentFunction implements MathFunction.Binary {
  ATAN2,
  FMOD,
  HYPOT,
  ISUNORDERED,
  MAX,
  MIN,
  POW;

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    if (this == MAX || this == MIN) {
      Arguments.checkCount(words, 1, Integer.MAX_VALUE);
      return extreme(words.from(1));
    }
    Arguments.checkCount(words, 2, 2);
    return apply(words.get(1), words.get(2));
  }

  @Override
  public String functionName() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Value apply(Value x, Value y) throws TclException {
    return switch (this) {
      case MAX, MIN -> extreme(List.of(x, y));
      case ATAN2 -> Arithmetic.checked(Math.atan2(x.asDouble(), y.asDouble()));
      case FMOD -> Arithmetic.checked(x.asDouble() % y.asDouble());
      case HYPOT -> Arithmetic.checked(Math.hypot(x.asDouble(), y.asDouble()));
      case POW -> Arithmetic.checked(Arithmetic.pow(x.asDouble(), y.asDouble()));
      default -> Value.of(isUnordered(Arguments.doubleOrNaN(x), Arguments.doubleOrNaN(y)));
    };
  }

  private static boolean isUnordered(double x, double y) {
    return Double.isNaN(x) || Double.isNaN(y);
  }

  /** The first of the arguments that are the greatest, or the least. */
  private Value extreme(List<Value> words) throws TclException {
    Value best = words.get(0);
    for (int i = 0; i < words.size(); i++) {
      Value next = Arguments.number(words.get(i));
      if (this == MAX ? Comparison.less(best, next) : Comparison.less(next, best)) {
        best = words.get(i);
      }
    }
    return best;
  }
}
