package org.piniontcl.commands.data.string;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;

/** {@code format} and {@code scan}. */
final class ConversionCommands {
  @TclCommand(value = "format", usage = "formatString ?arg ...?", pure = true)
  static String format(String format, Value... arguments) throws TclException {
    return new Formatter(format, arguments).run();
  }

  @TclCommand(value = "scan", usage = "string format ?varName ...?")
  static Value scan(Interp interp, String string, String format, Value... variables)
      throws TclException {
    ScanFormat parsed = new ScanFormat(format, variables.length);
    Scanner scanner = new Scanner(string);
    @Nullable Value[] fields = scanner.scan(parsed);
    if (variables.length > 0) {
      int count = assign(interp, variables, fields);
      return Value.of(scanner.endedBeforeConverting() ? -1 : count);
    }
    if (scanner.endedBeforeConverting()) {
      return Value.empty();
    }
    Value[] elements = new Value[fields.length];
    Arrays.setAll(elements, i -> Objects.requireNonNullElse(fields[i], Value.empty()));
    return ListValue.wrap(elements);
  }

  /** Sets every variable that can be set, and only then reports the first that cannot. */
  private static int assign(Interp interp, Value[] variables, @Nullable Value[] fields)
      throws TclException {
    TclException firstFailure = null;
    int count = 0;
    for (int i = 0; i < fields.length; i++) {
      Value field = fields[i];
      if (field != null) {
        count++;
        try {
          interp.setVariable(variables[i].toString(), field);
        } catch (TclException failure) {
          firstFailure = firstFailure == null ? failure : firstFailure;
        }
      }
    }
    if (firstFailure != null) {
      throw firstFailure;
    }
    return count;
  }
}
