package org.piniontcl.engine.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Callback;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.trampoline.Activation;
import org.piniontcl.engine.trampoline.CallbackActivation;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.spi.interp.Coroutine;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.scope.CommandEntry;

/**
 * A coroutine: a chain of activations that is put on top of the trampoline to run, and taken off
 * again to yield. Neither copies anything.
 */
public final class CoroutineCommand implements Coroutine {
  private final Dispatcher dispatcher;
  private final NamespaceCommand entry;
  private final Bottom bottom;

  /** The top of its chain, while it is suspended. */
  private @Nullable Activation top;

  /** While it is suspended, its own state; while it runs, that of whoever resumed it. */
  private int otherLevelsUp;

  private @Nullable Coroutine resumer;

  /** While it is suspended, its own depth; while it runs, the depth beneath it. */
  private int depth;

  private int nesting;
  private boolean running;
  private boolean takesManyArguments;
  private boolean deleted;

  public CoroutineCommand(Dispatcher dispatcher, NamespaceNode namespace, String name) {
    this.dispatcher = dispatcher;
    this.bottom = new Bottom();
    this.top = bottom;

    this.entry = namespace.createCommand(name, this);
    entry.onDelete(this::onDelete);
  }

  /** The activation at the bottom of the chain, which the coroutine's last outcome reaches. */
  private final class Bottom extends Activation {
    WordArray call = WordArray.wrap();

    Bottom() {
      super(CallFrame.of(dispatcher.namespaces.global));
    }

    @Override
    public Step begin() {
      throw new IllegalStateException("a coroutine is attached, not begun");
    }

    @Override
    public CallFrame enteredFrame() {
      return frame;
    }

    @Override
    public Step resume(Outcome outcome) {
      dispatcher.errors.logCall(outcome, call);
      detach();
      top = null;
      if (!deleted) {
        entry.delete();
      }
      return outcome;
    }
  }

  public Step start(List<Value> words) {
    NamespaceNode lookup = dispatcher.trampoline.frame().namespace;
    attach();
    bottom.call = WordArray.copyOf(words);
    return dispatcher.interp.control().forward(lookup, bottom.call);
  }

  @Override
  public Step invoke(Interp caller, Words words) throws TclException {
    if (running) {
      throw new TclException(
          "coroutine \"" + words.get(0) + "\" is already running", "TCL", "COROUTINE", "BUSY");
    }
    if (takesManyArguments) {
      return new Resumption(Value.list(words.from(1)));
    }
    if (words.size() > 2) {
      throw words.wrongArgs(1, "?arg?");
    }
    return new Resumption(words.size() == 2 ? words.get(1) : Value.empty());
  }

  private final class Resumption extends Task {
    private final Step first;

    Resumption(Step first) {
      this.first = first;
    }

    @Override
    public Step start(InterpInternals internals) throws TclException {
      dispatcher.trampoline.checkDepth();
      attach();
      return first;
    }
  }

  /** Yields; the step is what the resumer goes on with. */
  public Step suspend(boolean many, Step forResumer) throws TclException {
    if (nesting != dispatcher.trampoline.nesting) {
      throw new TclException("cannot yield: C stack busy", "TCL", "COROUTINE", "CANT_YIELD");
    }
    takesManyArguments = many;
    detach();
    if (deleted) {
      abandon();
    }
    return forResumer;
  }

  private void attach() {
    Trampoline trampoline = dispatcher.trampoline;
    Trampoline.Position now = trampoline.now;
    bottom.caller = now.top;
    now.top = Objects.requireNonNull(top);
    top = null;
    resumer = now.coroutine;
    now.coroutine = this;
    nesting = trampoline.nesting;
    int beneath = trampoline.depth;
    trampoline.depth += depth;
    depth = beneath;
    swapLevelsUp();
    running = true;
  }

  private void detach() {
    Trampoline trampoline = dispatcher.trampoline;
    top = trampoline.now.top;
    trampoline.now.top = Objects.requireNonNull(bottom.caller);
    bottom.caller = null;
    trampoline.now.coroutine = resumer;
    resumer = null;
    int beneath = depth;
    depth = trampoline.depth - beneath;
    trampoline.depth = beneath;
    swapLevelsUp();
    running = false;
  }

  /** The global frame is the only one that coroutines share. */
  private void swapLevelsUp() {
    int levelsUp = bottom.frame.levelsUp;
    bottom.frame.levelsUp = otherLevelsUp;
    otherLevelsUp = levelsUp;
  }

  private void onDelete() {
    deleted = true;
    if (!running && top != null) {
      abandon();
    }
  }

  /** Ends a suspended coroutine. Callbacks see an error that they cannot catch or act on. */
  private void abandon() {
    Trampoline trampoline = dispatcher.trampoline;
    boolean wasAbandoning = dispatcher.safePoints.abandoning;
    attach();
    while (running) {
      Activation newest = trampoline.now.top;
      dispatcher.safePoints.abandoning = newest instanceof CallbackActivation;
      try {
        newest.abandon(
            Completion.error(Value.of("coroutine deleted"), "TCL", "COROUTINE", "DELETED"));
      } catch (TclException | RuntimeException unheard) {
        // Nobody waits for this coroutine's outcome any more.
      } finally {
        dispatcher.safePoints.abandoning = wasAbandoning;
      }
    }
  }

  @Override
  public void inject(List<Value> words) {
    Value kind = Value.of(takesManyArguments ? "yieldto" : "yield");
    Callback injected =
        (in, resumedWith) -> {
          List<Value> call = new ArrayList<>(words);
          call.add(kind);
          call.add(resumedWith.value());
          return resumedWith.isOk() ? callWithin(call) : resumedWith;
        };
    Activation waiting =
        new CallbackActivation(
            dispatcher.trampoline, Objects.requireNonNull(top).frame, Value.empty(), injected);
    waiting.caller = top;
    top = waiting;
  }

  @Override
  public Step probe(List<Value> words) {
    boolean many = takesManyArguments;
    return new Resumption(
        Value.empty()
            .then((in, resumed) -> callWithin(words))
            .then(
                (in, outcome) -> {
                  if (outcome.code() == Outcome.ERROR) {
                    ((Completion) outcome).addContext("(injected coroutine probe command)");
                  }
                  return dispatcher.safePoints.abandoning ? outcome : suspend(many, outcome);
                }));
  }

  /** A call from where the coroutine is suspended. It is no level of {@code info frame}. */
  private Step callWithin(List<Value> words) {
    WordArray call = WordArray.copyOf(words);
    return dispatcher
        .interp
        .control()
        .forward(dispatcher.trampoline.frame().namespace, call)
        .then(
            (in, outcome) -> {
              dispatcher.errors.logCall(outcome, call);
              return outcome;
            });
  }

  @Override
  public CommandEntry entry() {
    return entry;
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public boolean takesManyArguments() {
    return takesManyArguments;
  }
}
