package org.piniontcl.thread.model;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Channel;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** What scripts know as a thread: a top-level interpreter, its children, and their mailbox. */
public final class TclThread {
  private static final AtomicLong LAST_NUMBER = new AtomicLong();

  private final ThreadFamily family;
  private final Interp top;
  private final String id =
      "tid0x" + Long.toHexString(0x100000000000L + LAST_NUMBER.incrementAndGet());
  private final Mailbox mailbox = new Mailbox();
  private final Step delivery = Value.empty().then((interp, nothing) -> deliverNext());
  private final CompletableFuture<Boolean> released = new CompletableFuture<>();
  private final CompletableFuture<Integer> exited = new CompletableFuture<>();
  private final Spinner spinner = new Spinner();
  private final Settings settings = new Settings();

  /** The first interpreter here to have required the package, which gets the messages. */
  private volatile @Nullable Interp main;

  private volatile @Nullable Integer exitStatus;
  private volatile boolean releaseAfterMessage;
  private volatile @Nullable Thread runner;
  private int reservations;

  /** What {@code thread::configure} sets. */
  public static final class Settings {
    public volatile int eventMark;
    public volatile boolean unwindsOnError;
    public volatile boolean inError;
  }

  TclThread(ThreadFamily family, Interp top) {
    this.family = family;
    this.top = top;
  }

  public String id() {
    return id;
  }

  public ThreadFamily family() {
    return family;
  }

  public Interp top() {
    return top;
  }

  public Settings settings() {
    return settings;
  }

  /** Hears that one of its interpreters has required the package. */
  public void welcome(Interp interp) {
    if (main == null) {
      main = interp;
    }
  }

  public void forget(Interp interp) {
    if (main == interp) {
      main = null;
    }
  }

  /** Runs the body on a new Java thread, and then closes the interpreter. It gives the status. */
  public void start(ToIntFunction<TclThread> body) throws TclException {
    Thread thread = family.javaThreads().create("pinion-" + id, () -> live(body));
    runner = thread;
    try {
      thread.start();
    } catch (OutOfMemoryError refused) {
      end(1);
      throw new TclException("can't create a new thread");
    }
  }

  private void live(ToIntFunction<TclThread> body) {
    int status = 1;
    try {
      status = body.applyAsInt(this);
    } finally {
      end(Objects.requireNonNullElse(exitStatus, status));
    }
  }

  void end(int status) {
    try {
      retire();
      top.close();
    } finally {
      exited.complete(status);
      family.ended(this);
    }
  }

  /** Goes out of the list of threads, and takes no more messages. */
  public void retire() {
    family.unlist(this);
    mailbox.close().forEach(Message::dropped);
  }

  /** Completes with the exit status, once the interpreter is closed. */
  public CompletableFuture<Integer> exited() {
    return exited;
  }

  boolean isCurrent() {
    return runner == Thread.currentThread();
  }

  /** Evaluates a script on a thread that has no evaluation under way. */
  public Outcome evaluate(Value script) {
    try {
      return top.eval(script);
    } catch (TclException error) {
      error.exitStatus().ifPresent(family::exit);
      return error.outcome();
    }
  }

  /** Whether {@code exit}, {@code thread::exit} or its host is ending it, which is no failure. */
  public boolean isExiting() {
    return exitStatus != null || top.isClosed() || family.hasEnded();
  }

  /** Unwinds whatever it is evaluating, and ends it. */
  public void exit(int status) {
    exitStatus = status;
    stop();
    top.cancel();
  }

  /** Changes the count of its users, and gives the new one. */
  public synchronized int reserve(int change) {
    reservations += change;
    return reservations;
  }

  /** Makes {@code thread::wait} return. */
  public void stop() {
    released.complete(true);
  }

  /**
   * As {@link #stop}, from another thread. A script that was sent to it while it was idle still
   * runs, as it does wherever threads wake quickly.
   */
  public void stopSoon() {
    family.unlist(this);
    synchronized (mailbox) {
      releaseAfterMessage = mailbox.isUnopened();
    }
    if (!releaseAfterMessage) {
      stop();
    }
  }

  public CompletableFuture<Boolean> released() {
    return released;
  }

  /** From any thread. A thread that has ended drops the message. */
  public void send(Message message, boolean atHead) {
    if (mailbox.add(message, atHead)) {
      top.events().post(delivery);
    } else {
      message.dropped();
    }
  }

  /** On its own thread: has another thread do a step, and waits for that, handling no events. */
  public Outcome ask(Interp interp, TclThread target, Step step, boolean atHead)
      throws TclException {
    Request request = new Request(step);
    target.send(request, atHead);
    spinner.spinUntil(request.reply()::isDone);
    return Blocking.get(interp, request.reply());
  }

  /** Holds back a sender while more messages are unfinished here than {@code -eventmark} allows. */
  public void throttle(Interp sender) throws TclException {
    if (settings.eventMark > 0) {
      Blocking.until(
          sender, mailbox, () -> settings.eventMark <= 0 || mailbox.hasAtMost(settings.eventMark));
    }
  }

  /** On its own thread: runs the messages that are waiting now. */
  public void deliverWaiting() {
    for (int left = mailbox.waiting(); left > 0; left--) {
      top.run(delivery);
    }
  }

  /** Runs a step at global level in the main interpreter, on its own thread. */
  public Outcome runInMain(Step step) {
    return Objects.requireNonNullElse(main, top).run(step);
  }

  private Step deliverNext() {
    Message message = mailbox.take();
    if (message == null) {
      return Value.empty();
    }
    if (releaseAfterMessage) {
      stop();
    }
    Step work = Value.empty().then((interp, nothing) -> message.start(interp));
    return (main == top ? work : runInMain(work))
        .then((interp, outcome) -> finish(message, outcome));
  }

  private Step finish(Message message, Outcome outcome) {
    mailbox.finish();
    TclException error = Scripts.errorOf(outcome);
    boolean calledExit = error != null && error.exitStatus().isPresent();
    if (calledExit || isExiting()) {
      message.dropped();
      return calledExit ? outcome : Value.empty();
    }
    if (error != null && settings.unwindsOnError) {
      settings.inError = true;
      family.unlist(this);
      stop();
    }
    message.finished(outcome);
    spinner.spinUntil(mailbox::hasWaiting);
    return Value.empty();
  }

  /** On its own thread: tells of an error that no script is waiting for. */
  public void report(TclException error) {
    if (!family.report(this, error.errorInfo())) {
      String text = "Error from thread " + id + "\n" + error.errorInfo();
      // The evaluation may be unwinding, so no command can be used to print.
      try {
        Channel errors = top.channel("stderr");
        errors.write(StandardCharsets.UTF_8.encode(text + System.lineSeparator()));
        errors.flush();
      } catch (TclException noChannel) {
        // This was the last resort.
      }
    }
  }
}
