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
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.compiler.bytecode.CommandSpan;
import org.piniontcl.compiler.bytecode.Handler;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.JumpTable;
import org.piniontcl.compiler.bytecode.Label;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.compiler.operation.NamedAccess;
import org.piniontcl.compiler.operation.Operands;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.engine.call.CallSite;
import org.piniontcl.engine.call.Proc;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.tiering.CompiledCode;
import org.piniontcl.engine.tiering.GuardFailure;
import org.piniontcl.engine.tiering.MethodCall;
import org.piniontcl.engine.tiering.PlainSite;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.engine.trampoline.Activation;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.spi.math.MathFunction;
import org.piniontcl.spi.math.Operator;
import org.piniontcl.spi.outcome.OutcomePattern;
import org.piniontcl.spi.service.Regexps;

/**
 * The bytecode interpreter. All that a run needs is {@link #pc} and {@link #slots}: every
 * instruction knows how deep the operand stack is when it runs. The public methods are for {@link
 * CompiledCode}, which takes turns with it.
 */
public final class BytecodeActivation extends SlotActivation {

  /** Takes the place of the program's instructions once an inlined command has been redefined. */
  private Instruction @Nullable [] patched;

  private int epoch;

  /** The instruction that is running, or that waits for an outcome. */
  private int pc;

  BytecodeActivation(
      BytecodeEvaluator evaluator,
      CallFrame frame,
      Program program,
      @Nullable Object[] slots,
      int epoch) {
    super(evaluator, frame, program, slots);
    this.epoch = epoch;
  }

  @Override
  public Step beginAbove(Activation waiting) {
    caller = waiting;
    evaluator.trampoline.now.top = this;
    return begin();
  }

  @Override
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
    program.tiering.warm();
    return execute(CompiledCode.CONTINUE);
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
    return compiled != null && refresh() == program.bytecode.instructions() ? compiled : null;
  }

  /**
   * Runs until a step is needed. HotSpot compiles no method above 8,000 bytes, and inlines little
   * into a large one, so whatever is not short and common is done elsewhere.
   */
  @SuppressWarnings({"checkstyle:MethodLength", "checkstyle:CyclomaticComplexity"})
  private Step interpret() {
    @Nullable Object[] stack = slots;
    Instruction[] code = refresh();
    int base = program.isLocal.length;
    int next = pc;
    Profile profile = program.tiering.profile;
    while (true) {
      pc = next;
      Instruction in = code[next++];
      int top = base + in.depth;
      try {
        if (profile != null) {
          profile.before(in, pc, stack, top);
        }
        switch (in.op) {
          case NOP, POP -> {}
          case PUSH -> stack[top] = in.constant();
          case DUP -> stack[top] = stack[top - 1];
          case LOAD -> {
            Object held = stack[in.index];
            stack[top] = held instanceof Value ? held : load(in.index);
          }
          case STORE -> {
            if (stack[in.index] instanceof Value) {
              stack[in.index] = stack[top - 1];
            } else {
              store(in.index, value(top - 1));
            }
          }
          case INCR -> stack[top - 1] = increment(in.index, value(top - 1));
          case BINARY ->
              stack[top - 2] = ((Operator) in.constant()).apply(value(top - 2), value(top - 1));
          case APPLY ->
              stack[top - in.count] =
                  ((Primitive) in.constant()).apply(stack, top - in.count, in.count);
          case JUMP -> next = in.target();
          case BRANCH -> {
            if (value(top - 1).asBoolean() == in.sense) {
              next = in.target();
            }
          }
          case COMPARE -> {
            if (((Operator) in.constant()).test(value(top - 2), value(top - 1)) == in.sense) {
              next = in.target();
            }
          }
          case SWITCH -> {
            Label arm = ((JumpTable) in.constant()).arms().get(value(top - 1).toString());
            next = arm == null ? next : arm.position();
          }
          case LOOP -> {
            if (evaluator.safePoints.isDue()) {
              evaluator.safePoints.check();
            }
            program.tiering.warm();
            // While a limit is set, every turn needs its safe point, and so stays here.
            if (compiledCode() != null && !evaluator.safePoints.attention) {
              return CompiledCode.CONTINUE;
            }
            profile = program.tiering.profile;
            code = refresh();
          }
          case WALK_NEXT -> next = walk(top - 1).advance() ? next : in.target();
          case INVOKE, INVOKE_EXPANDED -> {
            Step step = invoke(program.site(in), Operands.copy(stack, top - in.count, in.count));
            if (!(step instanceof Value)) {
              return step;
            }
            stack[top - in.count] = step;
            code = refresh();
          }
          case BY_NAME -> {
            access(in, top);
            code = refresh();
          }
          case REEVALUATE -> {
            return evaluator.trampoline.interp.control().eval(Value.of(commandText()), true);
          }
          case PASS_ON -> {
            if (!(stack[top - 1] instanceof Value)) {
              return Completion.passOn(outcome(top - 1));
            }
          }
          case EVAL -> {
            return evaluator.trampoline.interp.control().eval(value(top - 1), false);
          }
          case RAISE -> {
            return Completion.withCode((Integer) in.constant(), value(top - 1));
          }
          case DONE -> {
            return finish(value(top - 1));
          }
          default -> perform(in, top);
        }
        if (profile != null) {
          profile.after(in, pc, stack, top);
        }
      } catch (TclException error) {
        return error.outcome();
      } catch (RuntimeException | VirtualMachineError failure) {
        return evaluator.failures.toError(failure, null);
      }
    }
  }

  /** The instructions that neither jump nor call. */
  private void perform(Instruction in, int top) throws TclException {
    int first = top - in.count;
    int slot = in.index;
    switch (in.op) {
      case JOIN -> slots[first] = Strings.join(slots, first, top);
      case LIST -> slots[first] = ListValue.wrap(Operands.copy(slots, first, in.count));
      case STORE_KEEP -> slots[top - 1] = store(slot, value(top - 1));
      case UPDATE -> slots[first] = update(slot, (Update) in.constant(), first, in.count);
      case EXISTS -> slots[top] = Value.of(exists(slot));
      case LOAD_ELEMENT -> slots[top - 1] = loadElement(slot, value(top - 1));
      case STORE_ELEMENT -> slots[top - 2] = storeElement(slot, value(top - 2), value(top - 1));
      case INCR_ELEMENT -> slots[top - 2] = incrementElement(slot, value(top - 2), value(top - 1));
      case UPDATE_ELEMENT ->
          slots[first - 1] =
              updateElement(
                  slot,
                  value(first - 1),
                  (Update) in.constant(),
                  Operands.copy(slots, first, in.count));
      case EXISTS_ELEMENT -> slots[top - 1] = Value.of(elementExists(slot, value(top - 1)));
      case UPVAR -> upvar(slot, (Value) in.constant(), value(top - 1));
      case NAMESPACE_UPVAR -> namespaceUpvar(slot, value(top - 2), value(top - 1));
      case GLOBAL -> global(slot, (String) in.constant());
      case VARIABLE -> declare(slot, value(top - 1));
      case UNARY -> slots[top - 1] = ((Operator) in.constant()).apply(value(top - 1));
      case WALK_START ->
          slots[first] = new ListWalk(Operands.copy(slots, first, in.count), (int[]) in.constant());
      case WALK_VALUE -> {
        ListWalk.Position position = (ListWalk.Position) in.constant();
        slots[top] = walk(top - 1).value(position.list(), position.offset());
      }
      case WALK_COLLECT -> walk(top - 2).collect(value(top - 1));
      case WALK_RESULTS -> slots[top - 1] = walk(top - 1).results();
      case OUTCOME_VALUE -> slots[top - 1] = outcome(top - 1).value();
      case OUTCOME_OPTIONS -> slots[top - 1] = evaluator.trampoline.optionsOf(outcome(top - 1));
      case OUTCOME_CODE -> slots[top - 1] = Value.of(outcome(top - 1).code());
      case OUTCOME_MATCHES ->
          slots[top - 1] = Value.of(((OutcomePattern) in.constant()).matches(outcome(top - 1)));
      case SUPERSEDE -> slots[top - 2] = Completion.superseding(outcome(top - 1), outcome(top - 2));

      case REGEXP ->
          slots[top - 2] =
              Value.of(
                  Regexps.of(evaluator.trampoline.interp)
                          .find(value(top - 1), value(top - 2), in.sense)
                      != null);
      case SYNTAX_ERROR -> throw Completion.error((SyntaxException) in.constant()).toException();
      default -> throw new IllegalStateException("no meaning for " + in.op);
    }
  }

  private void access(Instruction in, int top) throws TclException {
    int first = top - in.count;
    slots[first] = ((NamedAccess) in.constant()).apply(frame, slots, first, in.count);
  }

  private Step invoke(CallSite site, Value[] values) throws TclException {
    WordArray words = site.words(values);
    return words.isEmpty()
        ? Value.empty()
        : complete(evaluator.dispatcher.call(site, frame.namespace, words));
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
    NamespaceNode namespace = frame.namespace;
    Proc procedure = site.procedure(namespace, words[0]);
    Step step =
        procedure != null && evaluator.dispatcher.mayCallDirectly()
            ? complete(procedure.activate(WordArray.wrap(words), 1, site.home, null, frame))
            : invoke(site, words);
    return called(step, site.result);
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
    access(in, top(in));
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
  public void park(int at, long state) {
    pc = at;
    spillState = state;
  }

  public Interp interp() {
    return evaluator.trampoline.interp;
  }

  /** Runs one instruction that neither jumps nor calls, for compiled code. */
  public void performAt(int at) throws TclException {
    perform(instructions()[at], top(instructions()[at]));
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
      } else if (evaluator.errors.caught(outcome)) {
        slots[program.isLocal.length + handler.depth()] = outcome;
        return ((Handler.Catch) handler).onOutcome().position();
      }
    }
    return -1;
  }

  public Step finish(Outcome outcome) {
    evaluator.trampoline.pop();
    evaluator.trampoline.depth--;
    return program.kind == Program.Kind.PROCEDURE
        ? ((Proc) Objects.requireNonNull(frame.procedure)).leave(frame, outcome)
        : outcome;
  }

  /** The instructions, less any inlined command that has been redefined since the run began. */
  private Instruction[] refresh() {
    if (epoch != evaluator.commands.inlineEpoch) {
      epoch = evaluator.commands.inlineEpoch;
      patched = program.instructionsFor(frame.namespace);
    }
    return instructions();
  }

  private Instruction[] instructions() {
    return patched != null ? patched : program.bytecode.instructions();
  }

  private Instruction current() {
    return instructions()[pc];
  }

  private int top(Instruction in) {
    return program.isLocal.length + in.depth;
  }

  private Value value(int index) {
    return Operands.at(slots, index);
  }

  private ListWalk walk(int index) {
    return (ListWalk) Objects.requireNonNull(slots[index]);
  }

  private Outcome outcome(int index) {
    return (Outcome) Objects.requireNonNull(slots[index]);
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
