package org.piniontcl.commands.java.bridge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ObjectValue;
import org.piniontcl.commands.java.reflect.Types;

/** Turns what Java gives into Tcl values. */
public final class ToTcl {
  private final Handles handles;

  ToTcl(Handles handles) {
    this.handles = handles;
  }

  /**
   * Strings, numbers and booleans become text, and all else a handle. Where Java declared an
   * object, scripts written for Jacl expect a handle, so that text remembers its object.
   */
  public Value convert(@Nullable Object object, Class<?> declared) {
    if (declared == void.class) {
      return Value.empty();
    } else if (object == null) {
      return declared == String.class ? remembered("", null) : Handles.nullOf(declared);
    } else if (declared.isPrimitive() || declared == String.class) {
      return plain(object);
    } else if (Types.isScalar(object.getClass())) {
      return remembered(plain(object).toString(), object);
    }
    return object instanceof Value value ? value : handles.of(object, declared);
  }

  /** With {@code -noconvert}, even a string or number gives a handle. */
  public Value convert(@Nullable Object object, Class<?> declared, boolean convert) {
    if (convert || declared == void.class) {
      return convert(object, declared);
    }
    return object == null ? Handles.nullOf(declared) : handles.of(object, Types.box(declared));
  }

  static Value plain(Object scalar) {
    if (scalar instanceof Boolean truth) {
      return Value.of(truth.booleanValue());
    } else if (scalar instanceof Double number) {
      return Value.of(number.doubleValue());
    } else if (scalar instanceof Float number) {
      // Widening 0.1f would give 0.10000000149011612.
      return Value.of(Double.parseDouble(number.toString()));
    }
    return scalar instanceof Number integer
        ? Value.of(integer.longValue())
        : Value.of(scalar.toString());
  }

  private static Value remembered(String text, @Nullable Object object) {
    return ObjectValue.describing(text, Handles.REMEMBERED, object, List.of());
  }
}
