package org.piniontcl.tdbc.jdbc;

import java.sql.CallableStatement;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.tdbc.sql.SqlErrors;

/** The bound variables of one statement. Their values reach the database only as parameters. */
final class Parameters {
  private final List<String> names;
  private final boolean isPostgres;
  private final Map<String, Parameter> declared = new HashMap<>();
  private @Nullable List<Parameter> reported;

  /** Takes the name at each position. */
  Parameters(List<String> names, boolean isPostgres) {
    this.names = names;
    this.isPostgres = isPostgres;
  }

  void declare(String name, Parameter parameter) throws TclException {
    if (!names.contains(name)) {
      String known = String.join(", ", new LinkedHashSet<>(names));
      throw SqlErrors.error("07009", "unknown parameter \"" + name + "\": must be one of " + known);
    }
    declared.put(name, parameter);
  }

  Map<String, Value> describe(PreparedStatement statement) throws SQLException {
    Map<String, Value> described = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      described.putIfAbsent(names.get(i), at(statement, i).describe());
    }
    return described;
  }

  /** Those that the running procedure has. */
  Map<String, Value> variablesOf(Interp interp) {
    Map<String, Value> values = new HashMap<>();
    for (String name : names) {
      try {
        values.put(name, interp.getVariable(name));
      } catch (TclException unset) {
        // It is NULL.
      }
    }
    return values;
  }

  void bind(PreparedStatement statement, Map<String, Value> values)
      throws SQLException, TclException {
    for (int i = 0; i < names.size(); i++) {
      Parameter parameter = at(statement, i);
      if (parameter.direction() != Parameter.Direction.OUT) {
        bind(statement, i + 1, parameter, values.get(names.get(i)));
      }
      if (parameter.direction() != Parameter.Direction.IN
          && statement instanceof CallableStatement call) {
        call.registerOutParameter(i + 1, parameter.type());
      }
    }
  }

  private void bind(
      PreparedStatement statement, int position, Parameter parameter, @Nullable Value value)
      throws SQLException, TclException {
    // PostgreSQL reports an enum as varchar and money as double, but takes neither for them.
    boolean leftToServer = isPostgres && !parameter.declared() && !parameter.isBinary();
    if (value == null) {
      statement.setNull(position, leftToServer ? Types.OTHER : parameter.type());
      return;
    }
    Object converted = leftToServer ? value.toString() : parameter.convert(value);
    boolean declaredAsText = parameter.declared() && parameter.typeName().endsWith("char");
    if (isPostgres && converted instanceof String && !declaredAsText) {
      statement.setObject(position, converted, Types.OTHER);
    } else {
      statement.setObject(position, converted);
    }
  }

  Map<String, Value> outputsOf(CallableStatement call) throws SQLException {
    Map<String, Value> outputs = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (at(call, i).direction() != Parameter.Direction.IN) {
        Value value = SqlValues.of(call.getObject(i + 1));
        if (value != null) {
          outputs.put(names.get(i), value);
        }
      }
    }
    return outputs;
  }

  private Parameter at(PreparedStatement statement, int index) throws SQLException {
    Parameter parameter = declared.get(names.get(index));
    if (parameter != null) {
      return parameter;
    }
    if (reported == null) {
      reported = ask(statement);
    }
    return reported.get(index);
  }

  private List<Parameter> ask(PreparedStatement statement) throws SQLException {
    try {
      ParameterMetaData description = statement.getParameterMetaData();
      List<Parameter> parameters = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        parameters.add(Parameter.reported(description, i + 1));
      }
      return parameters;
    } catch (SQLException cannotTell) {
      // In PostgreSQL it is the statement that is wrong, and that has ended the transaction.
      if (isPostgres) {
        throw cannotTell;
      }
      return Collections.nCopies(names.size(), Parameter.UNKNOWN);
    }
  }
}
