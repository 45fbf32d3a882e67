package org.piniontcl.scripting;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.parser.SyntaxException;

/** Tcl's errors as the exceptions of {@code javax.script}. */
final class Failures {
  /** {@code ScriptException} shows a line only beside a file's name. */
  private static final String NO_FILE = "<eval>";

  private Failures() {}

  static @Nullable String fileName(ScriptContext context) {
    Object name = context.getAttribute(ScriptEngine.FILENAME);
    return name == null ? null : name.toString();
  }

  static ScriptException of(TclException error, ScriptContext context) {
    int code = error.outcome().code();
    String message =
        code == Outcome.ERROR ? error.getMessage() : "script returned bad code: " + code;
    ScriptException failure =
        error.exitStatus().isPresent()
            ? new ScriptException(message)
            : new ScriptException(message, error.file().orElse(shownFile(context)), error.line());
    failure.initCause(error);
    return failure;
  }

  static ScriptException of(SyntaxException fault, String script, ScriptContext context) {
    String before = script.substring(0, fault.position());
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    int column = before.length() - before.lastIndexOf('\n');
    ScriptException failure =
        new ScriptException(fault.getMessage(), shownFile(context), line, column);
    failure.initCause(fault);
    return failure;
  }

  /** Whether the error says that there is no command, method or subcommand of this name. */
  static boolean isMissing(TclException error, String name) {
    return Stream.of("COMMAND", "METHOD", "SUBCOMMAND")
        .anyMatch(
            kind ->
                error
                    .errorCode()
                    .equals(ListValue.ofStrings(List.of("TCL", "LOOKUP", kind, name))));
  }

  private static String shownFile(ScriptContext context) {
    return Objects.requireNonNullElse(fileName(context), NO_FILE);
  }
}
