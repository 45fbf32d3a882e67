package org.piniontcl.engine.bytecode;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.engine.call.Proc;
import org.piniontcl.engine.tiering.PureProcedure;
import org.piniontcl.spi.scope.CallContext;

/**
 * Shows a sampler the call of {@link PureProcedure} code that is under way, which has no activation
 * to be found by. The sampler reads the fields without a lock, and may find them out of step.
 */
public final class FramelessCall {
  private volatile int samplers;
  private boolean running;
  private @Nullable Proc procedure;
  private @Nullable CallContext context;
  private @Nullable PureProcedure code;
  private @Nullable Thread thread;

  /** A procedure, with what makes it a method or a lambda. */
  public record Callee(Proc procedure, @Nullable CallContext context) {}

  /** Makes the call. Its result is null if it must be made in the ordinary way. */
  @Nullable Value make(
      Proc called, @Nullable CallContext how, PureProcedure pure, @Nullable Object[] arguments) {
    if (samplers == 0) {
      return pure.call(arguments);
    }
    // Storing a reference costs more than comparing one.
    if (procedure != called || context != how || code != pure || thread != Thread.currentThread()) {
      procedure = called;
      context = how;
      code = pure;
      thread = Thread.currentThread();
    }
    running = true;
    Value result = pure.call(arguments);
    running = false;
    return result;
  }

  public synchronized void addSampler() {
    samplers++;
  }

  public synchronized void removeSampler() {
    if (--samplers == 0) {
      procedure = null;
      context = null;
      code = null;
      thread = null;
    }
  }

  /** The procedure and those that it is calling, outermost first. A recursion counts once. */
  public List<Callee> callees() {
    Proc outermost = procedure;
    PureProcedure pure = code;
    Thread runner = thread;
    if (!running || outermost == null || pure == null || runner == null) {
      return List.of();
    }
    Set<Callee> found = new LinkedHashSet<>(List.of(new Callee(outermost, context)));
    if (!pure.calleesByClass.isEmpty()) {
      StackTraceElement[] stack = stackOf(runner);
      for (int i = stack.length - 1; i >= 0; i--) {
        if (pure.calleesByClass.get(stack[i].getClassName()) instanceof Proc inner) {
          found.add(new Callee(inner, null));
        }
      }
    }
    return List.copyOf(found);
  }

  /** Unlike {@link Thread#getStackTrace}, a thread dump has the frames of hidden classes. */
  private static StackTraceElement[] stackOf(Thread thread) {
    ThreadInfo dump =
        ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId(), Integer.MAX_VALUE);
    return dump == null ? new StackTraceElement[0] : dump.getStackTrace();
  }
}
