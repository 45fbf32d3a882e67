package org.piniontcl.commands.core.control;

import org.piniontcl.api.Callback;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.Control;
import org.piniontcl.spi.interp.InterpInternals;

/** One call of {@code if}, which reads its clauses as it tests them. */
final class IfCommand implements Callback {
  private final Control control;
  private final Words words;

  /** The next word to read. */
  private int next = 1;

  private IfCommand(Control control, Words words) {
    this.control = control;
    this.words = words;
  }

  static Step invoke(Interp interp, Words words) throws TclException {
    IfCommand call = new IfCommand(InterpInternals.of(interp).control(), words);
    return call.test();
  }

  private Step test() throws TclException {
    return control.condition(take("no expression after")).then(this);
  }

  @Override
  public Step resume(Interp interp, Outcome condition) throws TclException {
    if (!condition.isOk()) {
      return condition;
    }
    Value body = takeThenBody();
    if (condition.value().asBoolean()) {
      checkRemainingClauses();
      return control.eval(body, false);
    }
    if (skip("elseif")) {
      return test();
    }
    return next == words.size() ? Value.empty() : control.eval(takeElseBody(), false);
  }

  /** A malformed command runs no body, even where the fault lies beyond the one chosen. */
  private void checkRemainingClauses() throws TclException {
    while (skip("elseif")) {
      take("no expression after");
      takeThenBody();
    }
    if (next < words.size()) {
      takeElseBody();
    }
  }

  private Value takeThenBody() throws TclException {
    skip("then");
    return take("no script following");
  }

  private Value takeElseBody() throws TclException {
    skip("else");
    Value body = take("no script following");
    if (next < words.size()) {
      throw wrongArgs("extra words after \"else\" clause in \"if\" command");
    }
    return body;
  }

  private boolean skip(String keyword) {
    boolean present = next < words.size() && words.get(next).toString().equals(keyword);
    if (present) {
      next++;
    }
    return present;
  }

  private Value take(String complaint) throws TclException {
    if (next == words.size()) {
      throw wrongArgs(complaint + " \"" + words.get(next - 1) + "\" argument");
    }
    return words.get(next++);
  }

  private static TclException wrongArgs(String problem) {
    return new TclException("wrong # args: " + problem, "TCL", "WRONGARGS");
  }
}
