package org.piniontcl.commands.io.event;

import java.util.List;
import java.util.Map;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;

/** The default handler of background errors, which calls {@code bgerror} if there is one. */
final class BackgroundErrorCommand {
  private static final String HANDLER = "bgerror";

  private final InterpEvents events;

  BackgroundErrorCommand(InterpEvents events) {
    this.events = events;
  }

  @TclCommand("::tcl::Bgerror")
  Step handle(InterpInternals internals, Value msg, Value options) throws TclException {
    Map<String, Value> given = options.asDict();
    int code = required(given, "-level") == 0 ? required(given, "-code") : Outcome.RETURN;
    if (code == Outcome.OK) {
      return Value.empty();
    }
    Value message = messageFor(code, msg);
    Completion error =
        Completion.error(message, given.getOrDefault("-errorcode", Value.of("NONE")));
    if (code == Outcome.ERROR && given.get("-errorinfo") != null) {
      error.setErrorInfo(given.get("-errorinfo").toString());
    }
    List<Value> call = List.of(Value.of(HANDLER), message);
    internals.caught(error);
    return Step.invoke(call, EvalFlag.GLOBAL)
        .then(
            (interp, outcome) -> {
              if (outcome.code() != Outcome.ERROR) {
                return outcome;
              }
              events.stop(outcome);
              fallBack(internals, call, error, outcome.value());
              return Value.empty();
            });
  }

  private void fallBack(
      InterpInternals internals, List<Value> call, Completion error, Value complaint)
      throws TclException {
    if (internals.isSafe()) {
      CommandEntry hidden = internals.hiddenCommands().find(HANDLER);
      if (hidden != null) {
        internals.caught(error);
        events.stop(internals.run(Step.invoke(hidden, call, EvalFlag.GLOBAL)));
      }
    } else if (internals.findCommand("::" + HANDLER).isEmpty()) {
      events.complain(error.errorInfo());
    } else {
      events.complain(
          "bgerror failed to handle background error.\n    Original error: "
              + error.value()
              + "\n    Error in bgerror: "
              + complaint);
    }
  }

  private static Value messageFor(int code, Value message) {
    return switch (code) {
      case Outcome.ERROR -> message;
      case Outcome.BREAK -> Value.of("invoked \"break\" outside of a loop");
      case Outcome.CONTINUE -> Value.of("invoked \"continue\" outside of a loop");
      default -> Value.of("command returned bad code: " + code);
    };
  }

  private static int required(Map<String, Value> options, String name) throws TclException {
    Value option = options.get(name);
    if (option == null) {
      throw new TclException(
          "missing return option \"" + name + "\"", "TCL", "ARGUMENT", "MISSING");
    }
    return option.asInt();
  }
}
