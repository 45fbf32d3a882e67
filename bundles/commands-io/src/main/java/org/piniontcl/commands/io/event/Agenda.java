package org.piniontcl.commands.io.event;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.piniontcl.api.TclException;

/** Actions in the order in which they fall due: the timers, or the idle callbacks. */
final class Agenda {
  static final long NEVER = Long.MAX_VALUE;

  private record Entry(long due, long serial, Action action) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return due != other.due ? Long.compare(due, other.due) : Long.compare(serial, other.serial);
    }
  }

  private final NavigableSet<Entry> entries = new TreeSet<>();
  private long nextSerial;

  /** Adds an action, and gives what cancels it. */
  Runnable add(long due, Action action) {
    Entry entry = new Entry(due, nextSerial++, action);
    entries.add(entry);
    return () -> entries.remove(entry);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  long firstDue() {
    return entries.isEmpty() ? NEVER : entries.first().due();
  }

  long firstDueAfter(long time) {
    Entry next = entries.higher(new Entry(time, Long.MAX_VALUE, () -> {}));
    return next == null ? NEVER : next.due();
  }

  /** Runs all that are due. Those that they add wait for the next round, so none can starve us. */
  void runDue(long now) throws TclException {
    long firstNew = nextSerial;
    while (firstDue() <= now && entries.first().serial() < firstNew) {
      Entry entry = entries.first();
      entries.remove(entry);
      entry.action().run();
    }
  }
}
