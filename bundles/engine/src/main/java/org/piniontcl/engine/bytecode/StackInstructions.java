package org.piniontcl.engine.bytecode;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.operation.Operands;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.spi.outcome.OutcomePattern;
import org.piniontcl.spi.service.Regexps;

/** The meanings of the rare instructions, which work on the operand stack and are never fused. */
final class StackInstructions {
  private StackInstructions() {}

  /** Gives null if the next instruction follows; else the step that the run needs. */
  static @Nullable Step perform(BytecodeActivation run, Instruction in) throws TclException {
    @Nullable Object[] slots = run.slots;
    int top = run.top(in);
    Trampoline trampoline = run.evaluator.trampoline;
    return switch (in.op) {
      case REEVALUATE -> trampoline.interp.control().eval(Value.of(run.commandText()), true);
      case EVAL -> trampoline.interp.control().eval(Operands.at(slots, top - 1), false);
      case PASS_ON ->
          slots[top - 1] instanceof Value ? null : Completion.passOn(outcome(slots, top - 1));
      case RAISE -> Completion.withCode((Integer) in.constant(), Operands.at(slots, top - 1));
      case SYNTAX_ERROR -> Completion.error((SyntaxException) in.constant());
      case BY_NAME -> run.accessAt(run.pc);
      default -> {
        compute(run, in, slots, top);
        yield null;
      }
    };
  }

  private static void compute(
      BytecodeActivation run, Instruction in, @Nullable Object[] slots, int top)
      throws TclException {
    Trampoline trampoline = run.evaluator.trampoline;
    int last = top - 1;
    switch (in.op) {
      case DUP -> slots[top] = slots[last];

      case WALK_COLLECT -> run.walk(last - 1).collect(Operands.at(slots, last));
      case WALK_RESULTS -> slots[last] = run.walk(last).results();
      case OUTCOME_VALUE -> slots[last] = outcome(slots, last).value();
      case OUTCOME_OPTIONS -> slots[last] = trampoline.optionsOf(outcome(slots, last));
      case OUTCOME_CODE -> slots[last] = Value.of(outcome(slots, last).code());
      case OUTCOME_MATCHES ->
          slots[last] = Value.of(((OutcomePattern) in.constant()).matches(outcome(slots, last)));
      case SUPERSEDE ->
          slots[last - 1] = Completion.superseding(outcome(slots, last), outcome(slots, last - 1));
      case REGEXP ->
          slots[last - 1] =
              Value.of(
                  Regexps.of(trampoline.interp)
                          .find(Operands.at(slots, last), Operands.at(slots, last - 1), in.sense)
                      != null);
      default -> throw new IllegalStateException("no meaning for " + in.op);
    }
  }

  private static Outcome outcome(@Nullable Object[] slots, int index) {
    return (Outcome) Objects.requireNonNull(slots[index]);
  }
}
