package org.piniontcl.commands.core.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.outcome.ReturnOptions;

/** The commands that raise a completion code, and {@code catch}, which stops one. */
final class CompletionCommands {
  @TclCommand("return")
  static Step returnCommand(Words words) throws TclException {
    int size = words.size();
    boolean hasResult = size % 2 == 0;
    Value result = hasResult ? words.get(size - 1) : Value.empty();
    return size <= 2
        ? Completion.returning(result)
        : ReturnOptions.outcome(words.subList(1, hasResult ? size - 1 : size), result);
  }

  @TclCommand("error")
  static Step error(Value message, Optional<Value> errorInfo, Optional<Value> errorCode)
      throws TclException {
    List<Value> options = errorOptions();
    errorInfo.ifPresent(info -> Collections.addAll(options, Value.of("-errorinfo"), info));
    errorCode.ifPresent(code -> Collections.addAll(options, Value.of("-errorcode"), code));
    return ReturnOptions.outcome(options, message);
  }

  @TclCommand("throw")
  static Step throwCommand(Value type, Value message) throws TclException {
    if (type.asList().isEmpty()) {
      throw OperationErrors.of("THROW", "type must be non-empty list", "BADEXCEPTION");
    }
    return error(message, Optional.empty(), Optional.of(type));
  }

  private static List<Value> errorOptions() {
    return new ArrayList<>(
        List.of(Value.of("-code"), Value.of(Outcome.ERROR), Value.of("-level"), Value.of(0)));
  }

  @TclCommand("catch")
  static Step catchCommand(
      InterpInternals internals,
      Value script,
      Optional<String> resultVarName,
      Optional<String> optionVarName) {
    return internals
        .control()
        .eval(script, false)
        .then(
            (interp, outcome) -> {
              if (!internals.caught(outcome)) {
                return outcome.within("\"catch\" body");
              }
              // Taken first: a trace on the result variable may return with options of its own.
              Value options =
                  optionVarName.isPresent() ? internals.optionsOf(outcome) : Value.empty();
              if (resultVarName.isPresent()) {
                internals.variable(resultVarName.get()).set(outcome.value());
              }
              if (optionVarName.isPresent()) {
                internals.variable(optionVarName.get()).set(options);
              }
              return Value.of(outcome.code());
            });
  }

  /** Has no {@code @Default}: every script ends here, and the first annotation read takes 15 ms. */
  @TclCommand(value = "exit", safe = false)
  static void exit(InterpInternals internals, Optional<Integer> returnCode) throws TclException {
    throw internals.exit(returnCode.orElse(0));
  }
}
