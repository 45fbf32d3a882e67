package org.piniontcl.spi.binding;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** The types of a {@link TclCommand} method's parameters that one method of a value gives. */
public enum Conversion implements Converter {
  VALUE(Value.class, "value"),
  STRING(String.class, "toString"),
  INT(int.class, "asInt"),
  LONG(long.class, "asLong"),
  DOUBLE(double.class, "asDouble"),
  BOOLEAN(boolean.class, "asBoolean"),
  BIG_INTEGER(BigInteger.class, "asBigInteger"),
  BYTES(byte[].class, "asBytes"),
  LIST(List.class, "asList");

  private final Class<?> javaType;
  private final String accessor;

  Conversion(Class<?> javaType, String accessor) {
    this.javaType = javaType;
    this.accessor = accessor;
  }

  /** The conversion to a type, if there is one. A box counts as its primitive. */
  static @Nullable Conversion to(Type type) {
    if (type instanceof ParameterizedType generic) {
      return generic.getRawType() == List.class
              && generic.getActualTypeArguments()[0] == Value.class
          ? LIST
          : null;
    }
    if (type instanceof Class<?> plain && plain != List.class) {
      Class<?> unboxed = MethodType.methodType(plain).unwrap().returnType();
      for (Conversion conversion : values()) {
        if (conversion.javaType == unboxed) {
          return conversion;
        }
      }
    }
    return null;
  }

  public Class<?> javaType() {
    return javaType;
  }

  /** The method of {@link Value} that does it. */
  public String accessor() {
    return accessor;
  }

  @Override
  public Object apply(Value word) throws TclException {
    return switch (this) {
      case VALUE -> word;
      case STRING -> word.toString();
      case INT -> Integer.valueOf(word.asInt());
      case LONG -> Long.valueOf(word.asLong());
      case DOUBLE -> Double.valueOf(word.asDouble());
      case BOOLEAN -> Boolean.valueOf(word.asBoolean());
      case BIG_INTEGER -> word.asBigInteger();
      case BYTES -> word.asBytes();
      case LIST -> word.asList();
    };
  }

  /** {@link #apply}, without boxing. */
  MethodHandle handle() throws ReflectiveOperationException {
    return MethodHandles.lookup()
        .findVirtual(Value.class, accessor, MethodType.methodType(javaType));
  }
}
