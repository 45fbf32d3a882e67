package org.piniontcl.sqlite.database;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.sqlite.sql.SqlStatement;

/** Gives the values of a statement's parameters. */
@FunctionalInterface
public interface Bindings {
  /** A {@code Long}, {@code Double}, {@code String} or {@code byte[]}, or null for NULL. */
  @Nullable Object valueOf(SqlStatement.Parameter parameter) throws TclException;

  /** The variables of the running procedure, and then the {@code bind_fallback} script. */
  static Bindings ofVariables(Database database) {
    return parameter -> {
      Optional<String> variable = parameter.variable();
      if (variable.isEmpty()) {
        return null;
      }
      Value value;
      try {
        value = database.interp().getVariable(variable.get());
      } catch (TclException unset) {
        value = database.hooks().fallBack(parameter.name());
      }
      return convert(parameter, value);
    };
  }

  static Bindings ofDictionary(Map<String, Value> values) {
    return parameter -> convert(parameter, parameter.variable().map(values::get).orElse(null));
  }

  private static @Nullable Object convert(SqlStatement.Parameter parameter, @Nullable Value value) {
    if (value == null) {
      return null;
    }
    return parameter.name().charAt(0) == '@' ? SqlType.BLOB.convert(value) : value.asObject();
  }
}
