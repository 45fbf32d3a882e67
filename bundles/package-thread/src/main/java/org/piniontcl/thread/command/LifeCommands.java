package org.piniontcl.thread.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.piniontcl.api.Default;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.Option;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.thread.model.Blocking;
import org.piniontcl.thread.model.Scripts;
import org.piniontcl.thread.model.TclThread;
import org.piniontcl.thread.model.ThreadFamily;

/** The commands that create, list, configure and end threads. */
public final class LifeCommands {
  private static final List<String> SETTINGS =
      List.of("-eventmark", "-unwindonerror", "-errorstate");

  private final TclThread self;
  private final ThreadFamily family;
  private final InterpFactory factory;

  public LifeCommands(TclThread self, InterpFactory factory) {
    this.self = self;
    this.family = self.family();
    this.factory = factory;
  }

  @TclCommand(value = "thread::create", help = "Starts a thread, and gives its identifier.")
  String create(
      Interp interp,
      @Option("-joinable") boolean joinable,
      @Option("-preserved") boolean preserved,
      @Default("thread::wait") Value script)
      throws TclException {
    TclThread thread = family.create(factory, joinable);
    thread.reserve(preserved ? 1 : 0);
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    thread.start(
        started -> {
          begun.complete(true);
          return runScript(started, script);
        });
    Blocking.get(interp, begun);
    return thread.id();
  }

  private static int runScript(TclThread thread, Value script) {
    TclException error = Scripts.errorOf(thread.evaluate(script));
    if (error != null && !thread.isExiting()) {
      thread.report(error);
    }
    return error == null ? Outcome.OK : Outcome.ERROR;
  }

  @TclCommand(value = "thread::wait", help = "Handles events until this thread is released.")
  void serve(Interp interp) throws TclException {
    while (!self.released().isDone()) {
      try {
        interp.events().runUntil(self.released());
      } catch (TclException stop) {
        // A cancel that can be caught was meant for a script, and found none.
        if (!stop.errorCode().toString().startsWith("TCL CANCEL ICANCEL")) {
          throw stop;
        }
      }
    }
    if (self != family.first()) {
      self.retire();
    }
  }

  @TclCommand(value = "thread::id", help = "Gives this thread's identifier.")
  String id() {
    return self.id();
  }

  @TclCommand(value = "thread::names", help = "Lists the threads.")
  List<String> names() {
    return family.threads().stream().map(TclThread::id).toList();
  }

  @TclCommand(value = "thread::exists", help = "Tells whether a thread exists.")
  boolean exists(String id) throws TclException {
    return family.find(id) != null;
  }

  @TclCommand(value = "thread::preserve", help = "Counts one more user of a thread.")
  int preserve(Optional<String> threadId) throws TclException {
    return named(threadId).reserve(1);
  }

  @TclCommand(
      value = "thread::release",
      usage = "?-wait? ?threadId?",
      help = "Counts one user fewer, and stops a thread that has none.")
  int release(Interp interp, @Option("-wait") boolean waits, Optional<String> threadId)
      throws TclException {
    TclThread thread = named(threadId);
    int users = thread.reserve(-1);
    if (users <= 0 && thread == self) {
      self.stop();
    } else if (users <= 0) {
      thread.stopSoon();
      if (waits) {
        awaitStop(interp, thread);
      }
    }
    return Math.max(users, 0);
  }

  /** A thread that waits in {@code vwait} may never exit, so an answer from it is enough. */
  private void awaitStop(Interp interp, TclThread thread) throws TclException {
    if (!self.ask(interp, thread, Value.empty(), false).isOk()) {
      Blocking.get(interp, thread.exited());
    }
  }

  private TclThread named(Optional<String> id) throws TclException {
    return id.isPresent() ? family.existing(id.get()) : self;
  }

  @TclCommand(value = "thread::unwind", help = "Makes this thread's thread::wait return.")
  void unwind() {
    self.stop();
  }

  @TclCommand(value = "thread::exit", help = "Ends this thread at once.")
  Step exit(@Default("666") int status) throws TclException {
    if (self == family.first()) {
      return Step.invoke(List.of(Value.of("::exit"), Value.of(status)));
    }
    self.exit(status);
    throw new TclException("thread exited");
  }

  @TclCommand(value = "thread::join", help = "Waits for a joinable thread, and gives its status.")
  int join(Interp interp, String id) throws TclException {
    return Blocking.get(interp, family.claimForJoining(id, self).exited());
  }

  @TclCommand(
      value = "thread::cancel",
      usage = "?-unwind? id ?result?",
      help = "Cancels the script that a thread is evaluating.")
  void cancel(@Option("-unwind") boolean unwind, String id, Optional<String> result)
      throws TclException {
    TclThread thread = family.existing(id);
    thread.top().cancel(result.orElse(null), unwind);
    if (unwind && thread != family.first()) {
      thread.stop();
    }
  }

  @TclCommand(value = "thread::errorproc", help = "Names the handler of errors in other threads.")
  Value errorProc(Optional<Value> proc) {
    if (proc.isEmpty()) {
      return family.errorCommand();
    }
    family.setErrorCommand(self, proc.get());
    return Value.empty();
  }

  @TclCommand(value = "thread::configure", help = "Reads or sets a thread's options.")
  Value configure(Words words) throws TclException {
    if (words.size() < 2 || (words.size() > 3 && words.size() % 2 != 0)) {
      // Scripts compare this text, and Tcl's own has the misspelling.
      throw words.wrongArgs(1, "threadlId ?optionName? ?value? ?optionName value?...");
    }
    TclThread.Settings settings = family.existing(words.get(1).toString()).settings();
    if (words.size() == 3) {
      return get(settings, words.get(2).toString());
    }
    for (int i = 2; i < words.size(); i += 2) {
      set(settings, words.get(i).toString(), words.get(i + 1));
    }
    Map<String, Value> all = new LinkedHashMap<>();
    for (String name : words.size() == 2 ? SETTINGS : List.<String>of()) {
      all.put(name, get(settings, name));
    }
    return Value.dict(all);
  }

  private static Value get(TclThread.Settings settings, String name) throws TclException {
    return switch (name) {
      case "-eventmark" -> Value.of(settings.eventMark);
      case "-unwindonerror" -> Value.of(settings.unwindsOnError);
      case "-errorstate" -> Value.of(settings.inError);
      default -> throw badSetting(name);
    };
  }

  private static void set(TclThread.Settings settings, String name, Value value)
      throws TclException {
    switch (name) {
      case "-eventmark" -> settings.eventMark = value.asInt();
      case "-unwindonerror" -> settings.unwindsOnError = value.asBoolean();
      case "-errorstate" -> settings.inError = value.asBoolean();
      default -> throw badSetting(name);
    }
  }

  private static TclException badSetting(String name) {
    return new TclException(
        "bad option \"" + name + "\", should be one of -eventmark, -unwindonerror or -errorstate");
  }
}
