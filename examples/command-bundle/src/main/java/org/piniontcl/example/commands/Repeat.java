package org.piniontcl.example.commands;

import org.osgi.service.component.annotations.Component;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/**
 * {@code repeat count body}: a loop. It hands each round to the interpreter as a step, so a
 * coroutine can yield from the body.
 */
@Component(property = "tcl.command=repeat")
public final class Repeat implements Command {
  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    if (words.size() != 3) {
      throw words.wrongArgs(1, "count body");
    }
    return rounds(words.get(1).asLong(), words.get(2));
  }

  private static Step rounds(long left, Value body) {
    if (left <= 0) {
      return Value.empty();
    }
    return Step.eval(body)
        .then(
            (interp, outcome) ->
                switch (outcome.code()) {
                  case Outcome.OK, Outcome.CONTINUE -> rounds(left - 1, body);
                  case Outcome.BREAK -> Value.empty();
                  default -> outcome.within("\"repeat\" body");
                });
  }
}
