package org.piniontcl.osgi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.catalog.CommandGrace;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Namespace;

/**
 * Has a call wait for a command whose bundle has just left, for as long as {@code update.grace}
 * says. The interpreters share what they saw leave, so that one made in the gap waits too.
 */
final class UpdateGrace implements Extension {
  private final LongSupplier graceMillis;

  /** When each command left, by its qualified name. */
  private final Map<String, Long> departures = new ConcurrentHashMap<>();

  UpdateGrace(LongSupplier graceMillis) {
    this.graceMillis = graceMillis;
  }

  @Override
  public boolean isSafe() {
    return true;
  }

  @Override
  public void install(Installer installer) {
    InterpInternals interp = InterpInternals.of(installer.interp());
    interp.provide(CommandGrace.class, new Waiter(interp));
  }

  private long nanosLeft(String name) {
    Long departure = departures.get(name);
    return departure == null
        ? 0
        : TimeUnit.MILLISECONDS.toNanos(graceMillis.getAsLong()) - (System.nanoTime() - departure);
  }

  /** The most that is left for any of the commands that the name could mean. */
  private long nanosLeft(Namespace lookup, String name) {
    if (name.startsWith("::")) {
      return nanosLeft(name);
    }
    long left = Math.max(nanosLeft(lookup.qualify(name)), nanosLeft("::" + name));
    for (Namespace onPath : lookup.path()) {
      left = Math.max(left, nanosLeft(onPath.qualify(name)));
    }
    return left;
  }

  private final class Waiter implements CommandGrace {
    private final InterpInternals interp;

    Waiter(InterpInternals interp) {
      this.interp = interp;
    }

    @Override
    public void noteDepartures(Runnable removal) {
      departures.keySet().removeIf(name -> nanosLeft(name) <= 0);
      if (graceMillis.getAsLong() == 0) {
        removal.run();
        return;
      }
      Set<String> gone = commandNames();
      removal.run();
      gone.removeAll(commandNames());
      long now = System.nanoTime();
      gone.forEach(name -> departures.put(name, now));
    }

    /** The safe point installs what has arrived, and ends the wait of a cancelled script. */
    @Override
    public boolean awaitReturn(Namespace lookup, String name) throws TclException {
      if (departures.isEmpty() || nanosLeft(lookup, name) <= 0) {
        return false;
      }
      Thread waiting = Thread.currentThread();
      Runnable outer = interp.setWaker(() -> LockSupport.unpark(waiting));
      try {
        while (true) {
          interp.safePoint();
          long left = nanosLeft(lookup, name);
          boolean isBack = lookup.resolveCommand(name) != null;
          if (isBack || left <= 0) {
            return isBack;
          }
          // A limit on a child's time is looked at only in safe points.
          LockSupport.parkNanos(Math.min(left, TimeUnit.MILLISECONDS.toNanos(50)));
        }
      } finally {
        interp.setWaker(outer);
      }
    }

    private Set<String> commandNames() {
      Set<String> names = new HashSet<>();
      Deque<Namespace> pending = new ArrayDeque<>(List.of(interp.globalNamespace()));
      while (!pending.isEmpty()) {
        Namespace namespace = pending.remove();
        namespace.commandNames().forEach(name -> names.add(namespace.qualify(name)));
        pending.addAll(namespace.children());
      }
      return names;
    }
  }
}
