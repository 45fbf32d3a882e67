package org.piniontcl.commands.io.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** {@code after} and {@code update}. */
final class AfterCommand {
  private record Pending(Value script, boolean idle, Runnable canceller) {}

  private final InterpEvents events;

  /** By identifier, oldest first. */
  private final Map<String, Pending> pending = new LinkedHashMap<>();

  AfterCommand(InterpEvents events) {
    this.events = events;
  }

  @TclCommand("after")
  Value after(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "option ?arg ...?");
    }
    List<Value> rest = words.from(2);
    if (Numbers.parse(words.get(1)) instanceof IntValue millis) {
      return rest.isEmpty() ? sleep(interp, millis.value) : schedule(joined(rest), millis.value);
    }
    String option = words.get(1).toString();
    switch (Options.find(option, "cancel", "idle", "info")) {
      case 0 -> {
        if (rest.isEmpty()) {
          throw words.wrongArgs(2, "id|command");
        }
        cancel(joined(rest));
        return Value.empty();
      }
      case 1 -> {
        if (rest.isEmpty()) {
          throw words.wrongArgs(2, "script ?script ...?");
        }
        return schedule(joined(rest), null);
      }
      case 2 -> {
        if (rest.size() > 1) {
          throw words.wrongArgs(2, "?id?");
        }
        return rest.isEmpty() ? identifiers() : describe(rest.get(0).toString());
      }
      default ->
          throw new TclException(
              "bad argument \"" + option + "\": must be cancel, idle, info, or an integer",
              "TCL",
              "LOOKUP",
              "INDEX",
              "argument",
              option);
    }
  }

  @TclCommand(value = "update", usage = "?idletasks?")
  void update(InterpInternals interp, Optional<Value> option) throws TclException {
    if (option.isPresent()) {
      Options.index(option.get(), "option", "idletasks");
    }
    Set<EventKind> kinds =
        option.isPresent() ? EnumSet.of(EventKind.IDLE) : EnumSet.allOf(EventKind.class);
    while (events.loop().runNext(interp, kinds, () -> true)) {
      // Until no event is ready.
    }
  }

  private static Value joined(List<Value> parts) {
    return parts.size() == 1 ? parts.get(0) : Value.concat(parts);
  }

  private Value sleep(InterpInternals interp, long millis) throws TclException {
    events.loop().setCaller(interp);
    events.loop().await(() -> false, millis);
    return Value.empty();
  }

  /** With no delay, the script waits until the loop is idle. */
  private Value schedule(Value script, @Nullable Long millis) {
    EventLoop loop = events.loop();
    String id = "after#" + loop.nextId();
    Action action =
        () -> {
          pending.remove(id);
          events.call(Step.eval(script), "(\"after\" script)");
        };
    Runnable canceller = millis == null ? loop.whenIdle(action) : loop.after(millis, action);
    pending.put(id, new Pending(script, millis == null, canceller));
    return Value.of(id);
  }

  private void cancel(Value idOrScript) {
    String id = idOrScript.toString();
    if (!pending.containsKey(id)) {
      for (Map.Entry<String, Pending> each : pending.entrySet()) {
        if (each.getValue().script().equals(idOrScript)) {
          id = each.getKey();
        }
      }
    }
    Pending cancelled = pending.remove(id);
    if (cancelled != null) {
      cancelled.canceller().run();
    }
  }

  void cancelAll() {
    pending.values().forEach(each -> each.canceller().run());
    pending.clear();
  }

  private Value identifiers() {
    List<String> ids = new ArrayList<>(pending.keySet());
    Collections.reverse(ids);
    return ListValue.ofStrings(ids);
  }

  private Value describe(String id) throws TclException {
    Pending event = pending.get(id);
    if (event == null) {
      throw new TclException("event \"" + id + "\" doesn't exist", "TCL", "LOOKUP", "EVENT", id);
    }
    return Value.list(event.script(), Value.of(event.idle() ? "idle" : "timer"));
  }
}
