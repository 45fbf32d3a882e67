package org.piniontcl.thread.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Installer;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/**
 * What stands in for a process: a top-level interpreter, the threads that it or they created, and
 * all that these share. Two sessions of one host are two families, and see nothing of each other.
 */
public final class ThreadFamily {
  /** How long its end waits for threads that are stuck where no cancel reaches. */
  private static final long PATIENCE_MILLIS = 2000;

  private static final long CANCEL_INTERVAL_MILLIS = 20;

  private record ErrorHandler(TclThread thread, Value command) {}

  private final TclThread first;
  private final Consumer<TclThread> introduction;
  private final JavaThreads javaThreads = new JavaThreads();
  private final Map<Class<?>, Object> parts = new ConcurrentHashMap<>();

  /** Those that scripts can name, oldest first. */
  private final Map<String, TclThread> listed = new LinkedHashMap<>();

  private final Map<String, TclThread> joinable = new HashMap<>();

  /** Those that it created and whose interpreters are open. */
  private final Set<TclThread> running = new HashSet<>();

  private volatile @Nullable ErrorHandler errorHandler;
  private volatile boolean ended;

  /** Something that the threads share, and that must be released with them. */
  public interface Resource {
    void release();
  }

  /**
   * Makes a family of one.
   *
   * @param introduction is told of each new thread before that requires the package
   */
  public ThreadFamily(Installer firstInstaller, Consumer<TclThread> introduction) {
    this.first = new TclThread(this, firstInstaller.interp());
    this.introduction = introduction;
    listed.put(first.id(), first);
  }

  public TclThread first() {
    return first;
  }

  JavaThreads javaThreads() {
    return javaThreads;
  }

  /** The one object of a type that its threads share. */
  public <T> T part(Class<T> type, Supplier<T> maker) {
    return type.cast(parts.computeIfAbsent(type, absent -> maker.get()));
  }

  /** A thread with a new interpreter that has the package. The caller must start it. */
  public TclThread create(InterpFactory factory, boolean isJoinable) throws TclException {
    TclThread thread;
    try {
      thread = new TclThread(this, factory.create());
    } catch (IllegalStateException closing) {
      throw new TclException("can't create a new thread: " + closing.getMessage());
    }
    try {
      introduction.accept(thread);
      Scripts.call(thread.top(), "::package", Value.of("require"), Value.of("Thread"));
      enlist(thread, isJoinable);
      return thread;
    } catch (TclException failure) {
      thread.end(1);
      throw new TclException("can't create a new thread: " + failure.getMessage());
    }
  }

  private synchronized void enlist(TclThread thread, boolean isJoinable) throws TclException {
    if (ended) {
      throw new TclException("the application is ending");
    }
    running.add(thread);
    listed.put(thread.id(), thread);
    if (isJoinable) {
      joinable.put(thread.id(), thread);
    }
  }

  synchronized void unlist(TclThread thread) {
    if (thread != first) {
      listed.remove(thread.id());
    }
  }

  synchronized void ended(TclThread thread) {
    running.remove(thread);
    ErrorHandler handler = errorHandler;
    if (handler != null && handler.thread() == thread) {
      errorHandler = null;
    }
    notifyAll();
  }

  /** The newest first. */
  public synchronized List<TclThread> threads() {
    List<TclThread> threads = new ArrayList<>(listed.values());
    Collections.reverse(threads);
    return threads;
  }

  /** The thread with this identifier, or null if it has ended. */
  public synchronized @Nullable TclThread find(String id) throws TclException {
    TclThread thread = listed.get(id);
    if (thread == null && !id.matches("tid(0x)?\\p{XDigit}+")) {
      throw new TclException("invalid thread handle \"" + id + "\"");
    }
    return thread;
  }

  public TclThread existing(String id) throws TclException {
    TclThread thread = find(id);
    if (thread == null) {
      throw new TclException("thread \"" + id + "\" does not exist");
    }
    return thread;
  }

  /** Gives a joinable thread to the one other thread that may wait for it. */
  public synchronized TclThread claimForJoining(String id, TclThread joiner) throws TclException {
    TclThread thread = find(id) == joiner ? null : joinable.remove(id);
    if (thread == null) {
      throw new TclException("cannot join thread " + id);
    }
    return thread;
  }

  /** The command of {@code thread::errorproc}, or the empty string. */
  public Value errorCommand() {
    ErrorHandler handler = errorHandler;
    return handler == null ? Value.empty() : handler.command();
  }

  public void setErrorCommand(TclThread thread, Value command) {
    errorHandler = command.toString().isEmpty() ? null : new ErrorHandler(thread, command);
  }

  /** Has the error handler called, and tells whether there is one. */
  boolean report(TclThread failed, String errorInfo) {
    ErrorHandler handler = errorHandler;
    if (handler != null) {
      List<Value> call = List.of(handler.command(), Value.of(failed.id()), Value.of(errorInfo));
      handler.thread().send(new Notice(Step.invoke(call, EvalFlag.GLOBAL)), false);
    }
    return handler != null;
  }

  /** Passes on another thread's {@code exit}, which is meant for the whole application. */
  void exit(int status) {
    if (!ended) {
      var unused = first.top().submit(Step.invoke(List.of(Value.of("::exit"), Value.of(status))));
    }
  }

  boolean hasEnded() {
    return ended;
  }

  /** Ends every thread, and waits until they have closed their channels. */
  public void end() {
    synchronized (this) {
      ended = true;
    }
    first.retire();
    for (Object part : parts.values()) {
      if (part instanceof Resource resource) {
        resource.release();
      }
    }
    long start = System.nanoTime();
    // A cancel is lost on a thread that is between two evaluations, so it is repeated.
    for (List<TclThread> left;
        !(left = othersRunning()).isEmpty()
            && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) < PATIENCE_MILLIS; ) {
      left.forEach(thread -> thread.exit(1));
      if (!pause()) {
        return;
      }
    }
  }

  private synchronized List<TclThread> othersRunning() {
    return running.stream().filter(thread -> !thread.isCurrent()).toList();
  }

  /** Waits until a thread ends, or a moment has passed. False if it was interrupted. */
  private synchronized boolean pause() {
    try {
      if (!othersRunning().isEmpty()) {
        TimeUnit.MILLISECONDS.timedWait(this, CANCEL_INTERVAL_MILLIS);
      }
      return true;
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
