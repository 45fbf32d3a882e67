package org.piniontcl.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.CommandSpan;
import org.piniontcl.engine.bytecode.FramelessCall;
import org.piniontcl.engine.call.Proc;
import org.piniontcl.engine.error.Location;
import org.piniontcl.engine.error.Locator;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.trampoline.Activation;
import org.piniontcl.engine.trampoline.ScriptActivation;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.spi.interp.CallSampler;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.CommandEntry;

/**
 * Walks the trampoline's chain of activations while another thread changes it. An activation that
 * has ended still leads to its callers, so what is found was true a moment ago. Sampling at safe
 * points instead would throw compiled code back to the interpreter each time.
 */
final class ActivationSampler implements CallSampler {
  /** Bounds the cost of a sample, and ends a circle that a coroutine's switch may seem to make. */
  private static final int MOST_ACTIVATIONS = 2000;

  private static final String CUT_OFF = "(earlier calls)";

  private final Trampoline trampoline;
  private final Locator locator;
  private final FramelessCall frameless;
  private final AtomicBoolean closed = new AtomicBoolean();

  ActivationSampler(Trampoline trampoline, Locator locator, FramelessCall frameless) {
    this.trampoline = trampoline;
    this.locator = locator;
    this.frameless = frameless;
    frameless.addSampler();
  }

  @Override
  public @Nullable Sample sample() {
    try {
      return sample(trampoline.now.top, frameless.callees());
    } catch (RuntimeException caughtHalfway) {
      return null;
    }
  }

  private @Nullable Sample sample(Activation top, List<FramelessCall.Callee> callees) {
    Deque<String> names = new ArrayDeque<>();
    ScriptActivation innermost = null;
    Activation at = top;
    for (int count = 0; at != null && count < MOST_ACTIVATIONS; count++, at = at.caller) {
      if (innermost == null && at instanceof ScriptActivation script) {
        innermost = script;
      }
      CallFrame frame = at.enteredFrame();
      if (frame != null && frame.procedure instanceof Proc procedure) {
        names.push(nameOf(procedure, frame.context));
      }
    }
    if (at != null) {
      names.push(CUT_OFF);
    }
    callees.forEach(callee -> names.add(nameOf(callee.procedure(), callee.context())));
    if (!callees.isEmpty()) {
      Proc last = callees.get(callees.size() - 1).procedure();
      return placed(names, last.location(), last.body(), 0);
    }
    if (innermost == null) {
      return null;
    }
    int offset = innermost.commandOffset();
    return placed(names, locator.locationOf(innermost), innermost.script(), offset);
  }

  private static Sample placed(
      Deque<String> names, @Nullable Location location, Value script, int offset) {
    return location == null
        ? new Sample(List.copyOf(names), "", CommandSpan.lineAt(script.toString(), offset))
        : new Sample(List.copyOf(names), location.file(), location.lineAt(offset));
  }

  /** From what {@code info frame} tells. A method is its class's name, and then its own. */
  private static String nameOf(Proc procedure, @Nullable CallContext context) {
    Map<String, Value> facts = new HashMap<>();
    if (context != null) {
      context.describeFrame(facts);
    }
    Value method = facts.get("method");
    Value owner = facts.getOrDefault("class", facts.get("object"));
    if (method != null && owner != null) {
      return relative(owner.toString()) + " " + method;
    }
    if (facts.containsKey("lambda")) {
      return "apply";
    }
    CommandEntry entry = procedure.entry;
    Object name = entry != null ? entry.qualifiedName() : facts.get("proc");
    return name == null ? "(unnamed)" : relative(name.toString());
  }

  private static String relative(String name) {
    return name.startsWith("::") ? name.substring(2) : name;
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      frameless.removeSampler();
    }
  }
}
