package org.piniontcl.engine;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.CallContext;
import org.piniontcl.api.internal.CommandEntry;
import org.piniontcl.api.internal.Completion;
import org.piniontcl.api.internal.Control;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Coroutine;
import org.piniontcl.api.internal.Frame;
import org.piniontcl.api.internal.Namespace;
import org.piniontcl.api.internal.Task;
import org.piniontcl.api.internal.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.parser.Token;

/** Makes an interpreter's steps. Each is a {@link Task}, so it may be run any number of times. */
final class Steps implements Control {
  private final Interpreter interp;

  Steps(Interpreter interp) {
    this.interp = interp;
  }

  /** A task of this interpreter, written as a lambda. */
  private interface Work {
    Step start() throws TclException;
  }

  private static Step task(Work work) {
    return new Task() {
      @Override
      public Step start(Core core) throws TclException {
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
    public Step start(Core core) throws TclException {
      Trampoline trampoline = interp.trampoline;
      trampoline.checkDepth();
      // A loop command with an empty body comes to no other safe point.
      if (interp.safePoints.isDue()) {
        interp.safePoints.check();
      }
      if (script instanceof ListValue list && !list.hasString()) {
        return new Invocation(interp, null, WordArray.wrap(list.toArray()));
      }
      if (direct || interp.directOnly) {
        return DirectScript.of(interp, script, settles && trampoline.nesting == 1);
      }
      return BytecodeActivation.of(interp, Program.ofScript(interp, script));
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
    return interp.directOnly ? null : task(() -> compiledLoop(test, next, body, failure));
  }

  private Step compiledLoop(
      Value test, Value next, Value body, BiConsumer<Outcome, Value> failure) {
    Program program = Program.ofLoop(interp.namespace(), test.toString(), next.toString(), body);
    BytecodeActivation loop = BytecodeActivation.of(interp, program);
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
    interp.trampoline.checkDepth();
    Program program = Program.keptIn(expression, kind, interp.namespace());
    return BytecodeActivation.of(interp, program);
  }

  @Override
  public Step invoke(@Nullable CommandEntry command, Words words) {
    return new Task() {
      @Override
      public Step start(Core core) throws TclException {
        interp.trampoline.checkDepth();
        return new Invocation(interp, (Entry) command, WordArray.of(words));
      }
    };
  }

  @Override
  public Step forward(Namespace lookup, Words words) {
    return new Forward((NamespaceNode) lookup, null, WordArray.of(words));
  }

  @Override
  public Step forward(CommandEntry command, Words words) {
    return new Forward(interp.globalNamespace, (Entry) command, WordArray.of(words));
  }

  final class Forward extends Task {
    private final NamespaceNode lookup;
    private final @Nullable Entry command;
    private final WordArray words;

    Forward(NamespaceNode lookup, @Nullable Entry command, WordArray words) {
      this.lookup = lookup;
      this.command = command;
      this.words = words;
    }

    @Override
    public Step start(Core core) throws TclException {
      if (words.rewrites() > interp.trampoline.recursionLimit) {
        throw Trampoline.tooDeep();
      }
      return command == null
          ? interp.dispatcher.call(lookup, words)
          : interp.dispatcher.call(command, words);
    }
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
    public Step start(Core core) {
      return new FrameSwitch(interp.trampoline, frame, false, step, role);
    }
  }

  @Override
  public Step inNamespace(
      Namespace namespace, Words words, @Nullable CallContext context, Step step) {
    return task(
        () -> {
          CallFrame caller = interp.trampoline.frame();
          CallFrame frame =
              new CallFrame((NamespaceNode) namespace, caller, WordArray.of(words), context);
          return new FrameSwitch(interp.trampoline, frame, true, step, null);
        });
  }

  @Override
  public Step source(Value name, String path, String text) {
    return task(() -> new SourceFile(interp, name, path, text, false));
  }

  @Override
  public Step subst(Value text, boolean backslashes, boolean commands, boolean variables) {
    String source = text.toString();
    if (source.indexOf('\\') < 0 && source.indexOf('[') < 0 && source.indexOf('$') < 0) {
      return text;
    }
    return task(
        () -> {
          interp.trampoline.checkDepth();
          return Substitution.ofText(interp, text, backslashes, commands, variables);
        });
  }

  Step substitute(List<Token> tokens) {
    return task(() -> new Substitution(interp, tokens));
  }

  @Override
  public Step tailcall(List<Value> words) throws TclException {
    CallFrame frame = interp.trampoline.frame();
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
    return task(() -> new CoroutineCommand(interp, (NamespaceNode) namespace, name).start(words));
  }

  @Override
  public Step yieldValue(Value value) {
    return new Task() {
      @Override
      public Step start(Core core) throws TclException {
        return running("yield").suspend(false, value);
      }
    };
  }

  @Override
  public Step yieldTo(List<Value> words) {
    return task(
        () -> {
          CoroutineCommand coroutine = running("yieldto");
          if (interp.namespace().isDeleted()) {
            throw new TclException(
                "yieldto called in deleted namespace", "TCL", "COROUTINE", "YIELDTO_IN_DELETED");
          }
          return coroutine.suspend(true, forward(interp.namespace(), WordArray.copyOf(words)));
        });
  }

  private CoroutineCommand running(String command) throws TclException {
    CoroutineCommand coroutine = interp.trampoline.now.coroutine;
    if (coroutine == null) {
      throw new TclException(
          command + " can only be called in a coroutine", "TCL", "COROUTINE", "ILLEGAL_YIELD");
    }
    return coroutine;
  }

  @Override
  public @Nullable Coroutine currentCoroutine() {
    return interp.trampoline.now.coroutine;
  }
}
