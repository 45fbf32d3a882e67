package org.piniontcl.engine;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Channel;
import org.piniontcl.api.Command;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.EventLoop;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Registration;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.VariableListener;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.engine.access.InterpreterLock;
import org.piniontcl.engine.access.LockedAccess;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.access.StopRequest;
import org.piniontcl.engine.bytecode.BytecodeEvaluator;
import org.piniontcl.engine.bytecode.Programs;
import org.piniontcl.engine.call.Dispatcher;
import org.piniontcl.engine.call.Parameters;
import org.piniontcl.engine.direct.DirectEvaluator;
import org.piniontcl.engine.error.ErrorLog;
import org.piniontcl.engine.error.Locator;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.CommandTables;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.namespace.NamespaceTree;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.engine.tiering.GeneratedCode;
import org.piniontcl.engine.trampoline.JavaFailures;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.parser.Token;
import org.piniontcl.parser.internal.LongWork;
import org.piniontcl.spi.binding.AnnotatedCommands;
import org.piniontcl.spi.host.FaultLog;
import org.piniontcl.spi.host.Host;
import org.piniontcl.spi.interp.Control;
import org.piniontcl.spi.interp.EvaluationListener;
import org.piniontcl.spi.interp.HiddenCommands;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Introspection;
import org.piniontcl.spi.interp.Limiter;
import org.piniontcl.spi.interp.ThreadAccess;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.service.Channels;
import org.piniontcl.spi.text.Names;

/** One interpreter: it wires its parts together, and is the way in for embedders and commands. */
final class Interpreter implements InterpInternals {
  private final InterpreterLock lock;
  private final SafePoints safePoints;
  private final JavaFailures failures;
  private final CommandTables commands;
  private final NamespaceNode globalNamespace;
  private final CallFrame globalFrame;
  private final Trampoline trampoline;
  private final ErrorLog errors;
  private final Locator locator;
  private final GeneratedCode generated;
  private final BytecodeEvaluator bytecode;
  private final Steps steps;
  private final Inspector inspector;

  private final Host host;
  private final @Nullable Interpreter parent;
  private final Consumer<InterpInternals> installer;
  private final List<Interpreter> children = new CopyOnWriteArrayList<>();
  private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();
  private final Deque<Runnable> closeActions = new ArrayDeque<>();
  private volatile boolean safe;
  @Nullable EvaluationListener supervisor;

  /** How often {@link #cancel()} has been called. */
  final AtomicInteger cancellations = new AtomicInteger();

  private boolean dismantled;
  private boolean outputFinished;
  private boolean interrupted;

  private Interpreter(
      Host host,
      @Nullable Interpreter parent,
      boolean safe,
      Consumer<InterpInternals> installer,
      FaultLog log) {

    this.host = host;
    this.parent = parent;
    this.safe = safe;
    this.installer = installer;
    this.lock = parent == null ? new InterpreterLock() : parent.lock;

    // From the lowest layer to the highest.
    Callbacks callbacks = new Callbacks();
    safePoints = new SafePoints(lock, callbacks);
    commands = new CommandTables(safePoints, callbacks);
    NamespaceTree namespaces = new NamespaceTree(this, lock, commands, callbacks);
    globalNamespace = namespaces.global;
    globalFrame = CallFrame.of(globalNamespace);
    failures = new JavaFailures(safePoints, lock.heap.reserve, log);
    trampoline = new Trampoline(this, failures, globalFrame);
    errors = new ErrorLog(trampoline, safePoints, globalFrame);
    locator = new Locator(trampoline, parent == null ? null : parent.locator);
    Dispatcher dispatcher = new Dispatcher(trampoline, safePoints, errors, failures, namespaces);
    generated = new GeneratedCode(trampoline, safePoints, failures);
    bytecode =
        new BytecodeEvaluator(
            new DirectEvaluator(trampoline, dispatcher, errors),
            new Programs(namespaces, trampoline, generated));
    steps = new Steps(bytecode);
    inspector = new Inspector(bytecode, locator);
  }

  /** What the lower layers need of the higher ones. */
  private final class Callbacks
      implements SafePoints.Listener, CommandTables.Listener, NamespaceTree.FrameFactory {
    @Override
    public void polled() {
      trampoline.rejuvenate();
    }

    @Override
    public void interrupted() {
      root().noteInterrupt();
    }

    @Override
    public void namesChanging() {
      trampoline.disturb();
    }

    @Override
    public void linkedCommandChanged(NamespaceCommand command) {
      generated.dropCallersOf(command);
    }

    @Override
    public Frame frameOf(NamespaceNode namespace) {
      return new CallFrame(namespace, null, WordArray.wrap(), null);
    }
  }

  static InterpInternals create(
      InterpOptions options, Consumer<InterpInternals> installer, FaultLog log) {
    return new Interpreter(new Host(options), null, options.isSafe(), installer, log).install();
  }

  @Override
  public InterpInternals createChild(boolean makeSafe) {
    Interpreter child = new Interpreter(host, this, makeSafe || safe, installer, failures.log);
    child.trampoline.recursionLimit = trampoline.recursionLimit;
    child.bytecode.directOnly = bytecode.directOnly;
    children.add(child);
    return child.install();
  }

  private InterpInternals install() {
    lock.enter();
    try {
      lock.register(safePoints);
      installer.accept(this);
      return this;
    } finally {
      lock.exit();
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
    return evaluate(new FileReading(steps, file, null));
  }

  @Override
  public Value evalFile(Path file, String encoding) throws TclException {
    return evaluate(new FileReading(steps, file, encoding));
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
    return lock.isHeldPlainly() && trampoline.nesting > trampoline.idleNesting && !isClosed()
        ? conclude(runSupervised(step), false)
        : run(step, false);
  }

  /** Runs the step with this interpreter, of all its family, as the one that stops long work. */
  private Outcome runSupervised(Step step) {
    SafePoints outer = lock.running;
    if (outer == safePoints) {
      return trampoline.run(step);
    }
    lock.running = safePoints;
    try {
      return trampoline.run(step);
    } finally {
      lock.running = outer;
    }
  }

  private Outcome conclude(Outcome ended, boolean atTopLevel) {
    StopRequest exit = safePoints.exiting();
    if (exit != null) {
      return exit.toException().outcome();
    }
    Outcome outcome = atTopLevel ? ErrorLog.atTopLevel(ended) : ended;
    errors.record(outcome);
    return outcome;
  }

  /** With {@code settle}, the outermost evaluation ends only in a value or an error. */
  private Outcome run(Step step, boolean settle) {
    lock.enter();
    boolean outermost = trampoline.nesting == trampoline.idleNesting;
    LongWork.Supervisor outer = LongWork.supervise(lock);
    try {
      if (isClosed()) {
        return SafePoints.closedError().outcome();
      }
      if (outermost) {
        becomeBusy();
      }
      return conclude(runSupervised(step), outermost && settle);
    } finally {
      try {
        if (outermost) {
          becomeIdle();
        }
      } finally {
        LongWork.supervise(outer);
        lock.exit();
      }
    }
  }

  private void becomeBusy() {
    safePoints.reset();
    lock.heap.reserve.resume();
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
    if (lock.isOutermost()) {
      lock.heap.rest();
    }
    if (isClosed() || (parent == null && safePoints.exiting() != null)) {
      close();
    }
    if (interrupted) {
      interrupted = false;
      Thread.currentThread().interrupt();
    }
  }

  /** Cancels the evaluation, and gives the thread its interrupt back when that has ended. */
  private void noteInterrupt() {
    interrupted = true;
    cancel("eval interrupted", true);
  }

  private <T, E extends Exception> T inside(ThreadAccess.Work<T, E> work) throws E {
    return turns().exclusively(work);
  }

  private Variable liveVariable(String name) throws TclException {
    if (dismantled) {
      throw SafePoints.closedError();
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
  public Registration traceVariable(
      String name, Set<VariableListener.Access> accesses, VariableListener listener)
      throws TclException {
    return inside(
        () ->
            new ListenerTrace(this, failures, accesses, listener).attach(liveVariable(name), name));
  }

  @Override
  public Map<String, Value> getArray(String name) throws TclException {
    return inside(() -> ScopeAccess.getArray(liveVariable(name)));
  }

  @Override
  public void setArray(String name, Map<String, Value> elements) throws TclException {
    inside(() -> ScopeAccess.setArray(liveVariable(name), elements));
  }

  @Override
  public String currentNamespace() {
    return inside(() -> namespace().qualifiedName());
  }

  @Override
  public void createNamespace(String name) throws TclException {
    inside(() -> liveNamespace().findOrCreate(name));
  }

  @Override
  public void deleteNamespace(String name) throws TclException {
    inside(() -> ScopeAccess.deleteNamespace(liveNamespace(), name));
  }

  private Namespace liveNamespace() throws TclException {
    if (dismantled) {
      throw SafePoints.closedError();
    }
    return frame().namespace();
  }

  @Override
  public CommandEntry createCommand(String name, Command command) {
    lock.enter();
    try {
      if (isClosed()) {
        throw new IllegalStateException("the interpreter is closed");
      }
      NamespaceNode home =
          Names.isQualified(name) ? namespace().make(Names.holder(name)) : globalNamespace;
      return home.createCommand(Names.tail(name), Objects.requireNonNull(command, "command"));
    } finally {
      lock.exit();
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
    lock.enter();
    try {
      AnnotatedCommands.create(this, annotated);
    } finally {
      lock.exit();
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
  public EventLoop events() {
    return new EventAccess(this, lock, trampoline);
  }

  @Override
  public Channel channel(String name) throws TclException {
    return inside(() -> Channels.of(this).lookUp(name));
  }

  @Override
  public Channel createChannel(ByteChannel bytes) throws TclException {
    return inside(() -> Channels.of(this).open(bytes));
  }

  @Override
  public Channel createChannel(@Nullable InputStream in, @Nullable OutputStream out)
      throws TclException {
    return inside(() -> Channels.of(this).open(in, out));
  }

  @Override
  public void cancel() {
    cancellations.incrementAndGet();
    cancel(null, true);
  }

  @Override
  public void cancel(@Nullable String message, boolean unwind) {
    demand(StopRequest.cancel(message, unwind));
    lock.alert();
  }

  @Override
  public TclException exit(int status) {
    root().finishOutput();
    StopRequest exit = StopRequest.exit(status);
    root().demand(exit);
    return exit.toException();
  }

  /** Lets scripted channels and transforms give up their output, once, while scripts still run. */
  private void finishOutput() {
    Channels channels = service(Channels.class);
    if (channels != null && !outputFinished && !isClosed()) {
      outputFinished = true;
      channels.finishScripted();
    }
  }

  private void demand(StopRequest stop) {
    safePoints.demand(stop);
    lock.callbacks.interrupt(this);
    for (Interpreter child : children) {
      child.demand(stop);
    }
  }

  @Override
  public void close() {
    if (parent == null && !isClosed()) {
      lock.post(this::finishOutput);
    }
    safePoints.close();
    if (!lock.isInside() && lock.isBusy()) {
      cancel("the interpreter was closed", true);
    }
    lock.enter();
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
      lock.exit();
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
    lock.unregister(safePoints);
    if (parent != null) {
      parent.children.remove(this);
    }
  }

  private Interpreter root() {
    Interpreter root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    return root;
  }

  @Override
  public boolean caught(Outcome outcome) {
    return errors.caught(outcome);
  }

  @Override
  public void setLimiter(@Nullable Limiter limiter) {
    safePoints.setLimiter(limiter);
    commands.invalidateInlined();
  }

  @Override
  public void setSupervisor(EvaluationListener replacement) {
    supervisor = replacement;
  }

  @Override
  public Procedure newProcedure(Value parameters, Value body) throws TclException {
    return bytecode.newProcedure(Parameters.parse(parameters), body, locator.locate(body));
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
    return safePoints.isClosed();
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
    return trampoline.optionsOf(outcome);
  }

  @Override
  public void safePoint() throws TclException {
    safePoints.check();
  }

  @Override
  public ThreadAccess turns() {
    return new LockedAccess(lock, this);
  }

  @Override
  public void post(Runnable action) {
    lock.post(action);
  }

  @Override
  public @Nullable Runnable setWaker(@Nullable Runnable waker) {
    return lock.setWaker(waker);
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
    bytecode.directOnly = onlyDirect;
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
  public @Nullable InterpInternals parent() {
    return parent;
  }

  @Override
  public void onClose(Runnable action) {
    closeActions.push(action);
  }
}
