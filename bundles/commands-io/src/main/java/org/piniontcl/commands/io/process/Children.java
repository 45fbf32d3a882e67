package org.piniontcl.commands.io.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** The child processes of an interpreter and its children: {@code tcl::process}. */
public final class Children {
  private final Map<Long, Child> byPid = new LinkedHashMap<>();
  private boolean autopurge = true;

  void add(Child child) {
    byPid.put(child.pid(), child);
  }

  void forget(Child child) {
    byPid.remove(child.pid());
  }

  /** Notes that a script has been told how the child ended. */
  void reported(Child child) {
    if (autopurge) {
      byPid.remove(child.pid());
    }
  }

  void purgeDetached() {
    if (autopurge) {
      byPid.values().removeIf(child -> child.isDetached() && !child.isAlive());
    }
  }

  @TclCommand(value = "::tcl::process autopurge", safe = false)
  boolean autopurge(Optional<Value> flag) throws TclException {
    if (flag.isPresent()) {
      autopurge = flag.get().asBoolean();
    }
    return autopurge;
  }

  @TclCommand(value = "::tcl::process list", safe = false)
  Value list() {
    return Value.list(byPid.keySet().stream().map(pid -> Value.of(pid.longValue())).toList());
  }

  @TclCommand(value = "::tcl::process purge", safe = false)
  void purge(Optional<Value> pids) throws TclException {
    for (Child child : select(pids.orElse(null))) {
      if (!child.isAlive()) {
        byPid.remove(child.pid());
      }
    }
  }

  @TclCommand(value = "::tcl::process status", safe = false)
  Value status(InterpInternals interp, Words words) throws TclException {
    boolean wait = false;
    int next = 1;
    while (next < words.size() && words.get(next).toString().startsWith("-")) {
      if (Options.index(words.get(next++), "switches", "-wait", "--") == 1) {
        break;
      }
      wait = true;
    }
    if (words.size() > next + 1) {
      throw words.wrongArgs(1, "?switches? ?pids?");
    }
    EventLoop loop = ChannelTable.of(interp).events().loop();
    loop.setCaller(interp);
    Map<String, Value> statuses = new LinkedHashMap<>();
    for (Child child : select(next < words.size() ? words.get(next) : null)) {
      if (wait) {
        child.await(loop);
      }
      statuses.put(Long.toString(child.pid()), child.isAlive() ? Value.empty() : report(child));
    }
    return Value.dict(statuses);
  }

  private Value report(Child child) {
    reported(child);
    Child.Failure failure = child.failure();
    return failure == null
        ? Value.of(Outcome.OK)
        : Value.list(Value.of(Outcome.ERROR), Value.of(failure.message()), failure.errorCode());
  }

  private List<Child> select(@Nullable Value pids) throws TclException {
    if (pids == null) {
      return List.copyOf(byPid.values());
    }
    List<Child> selected = new ArrayList<>();
    for (Value pid : pids.asList()) {
      Optional.ofNullable(byPid.get(pid.asLong())).ifPresent(selected::add);
    }
    return selected;
  }
}
