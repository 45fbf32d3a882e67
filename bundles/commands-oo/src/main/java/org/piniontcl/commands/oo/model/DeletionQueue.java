package org.piniontcl.commands.oo.model;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Takes apart objects whose destructors have run. Deleting an object's namespace deletes the
 * objects in it, and so on to any depth; past a limit, they wait for the stack to unwind.
 */
final class DeletionQueue {
  private static final int MAX_DEPTH = 16;

  private final Deque<TclObject> waiting = new ArrayDeque<>();
  private int depth;

  void dismantle(TclObject object) {
    object.retire();
    if (depth >= MAX_DEPTH) {
      waiting.add(object);
      return;
    }
    depth++;
    try {
      object.release();
      while (depth == 1 && !waiting.isEmpty()) {
        waiting.remove().release();
      }
    } finally {
      depth--;
    }
  }
}
