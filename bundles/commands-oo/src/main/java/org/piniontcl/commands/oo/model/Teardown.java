package org.piniontcl.commands.oo.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Events;

/**
 * Deletes an object, when its command or its namespace is deleted. Tcl cannot yield from either, so
 * destructors run here on a nested trampoline, and their errors are background errors.
 */
public record Teardown(TclObject object) implements Runnable {
  private record Pending(TclObject object, Iterator<TclObject> dependents) {}

  @Override
  public void run() {
    if (object.life != TclObject.Life.ALIVE) {
      return;
    }
    object.life = TclObject.Life.DYING;
    TclClass type = object.asClass();
    if (type != null) {
      deleteDependents(type);
    }
    finish(object);
  }

  /** Deletes the subclasses and instances of a class, and what it is mixed into, deepest first. */
  public static void deleteDependents(TclClass type) {
    Deque<Pending> path = new ArrayDeque<>();
    path.push(new Pending(type.object, type.dependents().iterator()));
    while (path.size() > 1 || path.element().dependents.hasNext()) {
      if (!path.element().dependents.hasNext()) {
        finish(path.pop().object);
        continue;
      }
      TclObject next = path.element().dependents.next();
      if (next.life == TclObject.Life.ALIVE && next != type.object) {
        next.life = TclObject.Life.DYING;
        TclClass nextClass = next.asClass();
        List<TclObject> dependents = nextClass == null ? List.of() : nextClass.dependents();
        path.push(new Pending(next, dependents.iterator()));
      }
    }
  }

  private static void finish(TclObject object) {
    InterpInternals internals = object.system.internals;
    Invocation destructor = internals.isClosed() ? null : takeDestructor(object);
    if (destructor != null) {
      Outcome outcome = internals.run(destructor);
      Events events = internals.service(Events.class);
      if (!outcome.isOk() && internals.caught(outcome) && events != null) {
        events.backgroundError(outcome);
      }
    }
    object.system.dismantler.dismantle(object);
  }

  /** The call of the object's destructors, if it has any and they have not been called yet. */
  public static @Nullable Invocation takeDestructor(TclObject object) {
    if (object.destructorCalled) {
      return null;
    }
    object.destructorCalled = true;
    CallChain chain = object.dispatcher().destructors();
    return chain.isEmpty() ? null : new Invocation(object, chain, 0, WordArray.wrap(), 0);
  }

  /** On Java 17 the generated forms of these two keep a record's class loader alive. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Teardown teardown && teardown.object == object;
  }

  @Override
  public int hashCode() {
    return object.hashCode();
  }
}
