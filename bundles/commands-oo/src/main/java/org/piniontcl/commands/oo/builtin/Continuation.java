package org.piniontcl.commands.oo.builtin;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** What a built-in method does with the result of a step, if that step succeeds. */
@FunctionalInterface
interface Continuation<T> {
  Step with(T result) throws TclException;

  static Step after(Step step, Continuation<Value> next) {
    return step.then((interp, outcome) -> outcome.isOk() ? next.with(outcome.value()) : outcome);
  }

  /** Runs a step for each item in turn, on the trampoline, and goes on with all their results. */
  static <T> Step afterEach(List<T> items, Continuation<T> step, Continuation<List<Value>> next)
      throws TclException {
    return collect(items, new ArrayList<>(), step, next);
  }

  private static <T> Step collect(
      List<T> items, List<Value> results, Continuation<T> step, Continuation<List<Value>> next)
      throws TclException {
    if (results.size() == items.size()) {
      return next.with(results);
    }
    return after(
        step.with(items.get(results.size())),
        result -> {
          results.add(result);
          return collect(items, results, step, next);
        });
  }
}
