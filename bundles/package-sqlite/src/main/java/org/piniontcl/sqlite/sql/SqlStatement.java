package org.piniontcl.sqlite.sql;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One statement.
 *
 * @param parameters each place where one stands, from the left
 */
public record SqlStatement(String text, List<Parameter> parameters) {
  /**
   * A parameter at one place in the text.
   *
   * @param name with its first character, as in {@code $price} or {@code ?}
   * @param index the number that SQLite gives it, less one
   * @param variable the variable that gives its value. Other parameters are always NULL
   */
  public record Parameter(String name, int index, int offset, Optional<String> variable) {
    static Parameter of(String name, int index, int offset) {
      boolean named = "$:@".indexOf(name.charAt(0)) >= 0;
      return new Parameter(
          name, index, offset, named ? Optional.of(name.substring(1)) : Optional.empty());
    }
  }

  /** The text, with a literal for each of the values that are bound to its parameters. */
  public String expand(@Nullable Object[] values) {
    StringBuilder expanded = new StringBuilder();
    int copied = 0;
    for (Parameter parameter : parameters) {
      expanded.append(text, copied, parameter.offset()).append(literal(values[parameter.index()]));
      copied = parameter.offset() + parameter.name().length();
    }
    return expanded.append(text, copied, text.length()).toString();
  }

  /** A name of a table, column or schema, as it can stand in a statement. */
  public static String quoteName(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static String literal(@Nullable Object value) {
    if (value instanceof String string) {
      return "'" + string.replace("'", "''") + "'";
    }
    if (value instanceof byte[] bytes) {
      return "x'" + HexFormat.of().formatHex(bytes) + "'";
    }
    return value == null ? "NULL" : value.toString();
  }
}
