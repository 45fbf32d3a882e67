package org.piniontcl.commands.core.control;

import java.util.Objects;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.text.Options;

/** The commands that evaluate their arguments: as a script, an expression or a template. */
final class EvalCommands {
  private static final Value CALLER = Value.of(1);

  @TclCommand("eval")
  static Step eval(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "arg ?arg ...?");
    }
    return interp.control().evalIn(interp.frame(), joined(words, 1), "\"eval\" body");
  }

  @TclCommand("uplevel")
  static Step uplevel(InterpInternals interp, Words words) throws TclException {
    Frame named = null;
    if (words.size() > 2 || (words.size() == 2 && !isCommandList(words.get(1)))) {
      named = interp.frame().atLevel(words.get(1));
    }
    int first = named == null ? 1 : 2;
    if (words.size() <= first) {
      throw words.wrongArgs(1, "?level? command ?arg ...?");
    }
    Frame frame = named != null ? named : Objects.requireNonNull(interp.frame().atLevel(CALLER));
    return interp.control().evalIn(frame, joined(words, first), "\"uplevel\" body");
  }

  /** Such a list is no level, and asking whether it is one would build its string. */
  private static boolean isCommandList(Value word) {
    return word instanceof ListValue list && list.size() > 1;
  }

  @TclCommand("expr")
  static Step expr(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "arg ?arg ...?");
    }
    return interp.control().expr(joined(words, 1));
  }

  @TclCommand("subst")
  static Step subst(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "?-nobackslashes? ?-nocommands? ?-novariables? string");
    }
    int last = words.size() - 1;
    boolean[] off = new boolean[3];
    for (int i = 1; i < last; i++) {
      off[Options.index(words.get(i), "option", "-nobackslashes", "-nocommands", "-novariables")] =
          true;
    }
    return interp.control().subst(words.get(last), !off[0], !off[1], !off[2]);
  }

  /** A single word stays the value that it is, and so keeps its bytecode. */
  private static Value joined(Words words, int first) {
    return first == words.size() - 1 ? words.get(first) : Value.concat(words.from(first));
  }
}
