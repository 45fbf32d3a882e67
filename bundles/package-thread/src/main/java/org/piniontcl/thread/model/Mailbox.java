package org.piniontcl.thread.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The messages that wait for one thread. Its monitor is notified when one has been dealt with. */
final class Mailbox {
  private final Deque<Message> waiting = new ArrayDeque<>();

  /** Those that wait or are running. */
  private int unfinished;

  private boolean closed;
  private volatile boolean hasWaiting;

  /** False if the thread has ended. */
  synchronized boolean add(Message message, boolean atHead) {
    if (closed) {
      return false;
    } else if (atHead) {
      waiting.addFirst(message);
    } else {
      waiting.addLast(message);
    }
    hasWaiting = true;
    unfinished++;
    return true;
  }

  /** The next message, for which {@link #finish} must be called. */
  synchronized @Nullable Message take() {
    hasWaiting = waiting.size() > 1;
    return waiting.poll();
  }

  /** Takes no lock, so that asking again and again holds up no sender. */
  boolean hasWaiting() {
    return hasWaiting;
  }

  synchronized void finish() {
    unfinished--;
    notifyAll();
  }

  synchronized int waiting() {
    return waiting.size();
  }

  /** Whether there are messages, and the thread is yet to start on the first. */
  synchronized boolean isUnopened() {
    return !waiting.isEmpty() && waiting.size() == unfinished;
  }

  synchronized boolean hasAtMost(int count) {
    return closed || unfinished <= count;
  }

  /** Takes no more, and gives those that were waiting. */
  synchronized List<Message> close() {
    closed = true;
    List<Message> rest = List.copyOf(waiting);
    waiting.clear();
    notifyAll();
    return rest;
  }
}
