package org.piniontcl.commands.core.control;

import java.util.ArrayList;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.Core;

/** The loops. Each round is one step, so a loop of any length takes the room of one. */
final class LoopCommands {
  @TclCommand("while")
  static Step whileLoop(Core core, Value test, Value command) throws TclException {
    return new ConditionLoop(core, "\"while\" body", test, null, command).test();
  }

  @TclCommand("for")
  static Step forLoop(Core core, Value start, Value test, Value next, Value command) {
    return new ConditionLoop(core, "\"for\" body", test, next, command).startWith(start);
  }

  @TclCommand("foreach")
  static Step foreach(Core core, Words words) throws TclException {
    return new ListLoop(core, "foreach", words, null).round();
  }

  @TclCommand("lmap")
  static Step lmap(Core core, Words words) throws TclException {
    return new ListLoop(core, "lmap", words, new ArrayList<>()).round();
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
