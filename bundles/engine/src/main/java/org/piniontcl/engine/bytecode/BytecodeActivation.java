package org.piniontcl.engine.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.compiler.bytecode.CommandSpan;
import org.piniontcl.compiler.bytecode.Handler;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Label;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.compiler.operation.NamedAccess;
import org.piniontcl.compiler.operation.Operands;
import org.piniontcl.engine.call.CallSite;
import org.piniontcl.engine.call.Proc;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.tiering.CompiledCode;
import org.piniontcl.engine.tiering.GuardFailure;
import org.piniontcl.engine.tiering.MethodCall;
import org.piniontcl.engine.tiering.PlainSite;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.engine.tiering.SpilledLocals;
import org.piniontcl.engine.trampoline.Activation;
import org.piniontcl.spi.math.MathFunction;

/**
 * The bytecode interpreter. All that a run needs is {@link #pc} and {@link #slots}: every
 * instruction knows how deep the operand stack is when it runs. It runs them fused, as {@link
 * Statement}s. The public methods are for {@link CompiledCode}, which takes turns with it.
 */
public final class BytecodeActivation extends SlotActivation {

  /** Takes the place of the program's code once an inlined command has been redefined. */
  private @Nullable LinkedCode patched;

  /** What the last statement stopped with. */
  private Step stop = CompiledCode.INTERPRET;

  private int epoch;

  /** The instruction that is running, or that waits for an outcome. */
  int pc;

  BytecodeActivation(
      BytecodeEvaluator evaluator,
      CallFrame frame,
      LinkedProgram program,
      Value script,
      @Nullable Object[] slots,
      int epoch) {
    super(evaluator, frame, program, script, slots);
    this.epoch = epoch;
  }

  @Override
  public Step beginAbove(Activation waiting) {
    caller = waiting;
    evaluator.trampoline.now.top = this;
    return begin();
  }

  @Override
  @Inlined
  public Step begin() {
    evaluator.trampoline.depth++;
    if (program.kind == Program.Kind.PROCEDURE) {
      frame.enter();
    }
    CompiledCode compiled = program.tiering.start;
    if (compiled != null && epoch == evaluator.commands.inlineEpoch) {
      speculating = true;
      Step step = compiled.run(this, slots, 0);
      return step instanceof CompiledCode.Signal ? execute(step) : step;
    }
    Step step = program.tiering.warm(0) ? CompiledCode.CONTINUE : interpret();
    return step instanceof CompiledCode.Signal ? execute(step) : step;
  }

  @Override
  public Step resume(Outcome outcome) {
    Instruction finished = current();
    if (!(outcome instanceof Value)) {
      int next = handle(finished, (Completion) outcome);
      return next < 0 ? finish(outcome) : continueAt(next);
    }
    if (finished.op != Op.REEVALUATE) {
      slots[top(finished) - finished.count] = outcome;
      return continueAt(pc + 1);
    }
    if (finished.sense) {
      slots[top(finished)] = outcome;
    }
    return continueAt(finished.target());
  }

  @Override
  public void abandon(Completion reason) {
    finish(reason);
  }

  private Step continueAt(int instruction) {
    pc = instruction;
    return execute(CompiledCode.CONTINUE);
  }

  /** Goes on as a signal says, in the highest tier there is, until a step is needed. */
  private Step execute(Step signal) {
    Step step = signal;
    do {
      if (step == CompiledCode.MISSED) {
        program.tiering.missed(pc);
      }
      CompiledCode compiled = step == CompiledCode.CONTINUE ? compiledCode() : null;
      speculating = compiled != null;
      step = compiled != null ? compiled.run(this, slots, pc) : interpret();
    } while (step instanceof CompiledCode.Signal);
    return step;
  }

  private @Nullable CompiledCode compiledCode() {
    CompiledCode compiled = program.tiering.entry(pc);
    return compiled != null && refresh() != patched ? compiled : null;
  }

  /** Runs until a step is needed, or a signal is given. */
  private Step interpret() {
    try {
      refresh().run(this, slots, pc);
      return stop;
    } catch (TclException error) {
      return error.outcome();
    } catch (RuntimeException | VirtualMachineError failure) {
      return evaluator.failures.toError(failure, null);
    }
  }

  /** Ends a statement, and the interpreter's turn, with a step or a signal. */
  int stopWith(Step step) {
    stop = step;
    return Statement.STOP;
  }

  /** The result of a call, or null if the statement cannot simply go on with it. */
  @Nullable Value proceedWith(Step step, int position) {
    if (step instanceof Value value && epoch == evaluator.commands.inlineEpoch) {
      return value;
    }
    stop = Objects.requireNonNull(called(step, position));
    return null;
  }

  /** Starts a turn of a loop, and tells whether the same statements are to run it. */
  boolean beginTurn() throws TclException {
    if (evaluator.safePoints.isDue()) {
      evaluator.safePoints.check();
    }
    if (!program.tiering.warm(pc) && epoch == evaluator.commands.inlineEpoch) {
      return true;
    }
    // While a command limit is set, every turn needs its safe point, and so stays here.
    boolean compiled = compiledCode() != null && !evaluator.safePoints.attention;
    stop = compiled ? CompiledCode.CONTINUE : leave(pc + 1, CompiledCode.INTERPRET);
    return false;
  }

  /** Makes a call, and gives its result if that can be had at once. */
  Step invoke(CallSite site, Value[] values) throws TclException {
    return complete(evaluator.dispatcher.call(site, frame, values));
  }

  /** The result of a call's step, if it can be had at once; else what the trampoline must do. */
  private Step complete(Step step) {
    return step instanceof Value ? step : evaluator.trampoline.runAbove(this, step);
  }

  /**
   * Makes an instruction's call for compiled code, and puts the result on the operand stack.
   *
   * @return null if the code may go on; else what it must return
   */
  public @Nullable Step call(int at, CallSite site, Value[] words) throws TclException {
    pc = at;
    return called(invoke(site, words), site.result);
  }

  /** As {@link #call}, for the script on the operand stack. */
  public @Nullable Step evaluate(int at) {
    pc = at;
    int script = top(current()) - 1;
    return called(
        complete(evaluator.trampoline.interp.control().eval(value(script), false)), script);
  }

  /** As {@link #call}, for an access by name, which may run traces. */
  public @Nullable Step accessAt(int at) throws TclException {
    pc = at;
    Instruction in = current();
    int first = top(in) - in.count;
    slots[first] = ((NamedAccess) in.constant()).apply(frame, slots, first, in.count);
    return leaveIfStale();
  }

  private @Nullable Step called(Step step, int result) {
    if (!(step instanceof Value)) {
      return step;
    }
    slots[result] = step;
    return leaveIfStale();
  }

  private @Nullable Step leaveIfStale() {
    return epoch == evaluator.commands.inlineEpoch ? null : leave(pc + 1, CompiledCode.INTERPRET);
  }

  /** Whether compiled code may go on to make this call itself, rather than by {@link #call}. */
  public boolean beginCall(int at, MethodCall call) {
    if (evaluator.safePoints.attention
        || call.site().resolve(frame.namespace, call.name()) != call.command()) {
      return false;
    }
    pc = at;
    evaluator.dispatcher.commandCount++;
    return true;
  }

  /** Takes what the method returned, and answers as {@link #call} does. */
  public @Nullable Step endCall(Step step, MethodCall call) {
    return called(
        step instanceof Value
            ? step
            : complete(evaluator.dispatcher.answerOf((NamespaceCommand) call.command(), step)),
        call.site().result);
  }

  /** Fails its guard unless the call would still go to the plain method. */
  public void expectPlain(PlainSite site) {
    if (!site.holdsIn(frame.namespace)) {
      throw GuardFailure.INSTANCE;
    }
  }

  /** Begins the call of a plain method, with this {@link SpilledLocals} state. */
  public void beginPlainCall(int at, long state) {
    pc = at;
    spillState = state;
  }

  public Interp interp() {
    return evaluator.trampoline.interp;
  }

  /** Runs one instruction that neither jumps nor calls, for compiled code. */
  public void performAt(int at) throws TclException {
    StackInstructions.perform(this, instructions()[at]);
  }

  /** Fails its guard unless a call would go straight to this function. */
  public void expectFunction(CallSite site, Value name, MathFunction function) {
    if (site.functionEpoch != epoch) {
      verifyFunction(site, name, function);
    }
  }

  private void verifyFunction(CallSite site, Value name, MathFunction function) {
    if (site.resolve(frame.namespace, name) == null
        || site.function() != function
        || !evaluator.commands.allowsInlining()) {
      throw GuardFailure.INSTANCE;
    }
    site.functionEpoch = evaluator.commands.hasLocalFunctions ? -1 : epoch;
  }

  public Value optionsOf(Outcome outcome) {
    return evaluator.trampoline.optionsOf(outcome);
  }

  /** Notes where compiled code stopped, and passes on what it returns. */
  public Step leave(int at, Step step) {
    pc = at < 0 ? pc : at;
    return step;
  }

  /** Has the interpreter redo all since the last effect. A negative place is within a call. */
  public Step missed(int at, Throwable failure) {
    if (at < 0) {
      return failure instanceof TclException error
          ? error.outcome()
          : evaluator.failures.toError(failure, calledCommand());
    }
    return CompiledCode.MISSED;
  }

  private @Nullable NamespaceCommand calledCommand() {
    if (current().op != Op.INVOKE) {
      return null;
    }
    CallSite site = program.site(current());
    return spillState == 0 ? site.last() : site.plainTarget;
  }

  /** Finds where an abrupt outcome goes on: an instruction, or -1 if it leaves the bytecode. */
  private int handle(Instruction failed, Completion outcome) {
    int code = outcome.code();
    if (code == Outcome.ERROR && failed.command != null && failed.op != Op.REEVALUATE) {
      evaluator.errors.logCommand(outcome, failed.command.text(), failed.command.line());
    }
    for (Handler handler = failed.handler; handler != null; handler = handler.outer()) {
      if (handler instanceof Handler.Loop loop) {
        Label next = code == Outcome.CONTINUE ? loop.onContinue() : null;
        if (code == Outcome.BREAK || next != null) {
          return (next == null ? loop.onBreak() : next).position();
        }
      } else if (handler instanceof Handler.Substitution part) {
        if (code != Outcome.ERROR) {
          return substitute(part, outcome);
        }
      } else if (evaluator.errors.caught(outcome)) {
        slots[program.isLocal.length + handler.depth()] = outcome;
        return ((Handler.Catch) handler).onOutcome().position();
      }
    }
    return -1;
  }

  /** In {@code subst}, a {@code break} ends the text, and any other outcome stands for a piece. */
  private int substitute(Handler.Substitution part, Completion outcome) {
    int first = program.isLocal.length;
    int piece = first + part.depth();
    if (outcome.code() == Outcome.BREAK) {
      slots[first] = Strings.join(Operands.copy(slots, first, part.depth()), 0, part.depth());
      return part.onBreak().position();
    }
    slots[piece] = outcome.code() == Outcome.CONTINUE ? Value.empty() : outcome.value();
    return part.onPiece().position();
  }

  @Inlined
  public Step finish(Outcome outcome) {
    evaluator.trampoline.pop();
    evaluator.trampoline.depth--;
    return program.kind == Program.Kind.PROCEDURE
        ? ((Proc) Objects.requireNonNull(frame.procedure)).leave(frame, outcome)
        : outcome;
  }

  /** The code, less any inlined command that has been redefined since the run began. */
  private LinkedCode refresh() {
    if (epoch != evaluator.commands.inlineEpoch) {
      patch();
    }
    return patched != null ? patched : program.code();
  }

  private void patch() {
    epoch = evaluator.commands.inlineEpoch;
    Instruction[] instructions = program.instructionsFor(frame.namespace);
    patched =
        instructions == program.bytecode.instructions()
            ? null
            : new LinkedCode(program, instructions, null);
  }

  private Instruction[] instructions() {
    return patched != null ? patched.instructions : program.bytecode.instructions();
  }

  private Instruction current() {
    return instructions()[pc];
  }

  int top(Instruction in) {
    return program.isLocal.length + in.depth;
  }

  private Value value(int index) {
    return Operands.at(slots, index);
  }

  ListWalk walk(int index) {
    return (ListWalk) Objects.requireNonNull(slots[index]);
  }

  @Override
  public @Nullable CallFrame enteredFrame() {
    return program.kind == Program.Kind.PROCEDURE ? frame : null;
  }

  @Override
  public String commandText() {
    CommandSpan command = current().command;
    return command == null ? "" : command.text();
  }

  @Override
  public int commandOffset() {
    CommandSpan command = current().command;
    return command == null ? 0 : Math.min(command.start(), script().toString().length());
  }

  /** Where the command under way starts in all that was compiled; if there is none, its end. */
  public int sourceOffset() {
    CommandSpan command = current().command;
    return command == null ? program.bytecode.source().length() : command.start();
  }

  @Override
  public List<ConstantWord> constantWords() {
    List<ConstantWord> constants = new ArrayList<>();
    CommandSpan command = current().command;
    for (int i = command == null ? pc : command.firstInstruction(); i < pc; i++) {
      Instruction in = instructions()[i];
      if (in.op == Op.PUSH && in.command == command && in.index >= 0) {
        constants.add(new ConstantWord((Value) in.constant(), in.index));
      }
    }
    return constants;
  }
}
