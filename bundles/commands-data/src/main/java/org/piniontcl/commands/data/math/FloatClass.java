package org.piniontcl.commands.data.math;

import java.util.Locale;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/** The classes of floating-point number. */
enum FloatClass {
  ZERO,
  SUBNORMAL,
  NORMAL,
  INFINITE,
  NAN;

  static FloatClass of(Value number) throws TclException {
    double magnitude = Math.abs(Arguments.doubleOrNaN(number));
    if (!Double.isFinite(magnitude)) {
      return Double.isNaN(magnitude) ? NAN : INFINITE;
    }
    return magnitude == 0 ? ZERO : magnitude < Double.MIN_NORMAL ? SUBNORMAL : NORMAL;
  }

  /** {@code fpclassify}. */
  static final class Classify implements Command {
    @Override
    public Step invoke(Interp interp, Words words) throws TclException {
      if (words.size() != 2) {
        throw words.wrongArgs(1, "floatValue");
      }
      return Value.of(of(words.get(1)).name().toLowerCase(Locale.ROOT));
    }
  }
}
