package org.piniontcl.sqlite.database;

import java.math.BigInteger;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** The type that a Tcl value is to have in SQL. A value that cannot have it becomes text. */
public enum SqlType {
  INTEGER,
  REAL,
  TEXT,
  BLOB,
  ANY;

  Object convert(Value value) {
    try {
      return switch (this) {
        case INTEGER -> exactLong(value.asBigInteger(), value);
        case REAL -> value.asDouble();
        case TEXT -> value.toString();
        case BLOB -> value.asBytes();
        case ANY -> value.asObject();
      };
    } catch (TclException unfit) {
      return this == INTEGER ? REAL.convert(value) : value.toString();
    }
  }

  private static Object exactLong(BigInteger integer, Value value) {
    return integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : REAL.convert(value);
  }
}
