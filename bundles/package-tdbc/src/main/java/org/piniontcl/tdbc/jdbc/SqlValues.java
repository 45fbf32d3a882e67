package org.piniontcl.tdbc.jdbc;

import java.math.BigDecimal;
import java.sql.Blob;
import java.sql.JDBCType;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** Makes Tcl values of what a driver gives. */
final class SqlValues {
  private SqlValues() {}

  /** Whether the database's own text for a value of this type is better than that of its object. */
  static boolean isReadAsText(int type) {
    return switch (type) {
      case Types.CLOB,
          Types.NCLOB,
          Types.SQLXML,
          Types.DATE,
          Types.TIME,
          Types.TIMESTAMP,
          Types.TIME_WITH_TIMEZONE,
          Types.TIMESTAMP_WITH_TIMEZONE,
          Types.ARRAY,
          Types.STRUCT,
          Types.OTHER ->
          true;
      default -> false;
    };
  }

  /** Null for NULL. */
  static @Nullable Value of(@Nullable Object value) throws SQLException {
    if (value == null) {
      return null;
    } else if (value instanceof Long || value instanceof Integer || value instanceof Short) {
      return Value.of(((Number) value).longValue());
    } else if (value instanceof Double real) {
      return Value.of(real.doubleValue());
    } else if (value instanceof Float real) {
      // By way of its digits, or 0.1 would become 0.10000000149011612.
      return Value.of(Double.parseDouble(real.toString()));
    } else if (value instanceof BigDecimal decimal) {
      return Value.of(decimal.toPlainString());
    } else if (value instanceof Boolean truth) {
      return Value.of(truth.booleanValue());
    } else if (value instanceof byte[] bytes) {
      return Value.of(bytes);
    } else if (value instanceof Blob blob) {
      return Value.of(blob.getBytes(1, Math.toIntExact(blob.length())));
    }
    return Value.of(value.toString());
  }

  /** TDBC's name for a type, or else the database's. */
  static String typeName(int type, @Nullable String ownName) {
    if ("uuid".equalsIgnoreCase(ownName)) {
      return "uuid";
    }
    return Parameter.STANDARD_TYPES.stream()
        .filter(standard -> standard.getVendorTypeNumber() == type)
        .map(JDBCType::name)
        .findFirst()
        .orElse(Objects.requireNonNullElse(ownName, ""))
        .toLowerCase(Locale.ROOT);
  }
}
