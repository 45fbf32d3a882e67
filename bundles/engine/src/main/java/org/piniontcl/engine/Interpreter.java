package org.piniontcl.engine;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Channels;
import org.piniontcl.api.internal.CommandEntry;
import org.piniontcl.api.internal.Control;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.FaultLog;
import org.piniontcl.api.internal.Frame;
import org.piniontcl.api.internal.HiddenCommands;
import org.piniontcl.api.internal.Host;
import org.piniontcl.api.internal.Introspection;
import org.piniontcl.api.internal.Limiter;
import org.piniontcl.api.internal.Names;
import org.piniontcl.api.internal.Namespace;
import org.piniontcl.api.internal.Procedure;
import org.piniontcl.api.internal.Supervisor;
import org.piniontcl.api.internal.Turns;
import org.piniontcl.api.internal.Variable;
import org.piniontcl.api.internal.WordArray;
import org.piniontcl.api.internal.command.AnnotatedCommands;
import org.piniontcl.parser.Token;

/** One interpreter: its parts, and the way in for embedders and commands. */
final class Interpreter implements Core {
  final Gate gate;
  final SafePoints safePoints = new SafePoints(this);
  final CommandTables commands = new CommandTables(this);
  final ErrorLog errors = new ErrorLog(this);
  final NamespaceNode globalNamespace = new NamespaceNode(this, null, "");
  final CallFrame globalFrame = new CallFrame(globalNamespace, null, WordArray.wrap(), null);
  final Trampoline trampoline = new Trampoline(this, globalFrame);
  final Dispatcher dispatcher = new Dispatcher(this);
  final Steps steps = new Steps(this);
  final Inspector inspector = new Inspector(this);
  final GeneratedCode generated = new GeneratedCode();
  final AbsoluteNames absoluteNames = new AbsoluteNames();
  final Parking parking = new Parking();
  final JavaFailures failures;
  boolean directOnly;

  private final Host host;
  private final @Nullable Interpreter parent;
  private final Consumer<Core> installer;
  private final List<Interpreter> children = new CopyOnWriteArrayList<>();
  private final Map<Class<?>, Object> services = new HashMap<>();
  private final Deque<Runnable> closeActions = new ArrayDeque<>();
  private @Nullable Supervisor supervisor;
  private volatile boolean safe;
  private volatile boolean closed;
  private boolean dismantled;
  private boolean outputFinished;
  private boolean interrupted;

  private Interpreter(
      Host host,
      @Nullable Interpreter parent,
      boolean safe,
      Consumer<Core> installer,
      FaultLog log) {
    this.failures = new JavaFailures(this, log);
    this.host = host;
    this.parent = parent;
    this.safe = safe;
    this.installer = installer;
    this.gate = parent == null ? new Gate() : parent.gate;
  }

  static Core create(InterpOptions options, Consumer<Core> installer, FaultLog log) {
    return new Interpreter(new Host(options), null, options.isSafe(), installer, log).install();
  }

  @Override
  public Core createChild(boolean makeSafe) {
    Interpreter child = new Interpreter(host, this, makeSafe || safe, installer, failures.log);
    child.trampoline.recursionLimit = trampoline.recursionLimit;
    child.directOnly = directOnly;
    children.add(child);
    return child.install();
  }

  private Core install() {
    gate.enter();
    try {
      gate.join(safePoints);
      installer.accept(this);
      return this;
    } finally {
      gate.exit();
    }
  }

  @Override
  public Value eval(String script, EvalFlag... flags) throws TclException {
    return evaluate(steps.script(Value.of(script), true), flags);
  }

  @Override
  public Value eval(Value script, EvalFlag... flags) throws TclException {
    return evaluate(steps.script(script, List.of(flags).contains(EvalFlag.DIRECT)), flags);
  }

  @Override
  public Value evalFile(Path file) throws TclException {
    return evaluate(new SourceFile.Reading(file, null));
  }

  @Override
  public Value evalFile(Path file, String encoding) throws TclException {
    return evaluate(new SourceFile.Reading(file, encoding));
  }

  @Override
  public Value invoke(List<Value> words, EvalFlag... flags) throws TclException {
    return evaluate(Step.invoke(words), flags);
  }

  @Override
  public Value evalTokens(List<Token> tokens) throws TclException {
    return evaluate(steps.substitute(tokens));
  }

  private Value evaluate(Step step, EvalFlag... flags) throws TclException {
    boolean global = List.of(flags).contains(EvalFlag.GLOBAL);
    return run(global ? steps.inFrame(globalFrame, step) : step, true).orThrow();
  }

  @Override
  public Outcome run(Step step) {
    return gate.isHeldPlainly() && trampoline.nesting > 0 && !closed
        ? conclude(trampoline.run(step), false)
        : run(step, false);
  }

  private Outcome conclude(Outcome ended, boolean atTopLevel) {
    SafePoints.Stop exit = safePoints.exiting();
    if (exit != null) {
      return exit.toException().outcome();
    }
    Outcome outcome = atTopLevel ? ErrorLog.atTopLevel(ended) : ended;
    errors.record(outcome);
    return outcome;
  }

  /** With {@code settle}, the outermost evaluation ends only in a value or an error. */
  private Outcome run(Step step, boolean settle) {
    gate.enter();
    boolean outermost = trampoline.nesting == 0;
    try {
      if (closed) {
        return deleted().outcome();
      }
      if (outermost) {
        becomeBusy();
      }
      return conclude(trampoline.run(step), outermost && settle);
    } finally {
      try {
        if (outermost) {
          becomeIdle();
        }
      } finally {
        gate.exit();
      }
    }
  }

  private void becomeBusy() {
    safePoints.reset();
    trampoline.depth = -1; // The outermost script is not itself a nested one.
    if (supervisor != null) {
      supervisor.evaluationBegins();
    }
  }

  private void becomeIdle() {
    if (supervisor != null) {
      supervisor.evaluationEnds();
    }
    safePoints.reset();
    if (gate.isOutermost()) {
      gate.reserve.release();
    }
    if (closed || (parent == null && safePoints.exiting() != null)) {
      close();
    }
    if (interrupted) {
      interrupted = false;
      Thread.currentThread().interrupt();
    }
  }

  /** Cancels the evaluation, and gives the thread its interrupt back when that has ended. */
  void noteInterrupt() {
    interrupted = true;
    cancel("eval interrupted", true);
  }

  private <T, E extends Exception> T inside(Turns.Work<T, E> work) throws E {
    return turns().exclusively(work);
  }

  private Variable liveVariable(String name) throws TclException {
    if (dismantled) {
      throw deleted();
    }
    return variable(name);
  }

  @Override
  public Value getVariable(String name) throws TclException {
    return inside(() -> liveVariable(name).get());
  }

  @Override
  public Value setVariable(String name, Value value) throws TclException {
    Objects.requireNonNull(value, "value");
    return inside(() -> liveVariable(name).set(value));
  }

  @Override
  public boolean unsetVariable(String name) throws TclException {
    return inside(() -> liveVariable(name).unset(false));
  }

  @Override
  public boolean hasVariable(String name) {
    return inside(() -> variable(name).exists());
  }

  @Override
  public CommandEntry createCommand(String name, Command command) {
    gate.enter();
    try {
      if (closed) {
        throw new IllegalStateException("the interpreter is closed");
      }
      NamespaceNode home =
          Names.isQualified(name) ? namespace().make(Names.holder(name)) : globalNamespace;
      return home.createCommand(Names.tail(name), Objects.requireNonNull(command, "command"));
    } finally {
      gate.exit();
    }
  }

  @Override
  public CommandToken createCommand(String name, Command command, Runnable onDelete) {
    return inside(
        () -> {
          CommandEntry entry = createCommand(name, command);
          entry.onDelete(onDelete);
          return entry;
        });
  }

  @Override
  public void createCommands(Object annotated) {
    gate.enter();
    try {
      AnnotatedCommands.create(this, annotated);
    } finally {
      gate.exit();
    }
  }

  @Override
  public Optional<CommandToken> findCommand(String name) {
    return inside(() -> Optional.<CommandToken>ofNullable(namespace().resolveCommand(name)));
  }

  @Override
  public CompletableFuture<Value> submit(Step step) {
    CompletableFuture<Value> result = new CompletableFuture<>();
    post(
        () -> {
          try {
            result.complete(ErrorLog.atTopLevel(run(steps.inFrame(globalFrame, step))).orThrow());
          } catch (TclException error) {
            result.completeExceptionally(error);
          }
        });
    return result;
  }

  @Override
  public void cancel() {
    cancel(null, true);
  }

  @Override
  public void cancel(@Nullable String message, boolean unwind) {
    demand(SafePoints.Stop.cancel(message, unwind));
    gate.alert();
  }

  @Override
  public TclException exit(int status) {
    root().finishOutput();
    SafePoints.Stop exit = SafePoints.Stop.exit(status);
    root().demand(exit);
    return exit.toException();
  }

  /** Lets scripted channels and transforms give up their output, once, while scripts still run. */
  private void finishOutput() {
    Channels channels = service(Channels.class);
    if (channels != null && !outputFinished && !closed) {
      outputFinished = true;
      channels.finishScripted();
    }
  }

  private void demand(SafePoints.Stop stop) {
    safePoints.demand(stop);
    gate.loans.interrupt(this);
    for (Interpreter child : children) {
      child.demand(stop);
    }
  }

  @Override
  public void close() {
    if (parent == null && !closed) {
      gate.post(this::finishOutput);
    }
    closed = true;
    safePoints.attention = true;
    if (!gate.isInside() && gate.isBusy()) {
      cancel("the interpreter was closed", true);
    }
    gate.enter();
    try {
      commands.invalidateInlined();
      for (Interpreter child : children) {
        child.close();
      }
      // An evaluation that closed its own interpreter still needs it: the last one out returns
      // here.
      if (trampoline.nesting == 0 && !dismantled) {
        dismantle();
      }
    } finally {
      gate.exit();
    }
  }

  private void dismantle() {
    dismantled = true;
    globalNamespace.delete();
    commands.deleteHidden();
    while (!closeActions.isEmpty()) {
      closeActions.pop().run();
    }
    services.clear();
    gate.part(safePoints);
    if (parent != null) {
      parent.children.remove(this);
    }
  }

  static TclException deleted() {
    String message = "attempt to call eval in deleted interpreter";
    return new TclException(message, "TCL", "IDELETE", message);
  }

  Interpreter root() {
    Interpreter root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    return root;
  }

  @Override
  public boolean caught(Outcome outcome) {
    if (outcome.isOk()) {
      return true;
    }
    if (!safePoints.allowsCatching()) {
      return false;
    }
    errors.record(outcome);
    return true;
  }

  @Override
  public void setLimiter(@Nullable Limiter limiter) {
    safePoints.setLimiter(limiter);
    commands.invalidateInlined();
  }

  @Override
  public void setSupervisor(Supervisor replacement) {
    supervisor = replacement;
  }

  @Override
  public Procedure newProcedure(Value parameters, Value body) throws TclException {
    return new Proc(this, Parameters.parse(parameters), body, inspector.locate(body));
  }

  @Override
  public <T> @Nullable T service(Class<T> type) {
    return type.cast(services.get(type));
  }

  @Override
  public <T> void provide(Class<T> type, @Nullable T service) {
    if (type == CodeGenerator.class) {
      generated.setGenerator((CodeGenerator) service);
    }
    if (service == null) {
      services.remove(type);
    } else {
      services.put(type, service);
    }
  }

  @Override
  public boolean isSafe() {
    return safe;
  }

  @Override
  public void markTrusted() {
    safe = false;
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public Frame frame() {
    trampoline.disturb();
    return trampoline.frame();
  }

  @Override
  public Frame globalFrame() {
    return globalFrame;
  }

  @Override
  public NamespaceNode namespace() {
    return trampoline.frame().namespace;
  }

  @Override
  public Namespace globalNamespace() {
    return globalNamespace;
  }

  @Override
  public Control control() {
    return steps;
  }

  @Override
  public Introspection introspection() {
    return inspector;
  }

  @Override
  public HiddenCommands hiddenCommands() {
    return commands;
  }

  @Override
  public Value optionsOf(Outcome outcome) {
    return errors.optionsOf(outcome);
  }

  @Override
  public void safePoint() throws TclException {
    safePoints.check();
  }

  @Override
  public Turns turns() {
    return new GateTurns(this);
  }

  @Override
  public void post(Runnable action) {
    gate.post(action);
  }

  @Override
  public @Nullable Runnable setWaker(@Nullable Runnable waker) {
    return gate.setWaker(waker);
  }

  @Override
  public int recursionLimit() {
    return trampoline.recursionLimit;
  }

  @Override
  public void setRecursionLimit(int limit) {
    trampoline.recursionLimit = limit;
  }

  @Override
  public void setDirectOnly(boolean onlyDirect) {
    directOnly = onlyDirect;
  }

  @Override
  public void invalidateInlinedCommands() {
    commands.invalidateInlined();
  }

  @Override
  public Host host() {
    return host;
  }

  @Override
  public @Nullable Core parent() {
    return parent;
  }

  @Override
  public void onClose(Runnable action) {
    closeActions.push(action);
  }
}
