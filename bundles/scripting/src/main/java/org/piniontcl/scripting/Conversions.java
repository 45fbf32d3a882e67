package org.piniontcl.scripting;

import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.JavaObjects;

/** Between the host's objects and Tcl's values. Handles need the {@code java} package's bundle. */
record Conversions(InterpInternals interp) {
  Value toTcl(@Nullable Object object) {
    if (object == null) {
      return Value.empty();
    } else if (object instanceof Value value) {
      return value;
    } else if (object instanceof Boolean truth) {
      return Value.of(truth.booleanValue());
    } else if (object instanceof Double number) {
      return Value.of(number.doubleValue());
    } else if (object instanceof Float number) {
      return Value.of(Double.parseDouble(number.toString()));
    } else if (object instanceof byte[] bytes) {
      return Value.of(bytes);
    } else if (object instanceof String[] strings) {
      return Value.list(Arrays.stream(strings).map(this::toTcl).toList());
    }
    JavaObjects objects = interp.service(JavaObjects.class);
    return objects == null || isText(object) ? Value.of(object.toString()) : objects.handle(object);
  }

  /** As an {@code Object}, a value is the object of its handle, or else a string. */
  @Nullable Object toJava(Value value, Type type) throws TclException {
    if (type == void.class) {
      return null;
    }
    JavaObjects objects = interp.service(JavaObjects.class);
    return objects == null ? toScalar(value, type) : objects.toJava(value, type);
  }

  /** A variable's value for its binding, which stays a number or boolean if it was and can. */
  @Nullable Object toJavaLike(Value value, @Nullable Object earlier) {
    if (earlier instanceof Boolean || (earlier instanceof Number && isText(earlier))) {
      try {
        return toJava(value, earlier.getClass());
      } catch (TclException otherKind) {
        // The script has put something else there.
      }
    }
    try {
      return toJava(value, Object.class);
    } catch (TclException freedHandle) {
      return value.toString();
    }
  }

  /** Whether a variable that was made from the one object still stands for the other. */
  static boolean isUnchanged(@Nullable Object before, @Nullable Object now) {
    // These arrays are copied, and the host may have changed them in place.
    boolean copied = now instanceof byte[] || now instanceof String[];
    return !copied && (before == now || (now != null && isText(now) && now.equals(before)));
  }

  private static boolean isText(Object object) {
    return object instanceof String
        || object instanceof Character
        || object instanceof Integer
        || object instanceof Long
        || object instanceof Short
        || object instanceof Byte
        || object instanceof Double
        || object instanceof Float
        || object instanceof BigInteger
        || object instanceof BigDecimal;
  }

  private static Object toScalar(Value value, Type type) throws TclException {
    return switch (type.getTypeName()) {
      case "java.lang.String", "java.lang.Object" -> value.toString();
      case "int", "java.lang.Integer" -> Integer.valueOf(value.asInt());
      case "long", "java.lang.Long" -> Long.valueOf(value.asLong());
      case "double", "java.lang.Double" -> Double.valueOf(value.asDouble());
      case "boolean", "java.lang.Boolean" -> Boolean.valueOf(value.asBoolean());
      case "org.piniontcl.api.Value" -> value;
      default ->
          throw new TclException(
              "a result of type " + type.getTypeName() + " needs pinion-commands-java");
    };
  }
}
