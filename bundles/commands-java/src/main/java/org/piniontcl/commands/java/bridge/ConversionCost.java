package org.piniontcl.commands.java.bridge;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.commands.java.reflect.Scalars;
import org.piniontcl.commands.java.reflect.TargetType;
import org.piniontcl.commands.java.reflect.Types;

/** Says how well an argument suits a parameter: the lower the cost, the better. */
final class ConversionCost {
  static final int NEVER = Integer.MAX_VALUE;

  /** The distance between two {@link TargetType}s, which leaves room for their elements' costs. */
  private static final int STEP = 100;

  private static final int BOXING = 1;

  private final Handles handles;

  ConversionCost(Handles handles) {
    this.handles = handles;
  }

  /** With {@code textFirst}, even a plain integer would rather be a string. */
  int cost(Argument given, Type type, boolean textFirst) throws TclException {
    Class<?> raw = Types.raw(type);
    if (given.kind() == Argument.Kind.NULL) {
      boolean fits = given.type() == Object.class || raw.isAssignableFrom(given.type());
      return raw.isPrimitive() ? NEVER : fits ? 1 : 2;
    } else if (given.isInstanceOf(raw)) {
      return raw == given.type() ? 0 : raw.isPrimitive() == given.type().isPrimitive() ? 1 : 2;
    }
    Argument argument = given.asText();
    TargetType target = TargetType.of(raw);
    if (argument.kind() == Argument.Kind.HANDLE && !target.takesHandle()) {
      return NEVER;
    }
    int extra = extraCost(argument, target, type);
    if (extra == NEVER) {
      return NEVER;
    }
    // A Java number widens before it turns into a string.
    boolean numberFirst =
        given.object() instanceof Number
            ? target != TargetType.STRING
            : !textFirst
                && (target == TargetType.INT || target == TargetType.LONG)
                && isPlainInteger(argument.word());
    int rank = numberFirst ? target.ordinal() : target.ordinal() + TargetType.NONE.ordinal();
    return (rank + 1) * STEP + extra + (raw.isPrimitive() ? 0 : BOXING);
  }

  private int extraCost(Argument argument, TargetType target, Type type) throws TclException {
    Value word = argument.word();
    try {
      switch (target) {
        case STRING, OBJECT, VALUE, CHARS, CLASS -> {
          return 0;
        }
        case LIST, SET, ARRAY -> {
          return elementCost(argument.elements(), Types.element(type, 0));
        }
        case MAP, DICTIONARY -> DictValue.from(word);
        case FUNCTION -> {
          // Of submit(Runnable) and submit(Callable), the one that keeps the result.
          Method method = Objects.requireNonNull(Types.functionalMethod(Types.raw(type)));
          return argument.elements().isEmpty()
              ? NEVER
              : method.getReturnType() == void.class ? 1 : 0;
        }
        case NONE -> {
          return NEVER;
        }
        default -> Scalars.read(word, target, Types.raw(type));
      }
      return 0;
    } catch (TclException unsuitable) {
      return NEVER;
    }
  }

  private int elementCost(List<Value> elements, Type type) throws TclException {
    int worst = 0;
    for (int i = 0; i < elements.size() && worst != NEVER; i++) {
      worst = Math.max(worst, cost(handles.argument(elements.get(i)), type, false));
    }
    return worst == NEVER ? NEVER : worst / STEP;
  }

  private static boolean isPlainInteger(Value word) {
    return Numbers.parse(word) instanceof IntValue integer
        && integer.toString().equals(word.toString());
  }
}
