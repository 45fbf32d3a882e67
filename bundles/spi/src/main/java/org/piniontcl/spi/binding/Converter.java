package org.piniontcl.spi.binding;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.text.Options;

/** Turns a word into an argument. Compiled code knows only those that are a {@link Conversion}. */
interface Converter {
  Object apply(Value word) throws TclException;

  /** The converter to a type other than an enum, if there is one. */
  static @Nullable Converter to(Type type) {
    if (isGeneric(type, List.class, String.class)) {
      return word -> word.asList().stream().map(Value::toString).toList();
    } else if (isGeneric(type, Map.class, String.class, Value.class)) {
      return Value::asDict;
    } else if (isGeneric(type, Map.class, String.class, String.class)) {
      return Converter::toStringMap;
    }
    return Conversion.to(type);
  }

  /** How scripts write an enum's constant. */
  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static boolean isGeneric(Type type, Class<?> raw, Type... arguments) {
    return type instanceof ParameterizedType generic
        && generic.getRawType() == raw
        && Arrays.equals(generic.getActualTypeArguments(), arguments);
  }

  private static Map<String, String> toStringMap(Value word) throws TclException {
    Map<String, String> entries = new LinkedHashMap<>();
    word.asDict().forEach((key, value) -> entries.put(key, value.toString()));
    return Collections.unmodifiableMap(entries);
  }

  /** Picks a constant by its name or a unique prefix. */
  final class ToEnum implements Converter {
    private final Object[] constants;
    private final String[] names;
    private final String what;

    /** The error for any other word starts with {@code bad WHAT}. */
    ToEnum(Class<?> type, String what) {
      this.constants = type.getEnumConstants();
      this.names = Arrays.stream(constants).map(c -> nameOf((Enum<?>) c)).toArray(String[]::new);
      this.what = what;
    }

    @Override
    public Object apply(Value word) throws TclException {
      return constants[Options.index(word, what, names)];
    }
  }
}
