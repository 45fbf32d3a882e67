package org.piniontcl.tdbc.jdbc;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** Describes the tables of a connection's current schema, in TDBC's words. */
final class Schema {
  /** TDBC's key and then JDBC's column, for each field. */
  private static final String TABLE = "name TABLE_NAME type TABLE_TYPE schema TABLE_SCHEM";

  private static final String COLUMN = "name COLUMN_NAME default COLUMN_DEF";

  private static final String PRIMARY_KEY =
      "tableCatalog TABLE_CAT tableSchema TABLE_SCHEM tableName TABLE_NAME constraintName PK_NAME"
          + " columnName COLUMN_NAME ordinalPosition KEY_SEQ";

  private static final String FOREIGN_KEY =
      "foreignConstraintName FK_NAME primaryConstraintName PK_NAME primaryCatalog PKTABLE_CAT"
          + " primarySchema PKTABLE_SCHEM primaryTable PKTABLE_NAME primaryColumn PKCOLUMN_NAME"
          + " foreignCatalog FKTABLE_CAT foreignSchema FKTABLE_SCHEM foreignTable FKTABLE_NAME"
          + " foreignColumn FKCOLUMN_NAME ordinalPosition KEY_SEQ";

  private final DatabaseMetaData metadata;
  private final @Nullable String catalog;
  private final @Nullable String schema;

  Schema(Connection connection) throws SQLException {
    metadata = connection.getMetaData();
    catalog = connection.getCatalog();
    schema = connection.getSchema();
  }

  Map<String, Value> tables(String pattern) throws SQLException {
    Map<String, Value> found = tablesLike(pattern);
    return found.isEmpty() ? tablesLike(folded(pattern)) : found;
  }

  private Map<String, Value> tablesLike(String pattern) throws SQLException {
    Map<String, Value> tables = new LinkedHashMap<>();
    try (ResultSet rows = metadata.getTables(catalog, schema, pattern, null)) {
      while (rows.next()) {
        if (String.valueOf(rows.getString("TABLE_TYPE")).matches(".*(TABLE|VIEW).*")) {
          tables.put(rows.getString("TABLE_NAME"), Value.dict(fields(rows, TABLE)));
        }
      }
    }
    return tables;
  }

  Map<String, Value> columns(String table, String pattern) throws SQLException {
    String stored = storedName(table);
    Map<String, Value> found = columnsLike(stored, pattern);
    return found.isEmpty() ? columnsLike(stored, folded(pattern)) : found;
  }

  private Map<String, Value> columnsLike(String table, String pattern) throws SQLException {
    Map<String, Value> columns = new LinkedHashMap<>();
    try (ResultSet rows = metadata.getColumns(catalog, schema, table, pattern)) {
      while (rows.next()) {
        // The driver takes the table's name for a pattern too.
        if (rows.getString("TABLE_NAME").equals(table)) {
          Map<String, Value> column = fields(rows, COLUMN);
          String type = SqlValues.typeName(rows.getInt("DATA_TYPE"), rows.getString("TYPE_NAME"));
          column.put("type", Value.of(type));
          column.put("precision", Value.of(rows.getInt("COLUMN_SIZE")));
          column.put("scale", Value.of(rows.getInt("DECIMAL_DIGITS")));
          column.put(
              "nullable", Value.of(rows.getInt("NULLABLE") != DatabaseMetaData.columnNoNulls));
          columns.put(rows.getString("COLUMN_NAME"), Value.dict(column));
        }
      }
    }
    return columns;
  }

  List<Value> primaryKeys(String table) throws SQLException {
    Map<Integer, Value> byPosition = new TreeMap<>();
    try (ResultSet rows = metadata.getPrimaryKeys(catalog, schema, storedName(table))) {
      while (rows.next()) {
        byPosition.put(rows.getInt("KEY_SEQ"), Value.dict(fields(rows, PRIMARY_KEY)));
      }
    }
    return List.copyOf(byPosition.values());
  }

  /** Null stands for any table. */
  List<Value> foreignKeys(@Nullable String primary, @Nullable String foreign) throws SQLException {
    String referred = primary == null ? null : storedName(primary);
    if (foreign != null) {
      return keys(metadata.getImportedKeys(catalog, schema, storedName(foreign)), referred);
    } else if (referred != null) {
      return keys(metadata.getExportedKeys(catalog, schema, referred), null);
    }
    List<Value> all = new ArrayList<>();
    for (String table : tablesLike("%").keySet()) {
      all.addAll(keys(metadata.getImportedKeys(catalog, schema, table), null));
    }
    return all;
  }

  private static List<Value> keys(ResultSet rows, @Nullable String referred) throws SQLException {
    List<Value> keys = new ArrayList<>();
    try (rows) {
      while (rows.next()) {
        if (referred == null || referred.equals(rows.getString("PKTABLE_NAME"))) {
          Map<String, Value> key = fields(rows, FOREIGN_KEY);
          key.put("updateAction", Value.of(action(rows.getInt("UPDATE_RULE"))));
          key.put("deleteAction", Value.of(action(rows.getInt("DELETE_RULE"))));
          keys.add(Value.dict(key));
        }
      }
    }
    return keys;
  }

  private static String action(int rule) {
    return switch (rule) {
      case DatabaseMetaData.importedKeyCascade -> "CASCADE";
      case DatabaseMetaData.importedKeySetDefault -> "SET DEFAULT";
      case DatabaseMetaData.importedKeySetNull -> "SET NULL";
      case DatabaseMetaData.importedKeyRestrict -> "RESTRICT";
      default -> "NO ACTION";
    };
  }

  /** The name as it was given if a table has it, and else as the database keeps unquoted names. */
  private String storedName(String table) throws SQLException {
    return tablesLike(table).containsKey(table) ? table : folded(table);
  }

  private String folded(String name) throws SQLException {
    if (metadata.storesUpperCaseIdentifiers()) {
      return name.toUpperCase(Locale.ROOT);
    }
    return metadata.storesLowerCaseIdentifiers() ? name.toLowerCase(Locale.ROOT) : name;
  }

  private static Map<String, Value> fields(ResultSet row, String keysAndColumns)
      throws SQLException {
    Map<String, Value> fields = new LinkedHashMap<>();
    String[] words = keysAndColumns.split(" ");
    for (int i = 0; i < words.length; i += 2) {
      String value = row.getString(words[i + 1]);
      if (value != null) {
        fields.put(words[i], Value.of(value));
      }
    }
    return fields;
  }
}
