package org.piniontcl.itcl.model;

import java.util.Iterator;
import java.util.List;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Runs steps one after another, on the trampoline, so that a coroutine can yield from any. */
public final class Sequence {
  private Sequence() {}

  /** What to do for one item. */
  @FunctionalInterface
  public interface Work<T> {
    Step on(T item) throws TclException;
  }

  /** Does the work for each item, and gives an empty result or the first failure. */
  public static <T> Step each(List<T> items, Work<T> work) throws TclException {
    return rest(items.iterator(), work);
  }

  private static <T> Step rest(Iterator<T> items, Work<T> work) throws TclException {
    return items.hasNext()
        ? after(work.on(items.next()), result -> rest(items, work))
        : Value.empty();
  }

  /** The step, and if it succeeds the work on its result. */
  public static Step after(Step step, Work<Value> next) {
    return step.then((interp, outcome) -> outcome.isOk() ? next.on(outcome.value()) : outcome);
  }
}
