package org.piniontcl.jit.translate;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.MethodRefs;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.Representation;
import org.piniontcl.jit.runtime.Doubles;
import org.piniontcl.jit.runtime.Longs;
import org.piniontcl.spi.math.Arithmetic;
import org.piniontcl.spi.math.Bits;
import org.piniontcl.spi.math.MathFunction;
import org.piniontcl.spi.math.Operator;

/** Makes the operands that the operators and functions of {@code expr} give. */
final class Operators {
  private static final int NUMBER = Profile.INTEGER | Profile.DOUBLE;

  private final Emitter out;
  private final Profile profile;

  Operators(Emitter out, Profile profile) {
    this.out = out;
    this.profile = profile;
  }

  Operand constant(Value value) {
    Runnable boxed = () -> out.constant(value, Value.class);
    Value number = value instanceof ListValue ? null : Numbers.parse(value);
    Operand operand = Operand.of(Representation.VALUE, boxed);
    if (number instanceof IntValue integer) {
      operand = number(Representation.LONG, integer.value, number == value, boxed);
    } else if (number instanceof DoubleValue real) {
      operand = number(Representation.DOUBLE, real.value, number == value, boxed);
    }
    return operand.knownToBe(value);
  }

  /** A number that is spelt in its own way, such as 0xff, must stay a value to keep that. */
  private Operand number(Representation form, Object number, boolean canonical, Runnable boxed) {
    Runnable unboxed = () -> out.method.visitLdcInsn(number);
    return canonical
        ? Operand.of(form, unboxed).orAs(Representation.VALUE, boxed)
        : Operand.of(Representation.VALUE, boxed).orAs(form, unboxed);
  }

  Operand binary(int pc, Operator operator, Operand left, Operand right) {
    int leftKinds = left.kinds(profile.left(pc));
    int rightKinds = right.kinds(profile.right(pc));
    boolean integers = (leftKinds | rightKinds) == Profile.INTEGER;
    boolean numbers = leftKinds < NUMBER && rightKinds < NUMBER;
    if (operator.isComparison()) {
      return numbers && operator.compareTo(Operator.NOT_EQUAL) <= 0
          ? compareNumbers(operator, left, leftKinds, right, rightKinds)
          : compareValues(operator, left, right);
    }
    Runnable lowBits =
        ((leftKinds | rightKinds) & Profile.DOUBLE) == 0
            ? new MaskedArithmetic(out).of(operator, left, right)
            : null;
    if (lowBits != null && MaskedArithmetic.masks(operator, left, right)) {
      return Operand.of(Representation.LONG, lowBits, left, right);
    }
    Operand fast = null;
    if (integers && profile.result(pc) <= Profile.INTEGER) {
      fast = onLongs(operator, left, right);
    } else if (numbers && !integers) {
      fast = onDoubles(operator, left, leftKinds, right, rightKinds);
    }
    return (fast != null ? fast : generic(operator, left, right)).withLowBits(lowBits);
  }

  Operand add(Operand left, Operand right) {
    return Objects.requireNonNull(onLongs(Operator.ADD, left, right));
  }

  private @Nullable Operand onLongs(Operator operator, Operand left, Operand right) {
    Runnable operation =
        switch (operator) {
          case ADD -> () -> out.call(Longs.class, "add", 2);
          case SUBTRACT -> () -> out.call(Longs.class, "subtract", 2);
          case MULTIPLY -> () -> out.call(Longs.class, "multiply", 2);
          case DIVIDE -> () -> out.call(Longs.class, "divide", 2);
          case REMAINDER -> () -> out.call(Longs.class, "remainder", 2);
          case SHIFT_LEFT -> () -> out.call(Longs.class, "shiftLeft", 2);
          case SHIFT_RIGHT -> () -> out.call(Longs.class, "shiftRight", 2);
          case BIT_AND -> () -> out.op(Opcodes.LAND);
          case BIT_OR -> () -> out.op(Opcodes.LOR);
          case BIT_XOR -> () -> out.op(Opcodes.LXOR);
          default -> null;
        };
    Operand byBits = byPowerOfTwo(operator, left, right);
    if (operation == null || byBits != null) {
      return byBits;
    }
    Runnable code =
        () -> {
          out.push(left, Representation.LONG);
          out.push(right, Representation.LONG);
          operation.run();
        };
    return Operand.of(Representation.LONG, code, left, right);
  }

  /** Tcl rounds down, so unlike Java's its division by a power of two is a shift. */
  private @Nullable Operand byPowerOfTwo(Operator operator, Operand left, Operand right) {
    if (!(right.constant() instanceof IntValue divisor)
        || divisor.value <= 0
        || Long.bitCount(divisor.value) != 1) {
      return null;
    }
    return switch (operator) {
      case DIVIDE ->
          onLongs(
              Operator.SHIFT_RIGHT,
              left,
              constant(Value.of(Long.numberOfTrailingZeros(divisor.value))));
      case REMAINDER -> onLongs(Operator.BIT_AND, left, constant(Value.of(divisor.value - 1)));
      default -> null;
    };
  }

  private @Nullable Operand onDoubles(
      Operator operator, Operand left, int leftKinds, Operand right, int rightKinds) {
    int opcode =
        switch (operator) {
          case ADD -> Opcodes.DADD;
          case SUBTRACT -> Opcodes.DSUB;
          case MULTIPLY -> Opcodes.DMUL;
          case DIVIDE -> Opcodes.DDIV;
          default -> Opcodes.NOP;
        };
    Runnable code =
        () -> {
          pushDouble(left, leftKinds, false);
          pushDouble(right, rightKinds, false);
          out.op(opcode);
          out.call(Doubles.class, "checked", 1);
        };
    return opcode == Opcodes.NOP ? null : Operand.of(Representation.DOUBLE, code, left, right);
  }

  private void pushDouble(Operand operand, int kinds, boolean exactly) {
    out.push(operand, kinds == Profile.DOUBLE ? Representation.DOUBLE : Representation.LONG);
    if (kinds != Profile.DOUBLE && exactly) {
      out.call(Longs.class, "exactly", 1);
    } else if (kinds != Profile.DOUBLE) {
      out.op(Opcodes.L2D);
    }
  }

  private Operand compareNumbers(
      Operator operator, Operand left, int leftKinds, Operand right, int rightKinds) {
    int holds =
        switch (operator) {
          case LESS -> Opcodes.IFLT;
          case GREATER -> Opcodes.IFGT;
          case LESS_EQUAL -> Opcodes.IFLE;
          case GREATER_EQUAL -> Opcodes.IFGE;
          case EQUAL -> Opcodes.IFEQ;
          default -> Opcodes.IFNE;
        };
    Runnable code =
        () -> {
          if ((leftKinds | rightKinds) == Profile.INTEGER) {
            out.push(left, Representation.LONG);
            out.push(right, Representation.LONG);
            out.op(Opcodes.LCMP);
          } else {
            pushDouble(left, leftKinds, true);
            pushDouble(right, rightKinds, true);
            // Whichever makes a comparison with NaN fail.
            out.op(holds == Opcodes.IFLT || holds == Opcodes.IFLE ? Opcodes.DCMPG : Opcodes.DCMPL);
          }
          truthOf(holds);
        };
    return Operand.of(Representation.BOOLEAN, code, left, right);
  }

  private void truthOf(int jump) {
    Label holds = new Label();
    Label end = new Label();
    out.jump(jump, holds);
    out.integer(0);
    out.jump(Opcodes.GOTO, end);
    out.place(holds);
    out.integer(1);
    out.place(end);
  }

  private Operand compareValues(Operator operator, Operand left, Operand right) {
    boolean strings = operator == Operator.STRING_EQUAL || operator == Operator.STRING_NOT_EQUAL;
    Runnable code =
        () -> {
          if (!strings) {
            out.constant(operator, Operator.class);
          }
          out.push(left, Representation.VALUE);
          out.push(right, Representation.VALUE);
          out.call(strings ? Strings.class : Operator.class, strings ? "equal" : "test", 2);
          if (operator == Operator.STRING_NOT_EQUAL) {
            truthOf(Opcodes.IFEQ);
          }
        };
    return Operand.of(Representation.BOOLEAN, code, left, right);
  }

  private Operand generic(Operator operator, Operand... operands) {
    MethodRefs.Target own = operands.length == 2 ? methodOf(operator) : null;
    Runnable code =
        () -> {
          if (own == null) {
            out.constant(operator, Operator.class);
          }
          for (Operand operand : operands) {
            out.push(operand, Representation.VALUE);
          }
          out.call(own != null ? own : MethodRefs.find(Operator.class, "apply", operands.length));
        };
    return Operand.of(Representation.VALUE, code, operands);
  }

  /** HotSpot inlines these, but not the switch that leads to them. */
  private static MethodRefs.@Nullable Target methodOf(Operator operator) {
    return switch (operator) {
      case ADD -> MethodRefs.find(Arithmetic.class, "add", 2);
      case SUBTRACT -> MethodRefs.find(Arithmetic.class, "subtract", 2);
      case MULTIPLY -> MethodRefs.find(Arithmetic.class, "multiply", 2);
      case DIVIDE -> MethodRefs.find(Arithmetic.class, "divide", 2);
      case SHIFT_LEFT -> MethodRefs.find(Bits.class, "shiftLeft", 2);
      case SHIFT_RIGHT -> MethodRefs.find(Bits.class, "shiftRight", 2);
      case BIT_AND -> MethodRefs.find(Bits.class, "and", 2);
      case BIT_OR -> MethodRefs.find(Bits.class, "or", 2);
      case BIT_XOR -> MethodRefs.find(Bits.class, "xor", 2);
      default -> null;
    };
  }

  Operand unary(int pc, Operator operator, Operand operand) {
    int kinds = operand.kinds(profile.right(pc));
    if (kinds == Profile.DOUBLE && operator == Operator.NEGATE) {
      return then(operand, Representation.DOUBLE, Representation.DOUBLE, () -> negateDouble());
    }
    if (kinds != Profile.INTEGER || profile.result(pc) > Profile.INTEGER) {
      return generic(operator, operand);
    }
    return switch (operator) {
      case NEGATE ->
          then(
              operand,
              Representation.LONG,
              Representation.LONG,
              () -> out.call(Longs.class, "negate", 1));
      case BIT_NOT ->
          Objects.requireNonNull(onLongs(Operator.BIT_XOR, operand, constant(Value.of(-1))));
      case NOT -> compareNumbers(Operator.EQUAL, operand, kinds, constant(Value.of(0)), kinds);
      default -> then(operand, Representation.LONG, Representation.LONG, () -> {});
    };
  }

  private void negateDouble() {
    out.op(Opcodes.DNEG);
    out.call(Doubles.class, "checked", 1);
  }

  Operand normalize(Operand operand) {
    return switch (operand.form()) {
      case BOOLEAN -> operand;
      // A variable's operand has a short cut to its value, which would skip the guard on its
      // spelling.
      case LONG -> then(operand, Representation.LONG, Representation.LONG, () -> {});
      case DOUBLE ->
          then(
              operand,
              Representation.DOUBLE,
              Representation.DOUBLE,
              () -> out.call(Doubles.class, "checked", 1));
      default ->
          then(
              operand,
              Representation.VALUE,
              Representation.VALUE,
              () -> out.call(Arithmetic.class, "normalize", 1));
    };
  }

  /** A call of a built-in function; the guard checks that the name still means it. */
  Operand function(int pc, MathFunction function, List<Operand> arguments, Runnable guard) {
    Operand first = arguments.get(0);
    Operand unboxed =
        arguments.size() == 1
            ? unboxedFunction(function.functionName(), first, profile.right(pc))
            : unboxedFunction(function.functionName(), first, arguments.get(1));
    Class<?> type = arguments.size() == 1 ? MathFunction.Unary.class : MathFunction.Binary.class;
    Runnable code =
        () -> {
          guard.run();
          if (unboxed != null) {
            unboxed.code().run();
          } else {
            out.constant(function, type);
            arguments.forEach(argument -> out.push(argument, Representation.VALUE));
            out.call(type, "apply", arguments.size());
          }
        };
    Representation form = unboxed == null ? Representation.VALUE : unboxed.form();
    return Operand.of(form, code, arguments.toArray(new Operand[0]));
  }

  private @Nullable Operand unboxedFunction(String name, Operand first, Operand second) {
    if (first.form() != Representation.LONG
        || second.form() != Representation.LONG
        || !(name.equals("max") || name.equals("min"))) {
      return null;
    }
    Runnable code =
        () -> {
          out.push(first, Representation.LONG);
          out.push(second, Representation.LONG);
          out.call(Long.class, name, 2);
        };
    return Operand.of(Representation.LONG, code, first, second);
  }

  private @Nullable Operand unboxedFunction(String name, Operand argument, int seen) {
    int kinds = argument.kinds(seen);
    if (kinds >= NUMBER) {
      return null;
    }
    boolean integer = kinds == Profile.INTEGER;
    Representation form = integer ? Representation.LONG : Representation.DOUBLE;
    Operand real =
        Operand.of(Representation.DOUBLE, () -> pushDouble(argument, kinds, name.equals("sqrt")));
    return switch (name) {
      case "int", "wide", "entier" ->
          then(
              argument,
              form,
              Representation.LONG,
              integer ? () -> {} : () -> out.call(Doubles.class, "truncate", 1));
      case "abs" ->
          argument.form() == form
              ? then(
                  argument,
                  form,
                  form,
                  () -> out.call(integer ? Longs.class : Doubles.class, "abs", 1))
              : null;
      case "double" -> normalize(real);
      case "sin", "cos", "tan", "atan", "exp", "log" ->
          normalize(
              then(
                  real,
                  Representation.DOUBLE,
                  Representation.DOUBLE,
                  () -> out.call(Math.class, name, 1)));
      case "sqrt" ->
          then(
              real,
              Representation.DOUBLE,
              Representation.DOUBLE,
              () -> out.call(Doubles.class, "sqrt", 1));
      default -> null;
    };
  }

  private Operand then(Operand input, Representation from, Representation to, Runnable operation) {
    Runnable code =
        () -> {
          out.push(input, from);
          operation.run();
        };
    return Operand.of(to, code, input);
  }
}
