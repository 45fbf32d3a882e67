package org.piniontcl.gogo;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.gogo.console.Stage;

/** Makes Tcl of what Gogo hands over, unless Gogo has taken Tcl's syntax for its own. */
final class Arguments {
  private Arguments() {}

  static Value toScript(List<Object> arguments, CommandSession session) throws ShellException {
    checkVariables(session);
    List<Value> parts = new ArrayList<>();
    for (Object argument : arguments) {
      parts.add(Value.of(text(checked(argument))));
    }
    return parts.size() == 1 ? parts.get(0) : Value.concat(parts);
  }

  /** Makes a value of each argument. Gogo's lists and maps become lists and dicts. */
  static List<Value> toWords(List<Object> arguments, CommandSession session) throws ShellException {
    checkVariables(session);
    List<Value> words = new ArrayList<>();
    for (Object argument : arguments) {
      try {
        words.add(Conversions.toValue(checked(argument)));
      } catch (TclException e) {
        throw new ShellException(e.getMessage());
      }
    }
    return words;
  }

  static List<String> toTexts(List<Object> arguments, CommandSession session)
      throws ShellException {
    return toWords(arguments, session).stream().map(Value::toString).toList();
  }

  /** A file that was named in the shell, and so is relative to Gogo's folder. */
  static Path toPath(String name, CommandSession session) throws ShellException {
    try {
      Path folder = session.currentDir();
      return folder == null ? Path.of(name) : folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new ShellException("bad file name \"" + name + "\": " + e.getReason());
    }
  }

  private static void checkVariables(CommandSession session) throws ShellException {
    for (String name : Stage.current().statement().variables()) {
      if (session.get(name) == null) {
        throw needsQuotes("$" + name + " is not set in Gogo");
      }
    }
  }

  private static Object checked(@Nullable Object argument) throws ShellException {
    if (argument == null) {
      throw needsQuotes("a variable is not set in Gogo");
    }
    if (argument instanceof Function) {
      throw needsQuotes("Gogo read { ... } as a closure");
    }
    return argument;
  }

  private static String text(Object argument) throws ShellException {
    if (argument instanceof Collection
        || argument instanceof Map
        || argument.getClass().isArray()) {
      throw needsQuotes("Gogo made a list of an argument, as it does of [ ... ] and *");
    }
    return argument.toString();
  }

  private static ShellException needsQuotes(String reason) {
    return new ShellException(reason + ": use single quotes, as in tcl:eval 'puts $x'");
  }
}
