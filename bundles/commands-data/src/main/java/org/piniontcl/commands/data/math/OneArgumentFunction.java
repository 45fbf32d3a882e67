package org.piniontcl.commands.data.math;

import java.util.Locale;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.math.Arithmetic;
import org.piniontcl.spi.math.MathFunction;

/** The math functions of one argument, each named as its constant. */
enum OneArgumentFunction implements MathFunction.Unary {
  ABS,
  ACOS,
  ASIN,
  ATAN,
  BOOL,
  CEIL,
  COS,
  COSH,
  DOUBLE,
  ENTIER,
  EXP,
  FLOOR,
  INT,
  ISFINITE,
  ISINF,
  ISNAN,
  ISNORMAL,
  ISQRT,
  ISSUBNORMAL,
  LOG,
  LOG10,
  ROUND,
  SIN,
  SINH,
  SQRT,
  TAN,
  TANH,
  WIDE;

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    Arguments.checkCount(words, 1, 1);
    return apply(words.get(1));
  }

  @Override
  public String functionName() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Value apply(Value x) throws TclException {
    return switch (this) {
      case ABS -> ExactMath.abs(x);
      case BOOL -> Value.of(x.asBoolean());
      case DOUBLE -> Value.of(x.asDouble());
      case INT, ENTIER -> ExactMath.truncate(x);
      case WIDE -> ExactMath.lowBits(ExactMath.truncate(x));
      case ROUND -> ExactMath.round(x);
      case CEIL -> Value.of(ExactMath.ceil(x));
      case FLOOR -> Value.of(ExactMath.floor(x));
      case SQRT -> Value.of(ExactMath.sqrt(x));
      case ISQRT -> ExactMath.integerSqrt(x);

      case ISFINITE -> Value.of(Double.isFinite(Arguments.doubleOrNaN(x)));
      case ISINF -> Value.of(FloatClass.of(x) == FloatClass.INFINITE);
      case ISNAN -> Value.of(FloatClass.of(x) == FloatClass.NAN);
      case ISNORMAL -> Value.of(FloatClass.of(x) == FloatClass.NORMAL);
      case ISSUBNORMAL -> Value.of(FloatClass.of(x) == FloatClass.SUBNORMAL);

      case ACOS -> Arithmetic.checked(Math.acos(x.asDouble()));
      case ASIN -> Arithmetic.checked(Math.asin(x.asDouble()));
      case ATAN -> Arithmetic.checked(Math.atan(x.asDouble()));
      case COS -> Arithmetic.checked(Math.cos(x.asDouble()));
      case COSH -> Arithmetic.checked(Math.cosh(x.asDouble()));
      case EXP -> Arithmetic.checked(Math.exp(x.asDouble()));
      case LOG -> Arithmetic.checked(Math.log(x.asDouble()));
      case LOG10 -> Arithmetic.checked(Math.log10(x.asDouble()));
      case SIN -> Arithmetic.checked(Math.sin(x.asDouble()));
      case SINH -> Arithmetic.checked(Math.sinh(x.asDouble()));
      case TAN -> Arithmetic.checked(Math.tan(x.asDouble()));
      case TANH -> Arithmetic.checked(Math.tanh(x.asDouble()));
    };
  }
}
