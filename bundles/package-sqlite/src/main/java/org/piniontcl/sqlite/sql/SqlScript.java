package org.piniontcl.sqlite.sql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Any number of statements. They are found here because sqlite-jdbc tells neither where a statement
 * ends nor what its parameters are called.
 *
 * @param complete whether the last thing in it is the semicolon that ends a statement
 */
public record SqlScript(List<SqlStatement> statements, boolean complete) {
  /** How much of a statement has been seen. Only a trigger's body has semicolons within it. */
  private enum State {
    BETWEEN,
    EXPLAIN,
    CREATE,
    PLAIN,
    TRIGGER,
    TRIGGER_SEMICOLON,
    TRIGGER_END
  }

  public static SqlScript parse(String sql) {
    List<SqlStatement> statements = new ArrayList<>();
    SqlLexer lexer = new SqlLexer(sql);
    ParameterList parameters = new ParameterList();
    State state = State.BETWEEN;
    boolean complete = false;
    int start = 0;
    while (lexer.hasNext()) {
      SqlLexer.Token token = lexer.next();
      if (token == SqlLexer.Token.SPACE) {
        continue;
      }
      if (token == SqlLexer.Token.UNFINISHED && sql.charAt(lexer.start()) == '/') {
        complete = false;
        break;
      }
      State before = state;
      state = token == SqlLexer.Token.SEMICOLON ? afterSemicolon(state) : after(state, lexer);
      complete = state == State.BETWEEN;
      if (before == State.BETWEEN) {
        start = lexer.start();
      } else if (complete) {
        statements.add(new SqlStatement(sql.substring(start, lexer.end()), parameters.take()));
      }
      if (token == SqlLexer.Token.PARAMETER) {
        parameters.add(sql.substring(lexer.start(), lexer.end()), lexer.start() - start);
      }
    }
    if (state != State.BETWEEN) {
      statements.add(new SqlStatement(sql.substring(start), parameters.take()));
    }
    return new SqlScript(statements, complete);
  }

  private static State afterSemicolon(State state) {
    return state == State.TRIGGER || state == State.TRIGGER_SEMICOLON
        ? State.TRIGGER_SEMICOLON
        : State.BETWEEN;
  }

  private static State after(State state, SqlLexer token) {
    return switch (state) {
      case BETWEEN, EXPLAIN -> {
        if (token.is("explain") || token.is("query") || token.is("plan")) {
          yield State.EXPLAIN;
        }
        yield token.is("create") ? State.CREATE : State.PLAIN;
      }
      case CREATE -> {
        if (token.is("temp") || token.is("temporary")) {
          yield State.CREATE;
        }
        yield token.is("trigger") ? State.TRIGGER : State.PLAIN;
      }
      case PLAIN -> State.PLAIN;
      case TRIGGER_SEMICOLON -> token.is("end") ? State.TRIGGER_END : State.TRIGGER;
      case TRIGGER, TRIGGER_END -> State.TRIGGER;
    };
  }

  /** Numbers parameters as SQLite does: a name keeps its number, and a new one takes the next. */
  private static final class ParameterList {
    private static final int MOST_DIGITS = 9;

    private final List<SqlStatement.Parameter> found = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();
    private int count;

    void add(String name, int offset) {
      int index;
      if (name.charAt(0) != '?') {
        index = indexes.computeIfAbsent(name, unseen -> count);
      } else if (name.length() == 1 || name.length() > 1 + MOST_DIGITS) {
        index = count;
      } else {
        index = Integer.parseInt(name.substring(1)) - 1;
      }
      count = Math.max(count, index + 1);
      found.add(SqlStatement.Parameter.of(name, index, offset));
    }

    List<SqlStatement.Parameter> take() {
      List<SqlStatement.Parameter> taken = List.copyOf(found);
      found.clear();
      indexes.clear();
      count = 0;
      return taken;
    }
  }
}
