package org.piniontcl.tdbc.jdbc;

import java.math.BigDecimal;
import java.sql.JDBCType;
import java.sql.ParameterMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.tdbc.sql.SqlErrors;

/**
 * How a bound variable is passed.
 *
 * @param type one of {@link Types}, and {@code NULL} if it is not known
 * @param declared whether a script said so, and not the driver
 */
record Parameter(
    Direction direction, int type, String typeName, int precision, int scale, boolean declared) {
  static final Parameter UNKNOWN = new Parameter(Direction.IN, Types.NULL, "varchar", 0, 0, false);

  static final List<JDBCType> STANDARD_TYPES =
      List.of(
          JDBCType.BIGINT,
          JDBCType.BINARY,
          JDBCType.BIT,
          JDBCType.BOOLEAN,
          JDBCType.CHAR,
          JDBCType.DATE,
          JDBCType.DECIMAL,
          JDBCType.DOUBLE,
          JDBCType.FLOAT,
          JDBCType.INTEGER,
          JDBCType.LONGVARBINARY,
          JDBCType.LONGVARCHAR,
          JDBCType.NUMERIC,
          JDBCType.REAL,
          JDBCType.SMALLINT,
          JDBCType.TIME,
          JDBCType.TIMESTAMP,
          JDBCType.TINYINT,
          JDBCType.VARBINARY,
          JDBCType.VARCHAR);

  enum Direction {
    IN,
    OUT,
    INOUT
  }

  /** Reads {@code ?direction? type ?precision? ?scale?}. */
  static Parameter parse(List<Value> words) throws TclException {
    Optional<Direction> direction = named(List.of(Direction.values()), words.get(0));
    List<Value> rest = words.subList(direction.isPresent() ? 1 : 0, words.size());
    if (rest.isEmpty() || rest.size() > 3) {
      throw new TclException(
          "wrong # args: should be \"paramtype name ?direction? type ?precision? ?scale?\"",
          "TCL",
          "WRONGARGS");
    }
    Optional<JDBCType> type = named(STANDARD_TYPES, rest.get(0));
    if (type.isEmpty()) {
      String all = STANDARD_TYPES.stream().map(Parameter::lower).collect(Collectors.joining(", "));
      throw SqlErrors.error(
          "HY004", "bad SQL data type \"" + rest.get(0) + "\": must be one of " + all);
    }
    return new Parameter(
        direction.orElse(Direction.IN),
        type.get().getVendorTypeNumber(),
        lower(type.get()),
        rest.size() > 1 ? rest.get(1).asInt() : 0,
        rest.size() > 2 ? rest.get(2).asInt() : 0,
        true);
  }

  static Parameter reported(ParameterMetaData description, int position) throws SQLException {
    Direction direction =
        switch (description.getParameterMode(position)) {
          case ParameterMetaData.parameterModeOut -> Direction.OUT;
          case ParameterMetaData.parameterModeInOut -> Direction.INOUT;
          default -> Direction.IN;
        };
    int type = description.getParameterType(position);
    return new Parameter(
        direction,
        type,
        SqlValues.typeName(type, description.getParameterTypeName(position)),
        description.getPrecision(position),
        description.getScale(position),
        false);
  }

  Value describe() {
    Map<String, Value> fields = new LinkedHashMap<>();
    fields.put("direction", Value.of(lower(direction)));
    fields.put("type", Value.of(typeName));
    fields.put("precision", Value.of(precision));
    fields.put("scale", Value.of(scale));
    fields.put("nullable", Value.of(true));
    return Value.dict(fields);
  }

  /** The object for a value: of this type if it is one, and else its text for the database. */
  Object convert(Value value) throws TclException {
    if (isBinary()) {
      return value.asBytes();
    }
    try {
      return switch (type) {
        case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> integer(value);
        case Types.DECIMAL, Types.NUMERIC -> new BigDecimal(value.toString());
        case Types.REAL, Types.FLOAT, Types.DOUBLE -> real(value);
        case Types.BIT, Types.BOOLEAN -> value.asBoolean();
        case Types.NULL -> value.asObject();
        case Types.VARCHAR ->
            isGuess() && value.asObject() instanceof byte[] bytes ? bytes : value.toString();
        default -> value.toString();
      };
    } catch (TclException | ArithmeticException | NumberFormatException notOne) {
      return value.toString();
    }
  }

  /** The narrower type, since databases choose among functions by it. */
  private Object integer(Value value) throws TclException {
    long integer = value.asBigInteger().longValueExact();
    return type != Types.BIGINT && integer == (int) integer ? (Object) (int) integer : integer;
  }

  private Object real(Value value) throws TclException {
    return type == Types.REAL ? (Object) (float) value.asDouble() : value.asDouble();
  }

  /** Drivers that cannot tell a parameter's type say varchar, with no length. */
  private boolean isGuess() {
    return !declared && precision <= 0;
  }

  boolean isBinary() {
    boolean binaryType =
        type == Types.BINARY
            || type == Types.VARBINARY
            || type == Types.LONGVARBINARY
            || type == Types.BLOB;
    return binaryType && !typeName.equals("uuid");
  }

  private static <E extends Enum<E>> Optional<E> named(List<E> constants, Value name) {
    return constants.stream().filter(each -> lower(each).equals(name.toString())).findFirst();
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
