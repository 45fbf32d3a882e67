package org.piniontcl.thread.sync;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.thread.model.Scripts;
import org.piniontcl.thread.model.TclThread;

/**
 * {@code thread::mutex}, {@code thread::rwmutex}, {@code thread::cond} and {@code thread::eval}.
 */
public final class SyncCommands {
  private static final String USAGE = "option ?args?";

  private final TclThread self;
  private final Registry registry;

  /** The objects that a family's threads share, by their handles. */
  private static final class Registry {
    private final Map<String, Lock> locks = new ConcurrentHashMap<>();
    private final Map<String, Condition> conditions = new ConcurrentHashMap<>();
    private final Mutex evalMutex = new Mutex(true);
    private final AtomicLong handles = new AtomicLong();
  }

  enum MutexAction {
    CREATE,
    DESTROY,
    LOCK,
    UNLOCK
  }

  enum ReadWriteAction {
    CREATE,
    DESTROY,
    RLOCK,
    WLOCK,
    UNLOCK
  }

  enum ConditionAction {
    CREATE,
    DESTROY,
    NOTIFY,
    WAIT
  }

  public SyncCommands(TclThread self) {
    this.self = self;
    this.registry = self.family().part(Registry.class, Registry::new);
  }

  @TclCommand(value = "thread::mutex", usage = USAGE, help = "Creates and locks mutexes.")
  String mutex(Interp interp, MutexAction option, Value... args) throws TclException {
    if (option == MutexAction.CREATE) {
      if (args.length > 1 || (args.length == 1 && !args[0].toString().equals("-recursive"))) {
        throw Scripts.wrongArgs("thread::mutex create ?-recursive?");
      }
      boolean recursive = args.length == 1;
      return register(registry.locks, recursive ? "rid" : "mid", new Mutex(recursive));
    }
    Lock lock = onlyLock("thread::mutex", option, args);
    if (option == MutexAction.DESTROY) {
      destroy(args[0], lock);
    } else if (!(lock instanceof Mutex mutex)) {
      throw new TclException("wrong mutex type, must be either exclusive or recursive");
    } else if (option == MutexAction.LOCK) {
      mutex.lock(interp, self);
    } else if (!mutex.unlock(self)) {
      throw notLocked();
    }
    return "";
  }

  @TclCommand(
      value = "thread::rwmutex",
      usage = USAGE,
      help = "Creates and locks mutexes for many readers or one writer.")
  String readWriteMutex(Interp interp, ReadWriteAction option, Value... args) throws TclException {
    if (option == ReadWriteAction.CREATE) {
      if (args.length > 0) {
        throw Scripts.wrongArgs("thread::rwmutex create");
      }
      return register(registry.locks, "wid", new ReadWriteMutex());
    }
    Lock lock = onlyLock("thread::rwmutex", option, args);
    if (option == ReadWriteAction.DESTROY) {
      destroy(args[0], lock);
    } else if (!(lock instanceof ReadWriteMutex mutex)) {
      throw new TclException("wrong mutex type, must be readwrite");
    } else if (option == ReadWriteAction.RLOCK) {
      mutex.lockForReading(interp, self);
    } else if (option == ReadWriteAction.WLOCK) {
      mutex.lockForWriting(interp, self);
    } else if (!mutex.unlock(self)) {
      throw notLocked();
    }
    return "";
  }

  @TclCommand(
      value = "thread::cond",
      usage = USAGE,
      help = "Creates, notifies and waits for condition variables.")
  String condition(Interp interp, ConditionAction option, Value... args) throws TclException {
    if (option == ConditionAction.CREATE) {
      if (args.length > 0) {
        throw Scripts.wrongArgs("thread::cond create");
      }
      return register(registry.conditions, "cid", new Condition());
    } else if (args.length == 0) {
      throw Scripts.wrongArgs("thread::cond " + nameOf(option) + " condHandle ?args?");
    }
    Condition condition = registry.conditions.get(args[0].toString());
    if (condition == null) {
      throw new TclException("no such condition variable \"" + args[0] + "\"");
    } else if (option == ConditionAction.NOTIFY) {
      condition.wakeAll();
    } else if (option == ConditionAction.WAIT) {
      await(interp, condition, args);
    } else if (condition.isAwaited()) {
      throw new TclException("condition variable is in use");
    } else {
      registry.conditions.remove(args[0].toString());
    }
    return "";
  }

  private void await(Interp interp, Condition condition, Value[] args) throws TclException {
    if (args.length < 2 || args.length > 3) {
      throw Scripts.wrongArgs("thread::cond wait condHandle mutexHandle ?timeout?");
    }
    long millis = args.length == 3 ? args[2].asLong() : 0;
    if (!(lockNamed(args[1]) instanceof Mutex mutex) || !mutex.isExclusiveTo(self)) {
      throw new TclException("mutex not locked or wrong type");
    }
    condition.await(interp, self, mutex, millis);
  }

  @TclCommand(value = "thread::eval", help = "Evaluates a script with a mutex locked.")
  Step eval(Interp interp, Words words) throws TclException {
    boolean namesMutex = words.size() > 1 && words.get(1).toString().equals("-lock");
    int start = namesMutex ? 3 : 1;
    if (words.size() <= start) {
      throw words.wrongArgs(1, "?-lock <mutexHandle>? arg ?arg...?");
    }
    Lock lock = namesMutex ? lockNamed(words.get(2)) : registry.evalMutex;
    if (!(lock instanceof Mutex mutex)) {
      throw new TclException("wrong mutex type, must be exclusive or recursive");
    }
    return mutex.evaluate(interp, self, Scripts.joined(words.from(start)));
  }

  private <T> String register(Map<String, T> table, String kind, T object) {
    String handle = kind + registry.handles.getAndIncrement();
    table.put(handle, object);
    return handle;
  }

  private Lock onlyLock(String command, Enum<?> action, Value[] args) throws TclException {
    if (args.length != 1) {
      throw Scripts.wrongArgs(command + " " + nameOf(action) + " mutexHandle");
    }
    return lockNamed(args[0]);
  }

  private Lock lockNamed(Value handle) throws TclException {
    Lock lock = registry.locks.get(handle.toString());
    if (lock == null) {
      throw new TclException("no such mutex \"" + handle + "\"");
    }
    return lock;
  }

  private void destroy(Value handle, Lock lock) throws TclException {
    if (lock.isHeld()) {
      throw new TclException("mutex is in use");
    }
    registry.locks.remove(handle.toString());
  }

  private static String nameOf(Enum<?> action) {
    return action.name().toLowerCase(Locale.ROOT);
  }

  private static TclException notLocked() {
    return new TclException("mutex is not locked");
  }
}
