package org.piniontcl.tdbc.sql;

import java.sql.SQLException;
import java.util.Objects;
import org.piniontcl.api.TclException;

/** TDBC's errors, whose code is {@code TDBC class state driver detail}. */
public final class SqlErrors {
  public static final String GENERAL = "HY000";

  private SqlErrors() {}

  /** An error of {@code tdbc::jdbc} itself. */
  public static TclException error(String state, String message) {
    return new TclException(message, "TDBC", classOf(state), state, "JDBC", "0");
  }

  /** A driver's error, with the database's own number as its detail. */
  public static TclException of(SQLException failure) {
    String state = Objects.requireNonNullElse(failure.getSQLState(), GENERAL);
    return new TclException(
        Objects.requireNonNullElseGet(failure.getMessage(), () -> reasonOf(failure)),
        "TDBC",
        classOf(state),
        state,
        "JDBC",
        Integer.toString(failure.getErrorCode()));
  }

  /** The message of the first cause, as the others repeat it after the names of Java classes. */
  public static String reasonOf(Throwable failure) {
    String message = "the driver gives no reason";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      message = Objects.requireNonNullElse(cause.getMessage(), message);
    }
    return message;
  }

  /** The names are those that scripts know from TDBC in C, with its misspellings. */
  public static String classOf(String state) {
    return switch (state.length() < 2 ? state : state.substring(0, 2)) {
      case "00" -> "UNQUALIFIED_SUCCESSFUL_COMPLETION";
      case "01" -> "WARNING";
      case "02" -> "NO_DATA";
      case "07" -> "DYNAMIC_SQL_ERROR";
      case "08" -> "CONNECTION_EXCEPTION";
      case "09" -> "TRIGGERED_ACTION_EXCEPTION";
      case "0A" -> "FEATURE_NOT_SUPPORTED";
      case "0B" -> "INVALID_TRANSACTION_INITIATION";
      case "0D" -> "INVALID_TARGET_TYPE_SPECIFICATION";
      case "0F" -> "LOCATOR_EXCEPTION";
      case "0K" -> "INVALID_RESIGNAL_STATEMENT";
      case "0L" -> "INVALID_GRANTOR";
      case "0P" -> "INVALID_ROLE_SPECIFICATION";
      case "0W" -> "INVALID_STATEMENT_UN_TRIGGER";
      case "20" -> "CASE_NOT_FOUND_FOR_CASE_STATEMENT";
      case "21" -> "CARDINALITY_VIOLATION";
      case "22" -> "DATA_EXCEPTION";
      case "23" -> "CONSTRAINT_VIOLATION";
      case "24" -> "INVALID_CURSOR_STATE";
      case "25" -> "INVALID_TRANSACTION_STATE";
      case "26" -> "INVALID_SQL_STATEMENT_IDENTIFIER";
      case "27" -> "TRIGGERED_DATA_CHANGE_VIOLATION";
      case "28" -> "INVALID_AUTHORIZATION_SPECIFICATION";
      case "2B" -> "DEPENDENT_PRIVILEGE_DESCRIPTORS_STILL_EXIST";
      case "2C" -> "INVALID_CHARACTER_SET_NAME";
      case "2D" -> "INVALID_TRANSACTION_TERMINATION";
      case "2E" -> "INVALID_CONNECTION_NAME";
      case "2F" -> "SQL_ROUTINE_EXCEPTION";
      case "33" -> "INVALID_SQL_DESCRIPTOR_NAME";
      case "34" -> "INVALID_CURSOR_NAME";
      case "35" -> "INVALID_CONDITION_NUMBER";
      case "36" -> "CURSOR_SENSITIVITY_EXCEPTION";
      case "37" -> "SYNTAX_ERROR_OR_ACCESS_VIOLATION";
      case "38" -> "EXTERNAL_ROUTINE_EXCEPTION";
      case "39" -> "EXTERNAL_ROUTINE_INVOCATION_EXCEPTION";
      case "3B" -> "SAVEPOINT_EXCEPTION";
      case "3C" -> "AMBIGUOUS_CURSOR_NAME";
      case "3D" -> "INVALID_CATALOG_NAME";
      case "3F" -> "INVALID_SCHEMA_NAME";
      case "40" -> "TRANSACTION_ROLLBACK";
      case "42" -> "SYNTAX_ERROR_OR_ACCESS_RULE_VIOLATION";
      case "44" -> "WITH_CHECK_OPTION_VIOLATION";
      case "45" -> "UNHANDLED_USER_DEFINED_EXCEPTION";
      case "46" -> "JAVA_DDL";
      case "51" -> "INVALID_APPLICATION_STATE";
      case "53" -> "INSUFFICIENT_RESOURCES";
      case "54" -> "PROGRAM_LIMIT_EXCEEDED";
      case "55" -> "OBJECT_NOT_IN_PREREQUISITE_STATE";
      case "56" -> "MISCELLANEOUS_SQL_OR_PRODUCT_ERROR";
      case "57" -> "RESOURCE_NOT_AVAILABLE_OR_OPERATOR_INTERVENTION";
      case "58" -> "SYSTEM_ERROR";
      case "70" -> "INTERRUPTED";
      case "F0" -> "CONFIGURATION_FILE_ERROR";
      case "HY" -> "GENERAL_ERROR";
      case "HZ" -> "REMOTE_DATABASE_ACCESS_ERROR";
      case "IM" -> "DRIVER_ERROR";
      case "P0" -> "PGSQL_PLSQL_ERROR";
      case "S0" -> "ODBC_2_0_DML_ERROR";
      case "S1" -> "ODBC_2_0_GENERAL_ERROR";
      case "XA" -> "TRANSACTION_ERROR";
      case "XX" -> "INTERNAL_ERROR";
      default -> "UNKNOWN_SQLSTATE";
    };
  }
}
