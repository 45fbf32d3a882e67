package org.piniontcl.engine.call;

import java.lang.reflect.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.engine.error.ErrorLog;
import org.piniontcl.engine.error.Location;
import org.piniontcl.engine.error.ScriptOrigin;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.NamedBody;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;

/** A procedure, lambda or method body. */
public abstract class Proc implements Procedure, NamedBody, ScriptOrigin {
  private static final int QUOTED_NAME_LIMIT = 60;

  /** The command that it is, for a {@code proc}. */
  public @Nullable NamespaceCommand entry;

  protected final Parameters parameters;
  protected final Value body;
  private final Dispatcher dispatcher;
  private final @Nullable Location location;

  protected Proc(
      Dispatcher dispatcher, Parameters parameters, Value body, @Nullable Location location) {
    this.dispatcher = dispatcher;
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
      public Step start(InterpInternals internals) throws TclException {
        NamespaceNode home = entry == null ? dispatcher.namespaces.global : entry.namespace();
        return activate(WordArray.of(words), 1, home, null, dispatcher.trampoline.frame());
      }
    };
  }

  @Override
  public Step call(Words words, int skip, Namespace namespace, CallContext context, Frame caller)
      throws TclException {
    return activate(
        WordArray.of(words), skip, (NamespaceNode) namespace, context, (CallFrame) caller);
  }

  @Override
  public @Nullable Location location() {
    return location;
  }

  @Override
  public void adoptedBy(NamespaceCommand command) {
    entry = command;
  }

  /**
   * Makes a call's frame and the activation that will enter it; or, if it needs none, its result.
   */
  public abstract Step activate(
      WordArray words,
      int skip,
      NamespaceNode namespace,
      @Nullable CallContext context,
      CallFrame caller)
      throws TclException;

  /** Leaves the frame, and gives what the call's outcome is to its caller. */
  @Inlined
  public Step leave(CallFrame frame, Outcome outcome) {
    Outcome result = outcome instanceof Value ? outcome : forCaller(frame, (Completion) outcome);
    frame.leave();
    WordArray tailcall = frame.tailcall;
    return tailcall != null && result.isOk() ? tailcall(frame.namespace, tailcall) : result;
  }

  /** The namespace may have been deleted, and even made anew, since the procedure was called. */
  private Step tailcall(NamespaceNode namespace, WordArray words) {
    String name = namespace.qualifiedName();
    NamespaceNode lookup =
        namespace.isDeleted() ? dispatcher.namespaces.global.find(name) : namespace;
    return lookup != null
        ? new TailCall(dispatcher, lookup, words)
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
    String name = Strings.abbreviate(frame.words.get(0).toString(), QUOTED_NAME_LIMIT);
    return error.within("procedure \"" + name + "\"");
  }
}
