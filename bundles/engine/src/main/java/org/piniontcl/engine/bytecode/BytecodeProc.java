package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.compiler.bytecode.SlotNames;
import org.piniontcl.engine.call.Parameters;
import org.piniontcl.engine.call.Proc;
import org.piniontcl.engine.direct.DirectScript;
import org.piniontcl.engine.error.Location;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.frame.DeclaredLocals;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.tiering.CompilableProcedure;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.engine.tiering.PureProcedure;
import org.piniontcl.engine.trampoline.Activation;
import org.piniontcl.spi.scope.CallContext;

/** A procedure whose body is compiled at its first call. */
final class BytecodeProc extends Proc implements CompilableProcedure {
  private final BytecodeEvaluator evaluator;
  private @Nullable LinkedProgram program;

  BytecodeProc(
      BytecodeEvaluator evaluator, Parameters parameters, Value body, @Nullable Location location) {
    super(evaluator.dispatcher, parameters, body, location);
    this.evaluator = evaluator;
  }

  @Override
  public LinkedProgram program(NamespaceNode namespace) {
    LinkedProgram known = program;
    return known != null && known.suits(namespace) ? known : compile(namespace);
  }

  private LinkedProgram compile(NamespaceNode namespace) {
    program = evaluator.programs.ofProcedure(namespace, parameters.names(), body);
    return program;
  }

  @Override
  public boolean takesExactly(int arguments) {
    return !parameters.takesRest() && parameters.count() == arguments;
  }

  @Override
  public Step activate(
      WordArray words,
      int skip,
      NamespaceNode namespace,
      @Nullable CallContext context,
      CallFrame caller)
      throws TclException {
    evaluator.trampoline.checkDepth();
    LinkedProgram compiled = program(namespace);
    DeclaredLocals declared =
        context == null ? DeclaredLocals.NONE : compiled.declared(context, parameters.count());
    if (compiled.tiering.mayBePure && declared.isEmpty()) {
      Value result = callPure(compiled, namespace, context, words.array(), skip);
      if (result != null) {
        return result;
      }
    }
    @Nullable Object[] slots = compiled.newSlots();
    if (!parameters.bind(words.array(), skip, slots, 0)) {
      throw parameters.wrongArgs(words, skip, context);
    }
    // G1's barriers are left out of a constructor only if nothing can fail after the allocation.
    SlotNames layout = compiled.layout;
    int level = caller.level + 1;
    CallFrame frame = new CallFrame(namespace, caller, level, words, context, this, layout, slots);
    if (context != null) {
      declared.link(frame);
    }
    int epoch = compiled.epoch;
    return evaluator.directOnly
        ? new DirectBody(frame)
        : new BytecodeActivation(evaluator, frame, compiled, body, slots, epoch);
  }

  @Override
  public @Nullable Value compute(Value[] words) {
    NamespaceCommand command = entry;
    LinkedProgram known = program;
    if (command == null
        || known == null
        || !known.tiering.mayBePure
        || command.isWatched()
        || command.isDeleted()
        || evaluator.commands.isStepping) {
      return null;
    }
    Value result = callPure(known, command.namespace(), null, words, 1);
    evaluator.dispatcher.commandCount += result == null ? 0 : 1;
    return result;
  }

  private @Nullable Value callPure(
      Program compiled,
      NamespaceNode namespace,
      @Nullable CallContext context,
      Value[] words,
      int skip) {
    PureProcedure pure = compiled.tiering.pure(namespace, parameters.count());
    if (pure == null) {
      return null;
    }
    if (skip == 1 && takesExactly(words.length - 1)) {
      return evaluator.frameless.make(this, context, pure, words);
    }
    @Nullable Object[] arguments = new Object[1 + parameters.count()];
    return parameters.bind(words, skip, arguments, 1)
        ? evaluator.frameless.make(this, context, pure, arguments)
        : null;
  }

  /** A call whose body the direct evaluator runs. */
  private final class DirectBody extends Activation {
    DirectBody(CallFrame frame) {
      super(frame);
    }

    @Override
    public Step begin() {
      frame.enter();
      return DirectScript.of(evaluator.direct, body, false);
    }

    @Override
    public CallFrame enteredFrame() {
      return frame;
    }

    @Override
    public Step resume(Outcome outcome) {
      evaluator.trampoline.pop();
      return leave(frame, outcome);
    }
  }
}
