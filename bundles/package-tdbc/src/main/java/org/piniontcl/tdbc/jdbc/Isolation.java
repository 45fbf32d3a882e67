package org.piniontcl.tdbc.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Stream;

/** TDBC's isolation levels, from the weakest. */
enum Isolation {
  READUNCOMMITTED(Connection.TRANSACTION_READ_UNCOMMITTED),
  READCOMMITTED(Connection.TRANSACTION_READ_COMMITTED),
  REPEATABLEREAD(Connection.TRANSACTION_REPEATABLE_READ),
  SERIALIZABLE(Connection.TRANSACTION_SERIALIZABLE),
  READONLY(Connection.TRANSACTION_SERIALIZABLE);

  private final int level;

  Isolation(int level) {
    this.level = level;
  }

  /** A level of the driver's own counts as the next one above it. */
  static Isolation of(Connection connection) throws SQLException {
    int present = connection.getTransactionIsolation();
    return Stream.of(values())
        .filter(each -> each.level >= present)
        .findFirst()
        .orElse(SERIALIZABLE);
  }

  /** Sets this level, or the next stricter one that the database has. */
  void applyTo(Connection connection) throws SQLException {
    for (Isolation each : values()) {
      if (each.level >= level
          && connection.getMetaData().supportsTransactionIsolationLevel(each.level)) {
        connection.setTransactionIsolation(each.level);
        return;
      }
    }
    throw new SQLException("the database has no isolation level as strict as that", "0A000");
  }
}
