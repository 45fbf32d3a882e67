package org.piniontcl.engine;

import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.bytecode.BytecodeActivation;
import org.piniontcl.engine.bytecode.BytecodeEvaluator;
import org.piniontcl.engine.bytecode.LinkedProgram;
import org.piniontcl.engine.bytecode.Programs;
import org.piniontcl.engine.call.CoroutineCommand;
import org.piniontcl.engine.call.Dispatcher;
import org.piniontcl.engine.call.Forward;
import org.piniontcl.engine.call.Invocation;
import org.piniontcl.engine.direct.DirectEvaluator;
import org.piniontcl.engine.direct.DirectScript;
import org.piniontcl.engine.direct.SourceFile;
import org.piniontcl.engine.direct.Substitution;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.engine.trampoline.FrameSwitch;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.engine.trampoline.Yield;
import org.piniontcl.parser.Token;
import org.piniontcl.spi.interp.Control;
import org.piniontcl.spi.interp.Coroutine;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;

/** Makes an interpreter's steps. Each is a {@link Task}, so it may be run any number of times. */
final class Steps implements Control {
  private final Trampoline trampoline;
  private final SafePoints safePoints;
  private final Dispatcher dispatcher;
  private final DirectEvaluator directEvaluator;
  private final BytecodeEvaluator bytecode;
  private final Programs programs;

  Steps(BytecodeEvaluator bytecode) {
    this.bytecode = bytecode;
    this.trampoline = bytecode.trampoline;
    this.safePoints = bytecode.safePoints;
    this.dispatcher = bytecode.dispatcher;
    this.directEvaluator = bytecode.direct;
    this.programs = bytecode.programs;
  }

  private NamespaceNode namespace() {
    return trampoline.frame().namespace;
  }

  /** A task of this interpreter, written as a lambda. */
  private interface Work {
    Step start() throws TclException;
  }

  private static Step task(Work work) {
    return new Task() {
      @Override
      public Step start(InterpInternals internals) throws TclException {
        return work.start();
      }
    };
  }

  @Override
  public Step eval(Value script, boolean direct) {
    return new Evaluation(script, direct, false);
  }

  /** As {@link #eval}, for a script that may be the outermost. */
  Step script(Value script, boolean direct) {
    return new Evaluation(script, direct, true);
  }

  private final class Evaluation extends Task {
    private final Value script;
    private final boolean direct;
    private final boolean settles;

    Evaluation(Value script, boolean direct, boolean settles) {
      this.script = script;
      this.direct = direct;
      this.settles = settles;
    }

    @Override
    public Step start(InterpInternals internals) throws TclException {

      trampoline.checkDepth();
      // A loop command with an empty body comes to no other safe point.
      if (safePoints.isDue()) {
        safePoints.check();
      }
      if (script instanceof ListValue list && !list.hasString()) {
        return new Invocation(dispatcher, null, WordArray.wrap(list.toArray()));
      }
      if (direct || bytecode.directOnly) {
        return DirectScript.of(
            directEvaluator, script, settles && trampoline.nesting == trampoline.idleNesting + 1);
      }
      return bytecode.start(programs.ofScript(script), script);
    }
  }

  @Override
  public Step expr(Value expression) {
    return task(() -> calculate(expression, Program.Kind.EXPRESSION));
  }

  @Override
  public Step condition(Value expression) {
    return task(() -> calculate(expression, Program.Kind.CONDITION));
  }

  @Override
  public @Nullable Step loop(
      Value test, Value next, Value body, BiConsumer<Outcome, Value> failure) {
    return bytecode.directOnly ? null : task(() -> compiledLoop(test, next, body, failure));
  }

  private Step compiledLoop(
      Value test, Value next, Value body, BiConsumer<Outcome, Value> failure) {
    LinkedProgram program = programs.ofLoop(namespace(), test.toString(), next.toString(), body);
    BytecodeActivation loop = bytecode.start(program, body);
    return loop.then(
        (in, outcome) -> {
          if (outcome.code() == Outcome.ERROR) {
            int inNext = loop.sourceOffset() - body.toString().length();
            failure.accept(
                outcome, inNext < 0 ? body : inNext < next.toString().length() ? next : test);
          }
          return outcome;
        });
  }

  private Step calculate(Value expression, Program.Kind kind) throws TclException {
    trampoline.checkDepth();
    LinkedProgram program = programs.keptIn(expression, kind, namespace());
    return bytecode.start(program, expression);
  }

  @Override
  public Step invoke(@Nullable CommandToken command, Words words) {
    return new Task() {
      @Override
      public Step start(InterpInternals internals) throws TclException {
        trampoline.checkDepth();
        return new Invocation(dispatcher, (NamespaceCommand) command, WordArray.of(words));
      }
    };
  }

  @Override
  public Step forward(Namespace lookup, Words words) {
    return new Forward(dispatcher, (NamespaceNode) lookup, null, WordArray.of(words));
  }

  @Override
  public Step forward(CommandEntry command, Words words) {
    return new Forward(
        dispatcher, programs.namespaces.global, (NamespaceCommand) command, WordArray.of(words));
  }

  @Override
  public Step await(CompletionStage<? extends Value> stage) {
    return new StageWait(stage);
  }

  @Override
  public Step inGlobalFrame(Step step) {
    return inFrame(bytecode.globalFrame, step);
  }

  @Override
  public Step inFrame(Frame frame, Step step) {
    return new InFrame((CallFrame) frame, step, null);
  }

  @Override
  public Step evalIn(Frame frame, Value script, String role) {
    return new InFrame((CallFrame) frame, eval(script, false), role);
  }

  private final class InFrame extends Task {
    private final CallFrame frame;
    private final Step step;
    private final @Nullable String role;

    InFrame(CallFrame frame, Step step, @Nullable String role) {
      this.frame = frame;
      this.step = step;
      this.role = role;
    }

    @Override
    public Step start(InterpInternals internals) {
      return new FrameSwitch(trampoline, frame, false, step, role);
    }
  }

  @Override
  public Step inNamespace(
      Namespace namespace, Words words, @Nullable CallContext context, Step step) {
    return task(
        () -> {
          CallFrame caller = trampoline.frame();
          CallFrame frame =
              new CallFrame((NamespaceNode) namespace, caller, WordArray.of(words), context);
          return new FrameSwitch(trampoline, frame, true, step, null);
        });
  }

  @Override
  public Step source(Value name, String path, String text) {
    return source(name, path, text, false);
  }

  Step source(Value name, String path, String text, boolean direct) {
    return new Task() {
      @Override
      public Step start(InterpInternals interp) {
        Value script = Value.of(text);
        return new SourceFile(
            trampoline, name, path, script, new Evaluation(script, direct, direct));
      }
    };
  }

  @Override
  public Step subst(Value text, boolean backslashes, boolean commands, boolean variables) {
    String source = text.toString();
    if (source.indexOf('\\') < 0 && source.indexOf('[') < 0 && source.indexOf('$') < 0) {
      return text;
    }
    return task(
        () -> {
          trampoline.checkDepth();
          // A text is compiled when it is used a second time.
          LinkedProgram compiled =
              bytecode.directOnly
                  ? null
                  : programs.ofTemplate(text, Substitution.flags(backslashes, commands, variables));
          return compiled != null
              ? bytecode.start(compiled, text)
              : Substitution.ofText(directEvaluator, text, backslashes, commands, variables);
        });
  }

  Step substitute(List<Token> tokens) {
    return task(() -> new Substitution(directEvaluator, tokens));
  }

  @Override
  public Step tailcall(List<Value> words) throws TclException {
    CallFrame frame = trampoline.frame();
    if (frame.procedure == null) {
      throw new TclException(
          "tailcall can only be called from a proc, lambda or method",
          "TCL",
          "TAILCALL",
          "ILLEGAL");
    }
    return task(
        () -> {
          frame.tailcall = words.isEmpty() ? null : WordArray.copyOf(words);
          return Completion.returning(Value.empty());
        });
  }

  @Override
  public Step coroutine(Namespace namespace, String name, List<Value> words) {
    return task(
        () -> new CoroutineCommand(dispatcher, (NamespaceNode) namespace, name).start(words));
  }

  @Override
  public Step yieldValue(Value value) {
    return new Yield() {
      @Override
      public Step start(InterpInternals internals) throws TclException {
        return running("yield").suspend(false, value);
      }
    };
  }

  @Override
  public Step yieldTo(List<Value> words) {
    return task(
        () -> {
          CoroutineCommand coroutine = running("yieldto");
          if (namespace().isDeleted()) {
            throw new TclException(
                "yieldto called in deleted namespace", "TCL", "COROUTINE", "YIELDTO_IN_DELETED");
          }
          return coroutine.suspend(true, forward(namespace(), WordArray.copyOf(words)));
        });
  }

  private CoroutineCommand running(String command) throws TclException {
    CoroutineCommand coroutine = (CoroutineCommand) trampoline.now.coroutine;
    if (coroutine == null) {
      throw new TclException(
          command + " can only be called in a coroutine", "TCL", "COROUTINE", "ILLEGAL_YIELD");
    }
    return coroutine;
  }

  @Override
  public @Nullable Coroutine currentCoroutine() {
    return trampoline.now.coroutine;
  }
}
