package org.piniontcl.commands.data.math;

import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.math.Arithmetic;
import org.piniontcl.api.internal.math.Comparison;

/** The math functions of two arguments, and those of any number. */
enum ManyArgumentFunction implements Command {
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
      return extreme(words);
    }
    Arguments.checkCount(words, 2, 2);
    Value x = words.get(1);
    Value y = words.get(2);
    return switch (this) {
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
  private Value extreme(Words words) throws TclException {
    Value best = words.get(1);
    for (int i = 1; i < words.size(); i++) {
      Value next = Arguments.number(words.get(i));
      if (this == MAX ? Comparison.less(best, next) : Comparison.less(next, best)) {
        best = words.get(i);
      }
    }
    return best;
  }
}
