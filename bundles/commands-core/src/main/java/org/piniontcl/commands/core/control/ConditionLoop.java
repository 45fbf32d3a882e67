package org.piniontcl.commands.core.control;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.spi.interp.InterpInternals;

/** A running {@code while} or {@code for}. */
final class ConditionLoop {
  private static final String NEXT_CLAUSE = "(\"for\" loop-end command)";

  /** Turns after which the clauses are worth compiling together. */
  private static final int HOT = 200;

  private final InterpInternals interp;
  private final String bodyName;
  private final Value test;
  private final @Nullable Value next;
  private final Value body;
  private int turns;

  ConditionLoop(
      InterpInternals interp, String bodyName, Value test, @Nullable Value next, Value body) {
    this.interp = interp;
    this.bodyName = bodyName;
    this.test = test;
    this.next = next;
    this.body = body;
  }

  Step startWith(Value start) {
    return eval(start)
        .then((in, done) -> done.isOk() ? test() : inClause(done, "(\"for\" initial command)"));
  }

  Step test() throws TclException {
    interp.safePoint();
    Step rest =
        ++turns == HOT
            ? interp.control().loop(test, next == null ? Value.empty() : next, body, this::blame)
            : null;
    return rest != null
        ? rest
        : interp.control().condition(test).then((in, truth) -> afterTest(truth));
  }

  @SuppressWarnings("ReferenceEquality") // Two clauses may have the same text.
  private void blame(Outcome error, Value clause) {
    if (clause == body) {
      error.within(bodyName);
    } else if (clause == next) {
      inClause(error, NEXT_CLAUSE);
    }
  }

  private Step afterTest(Outcome truth) throws TclException {
    if (!truth.isOk()) {
      return truth;
    }
    return truth.value().asBoolean()
        ? eval(body).then((in, done) -> afterBody(done))
        : Value.empty();
  }

  private Step afterBody(Outcome outcome) throws TclException {
    return switch (outcome.code()) {
      case Outcome.OK, Outcome.CONTINUE ->
          next == null ? test() : eval(next).then((in, done) -> afterNext(done));
      case Outcome.BREAK -> Value.empty();
      default -> outcome.within(bodyName);
    };
  }

  private Step afterNext(Outcome outcome) throws TclException {
    return switch (outcome.code()) {
      case Outcome.OK -> test();
      case Outcome.BREAK -> Value.empty();
      default -> inClause(outcome, NEXT_CLAUSE);
    };
  }

  private Step eval(Value script) {
    return interp.control().eval(script, false);
  }

  private static Outcome inClause(Outcome outcome, String clause) {
    if (outcome.code() == Outcome.ERROR && outcome instanceof Completion error) {
      error.addContext(clause);
    }
    return outcome;
  }
}
