package org.piniontcl.commands.core.control;

import java.util.ArrayList;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.InterpInternals;

/** The loops. Each round is one step, so a loop of any length takes the room of one. */
final class LoopCommands {
  @TclCommand("while")
  static Step whileLoop(InterpInternals interp, Value test, Value command) throws TclException {
    return new ConditionLoop(interp, "\"while\" body", test, null, command).test();
  }

  @TclCommand("for")
  static Step forLoop(InterpInternals interp, Value start, Value test, Value next, Value command) {
    return new ConditionLoop(interp, "\"for\" body", test, next, command).startWith(start);
  }

  @TclCommand("foreach")
  static Step foreach(InterpInternals interp, Words words) throws TclException {
    return new ListLoop(interp, "foreach", words, null).round();
  }

  @TclCommand("lmap")
  static Step lmap(InterpInternals interp, Words words) throws TclException {
    return new ListLoop(interp, "lmap", words, new ArrayList<>()).round();
  }

  @TclCommand("break")
  static Step breakLoop() {
    return Outcome.of(Outcome.BREAK, Value.empty());
  }

  @TclCommand("continue")
  static Step continueLoop() {
    return Outcome.of(Outcome.CONTINUE, Value.empty());
  }
}
