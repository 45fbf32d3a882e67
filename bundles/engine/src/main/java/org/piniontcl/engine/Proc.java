package org.piniontcl.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.CallContext;
import org.piniontcl.api.internal.Completion;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Frame;
import org.piniontcl.api.internal.Names;
import org.piniontcl.api.internal.Namespace;
import org.piniontcl.api.internal.Procedure;
import org.piniontcl.api.internal.Task;
import org.piniontcl.api.internal.WordArray;
import org.piniontcl.compiler.Slots;

/** A procedure, lambda or method body. */
final class Proc implements Procedure {
  private static final int QUOTED_NAME_LIMIT = 60;

  /** Where the body was written, if in a file. */
  final @Nullable Location location;

  /** The command that it is, for a {@code proc}. */
  @Nullable Entry entry;

  private final Interpreter interp;
  private final Parameters parameters;
  private final Value body;
  private @Nullable Program program;

  Proc(Interpreter interp, Parameters parameters, Value body, @Nullable Location location) {
    this.interp = interp;
    this.parameters = parameters;
    this.body = body;
    this.location = location;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters.list();
  }

  @Override
  public Value body() {
    return body;
  }

  @Override
  public Step invoke(Interp caller, Words words) {
    return new Task() {
      @Override
      public Step start(Core core) throws TclException {
        NamespaceNode home = entry == null ? interp.globalNamespace : entry.namespace();
        return activate(WordArray.of(words), 1, home, null, interp.trampoline.frame());
      }
    };
  }

  @Override
  public Step call(Words words, int skip, Namespace namespace, CallContext context, Frame caller)
      throws TclException {
    return activate(
        WordArray.of(words), skip, (NamespaceNode) namespace, context, (CallFrame) caller);
  }

  Program program(NamespaceNode namespace) {
    Program known = program;
    return known != null && known.suits(namespace) ? known : compile(namespace);
  }

  private Program compile(NamespaceNode namespace) {
    program = Program.ofProcedure(namespace, parameters.names(), body);
    return program;
  }

  boolean takesExactly(int arguments) {
    return !parameters.takesRest() && parameters.count() == arguments;
  }

  /**
   * Makes a call's frame and the activation that will enter it; or, if it needs none, its result.
   */
  Step activate(
      WordArray words,
      int skip,
      NamespaceNode namespace,
      @Nullable CallContext context,
      CallFrame caller)
      throws TclException {
    interp.trampoline.checkDepth();
    Program compiled = program(namespace);
    DeclaredLocals declared =
        context == null ? DeclaredLocals.NONE : compiled.declared(context, parameters.count());
    if (compiled.tiering.mayBePure && declared.isEmpty()) {
      Value result = callPure(compiled, namespace, words.array(), skip);
      if (result != null) {
        return result;
      }
    }
    @Nullable Object[] slots = compiled.newSlots();
    if (!parameters.bind(words.array(), skip, slots, 0)) {
      throw parameters.wrongArgs(words, skip, context);
    }
    // G1's barriers are left out of a constructor only if nothing can fail after the allocation.
    Slots layout = compiled.layout;
    int level = caller.level + 1;
    CallFrame frame = new CallFrame(namespace, caller, level, words, context, this, layout, slots);
    if (context != null) {
      declared.link(frame);
    }
    int epoch = compiled.epoch;
    return interp.directOnly
        ? new DirectBody(frame)
        : new BytecodeActivation(interp, frame, compiled, slots, epoch);
  }

  private @Nullable Value callPure(
      Program compiled, NamespaceNode namespace, Value[] words, int skip) {
    PureProcedure pure = compiled.tiering.pure(namespace, parameters.count());
    if (pure == null) {
      return null;
    }
    if (skip == 1 && takesExactly(words.length - 1)) {
      return pure.call(words);
    }
    @Nullable Object[] arguments = new Object[1 + parameters.count()];
    return parameters.bind(words, skip, arguments, 1) ? pure.call(arguments) : null;
  }

  /** Leaves the frame, and gives what the call's outcome is to its caller. */
  Step leave(CallFrame frame, Outcome outcome) {
    Outcome result = outcome instanceof Value ? outcome : forCaller(frame, (Completion) outcome);
    frame.leave();
    WordArray tailcall = frame.tailcall;
    return tailcall != null && result.isOk() ? tailcall(frame.namespace, tailcall) : result;
  }

  /** The namespace may have been deleted, and even made anew, since the procedure was called. */
  private Step tailcall(NamespaceNode namespace, WordArray words) {
    String name = namespace.qualifiedName();
    NamespaceNode lookup = namespace.isDeleted() ? interp.globalNamespace.find(name) : namespace;
    return lookup != null
        ? new TailCall(lookup, words)
        : Completion.error(
            Value.of("namespace \"" + name + "\" not found"), "TCL", "LOOKUP", "NAMESPACE", name);
  }

  private Outcome forCaller(CallFrame frame, Completion ended) {
    Completion error = ended;
    switch (ended.code()) {
      case Outcome.RETURN -> {
        return ended.leaveLevel();
      }
      case Outcome.BREAK, Outcome.CONTINUE ->
          error =
              Completion.error(
                  Value.of(ErrorLog.outsideLoop(ended.code())), "TCL", "RESULT", "UNEXPECTED");
      case Outcome.ERROR -> {}
      default -> {
        return ended;
      }
    }
    if (frame.context != null) {
      error.addContext(frame.context.describeError(error.errorLine()));
      return error;
    }
    String name = Names.abbreviate(frame.words.get(0).toString(), QUOTED_NAME_LIMIT);
    return error.within("procedure \"" + name + "\"");
  }

  /** A call whose body the direct evaluator runs. */
  private final class DirectBody extends Activation {
    DirectBody(CallFrame frame) {
      super(frame);
    }

    @Override
    Step begin() {
      frame.enter();
      return DirectScript.of(interp, body, false);
    }

    @Override
    CallFrame enteredFrame() {
      return frame;
    }

    @Override
    Step resume(Outcome outcome) {
      interp.trampoline.pop();
      return leave(frame, outcome);
    }
  }
}
