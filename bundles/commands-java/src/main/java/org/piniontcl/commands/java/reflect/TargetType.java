package org.piniontcl.commands.java.reflect;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Properties;
import org.piniontcl.api.Value;

/** What a Tcl value can be read as. Among overloads, the earlier in this order wins. */
public enum TargetType {
  STRING,
  INT,
  LONG,
  SHORT,
  BYTE,
  BIG_INTEGER,
  DOUBLE,
  FLOAT,
  BIG_DECIMAL,
  NUMBER,
  BOOLEAN,
  CHAR,
  ENUM,
  /** {@code Object} and the other supertypes of {@code String}. */
  OBJECT,
  VALUE,
  CLASS,
  LIST,
  SET,
  ARRAY,
  BYTES,
  CHARS,
  MAP,
  /** {@code Dictionary}, {@code Hashtable} and {@code Properties}. */
  DICTIONARY,
  /** Last, so that where text could be data or a command, it is data. */
  FUNCTION,
  NONE;

  private static final Map<Class<?>, TargetType> EXACT =
      Map.ofEntries(
          Map.entry(String.class, STRING),
          Map.entry(CharSequence.class, STRING),
          Map.entry(Integer.class, INT),
          Map.entry(Long.class, LONG),
          Map.entry(Short.class, SHORT),
          Map.entry(Byte.class, BYTE),
          Map.entry(BigInteger.class, BIG_INTEGER),
          Map.entry(Double.class, DOUBLE),
          Map.entry(Float.class, FLOAT),
          Map.entry(BigDecimal.class, BIG_DECIMAL),
          Map.entry(Number.class, NUMBER),
          Map.entry(Boolean.class, BOOLEAN),
          Map.entry(Character.class, CHAR),
          Map.entry(Value.class, VALUE),
          Map.entry(Class.class, CLASS),
          Map.entry(byte[].class, BYTES),
          Map.entry(char[].class, CHARS));

  public static TargetType of(Class<?> type) {
    TargetType exact = EXACT.get(Types.box(type));
    if (exact != null) {
      return exact;
    } else if (type.isEnum()) {
      return ENUM;
    } else if (type.isArray()) {
      return ARRAY;
    } else if (type.isAssignableFrom(String.class)) {
      return OBJECT;
    } else if (Iterable.class.isAssignableFrom(type)) {
      return type.isAssignableFrom(ArrayList.class)
          ? LIST
          : type.isAssignableFrom(LinkedHashSet.class) ? SET : NONE;
    } else if (Dictionary.class.isAssignableFrom(type)) {
      return type.isAssignableFrom(Properties.class) ? DICTIONARY : NONE;
    } else if (Map.class.isAssignableFrom(type)) {
      return type.isAssignableFrom(LinkedHashMap.class) ? MAP : NONE;
    }
    return Types.isFunctional(type) ? FUNCTION : NONE;
  }

  /** Whether a lone handle may be read as such a thing too: a list of one, or a command. */
  public boolean takesHandle() {
    return this == LIST || this == SET || this == ARRAY || this == FUNCTION;
  }
}
