package org.piniontcl.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.CommandTrace;
import org.piniontcl.api.internal.Completion;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Names;
import org.piniontcl.api.internal.Task;
import org.piniontcl.api.internal.WordArray;

/** Calls a command between its enter and leave traces, and those of the commands around it. */
final class ExecutionTraces {
  private static final int QUOTED_LIMIT = 55;

  private final Interpreter interp;

  /** The step traces of the commands under way, oldest first. */
  private final List<Watch> stepping = new ArrayList<>();

  private final List<CommandTrace> firing = new ArrayList<>();

  /** A trace on a command. It lapses as soon as the command no longer has it. */
  private record Watch(Entry command, CommandTrace trace) {}

  ExecutionTraces(Interpreter interp) {
    this.interp = interp;
  }

  boolean isStepping() {
    return !stepping.isEmpty();
  }

  Step call(Entry command, NamespaceNode lookup, WordArray words) throws TclException {
    List<Watch> around = firing.isEmpty() ? List.copyOf(stepping) : List.of();
    for (int i = around.size() - 1; i >= 0; i--) {
      fire(around.get(i), CommandTrace.Event.ENTER_STEP, words, null);
    }
    String name = command.qualifiedName();
    for (Watch watch : watches(command)) {
      fire(watch, CommandTrace.Event.ENTER, words, null);
    }
    // A trace may have replaced the command.
    boolean intact = !command.isDeleted() && name.equals(command.qualifiedName());
    Entry called = intact ? command : lookup.resolveCommand(words.get(0));
    if (called == null) {
      return interp.dispatcher.unknown(lookup, words);
    }
    List<Watch> started = startStepping(called);
    Step call =
        new Task() {
          @Override
          public Step start(Core core) throws TclException {
            return interp.dispatcher.invoke(called.origin(), words);
          }
        };
    return call.then((in, outcome) -> leave(called, words, outcome, started, around));
  }

  private Outcome leave(
      Entry command, WordArray words, Outcome outcome, List<Watch> started, List<Watch> around)
      throws TclException {
    if (!started.isEmpty()) {
      stepping.removeAll(started);
      interp.commands.invalidateInlined();
    }
    List<Watch> own = watches(command);
    for (int i = own.size() - 1; i >= 0; i--) {
      fire(own.get(i), CommandTrace.Event.LEAVE, words, outcome);
    }
    for (Watch watch : around) {
      fire(watch, CommandTrace.Event.LEAVE_STEP, words, outcome);
    }
    return outcome;
  }

  private List<Watch> startStepping(Entry command) {
    List<Watch> started = new ArrayList<>();
    for (Watch watch : watches(command)) {
      CommandTrace trace = watch.trace();
      boolean steps =
          trace.watches(CommandTrace.Event.ENTER_STEP)
              || trace.watches(CommandTrace.Event.LEAVE_STEP);
      if (steps && !stepping.contains(watch) && !firing.contains(trace)) {
        started.add(0, watch);
        interp.commands.invalidateInlined();
      }
    }
    stepping.addAll(started);
    return started;
  }

  /** The traces on a command and on its origin, newest first. */
  private static List<Watch> watches(Entry command) {
    List<Watch> watches = new ArrayList<>();
    for (Entry link = command; link != null; link = link.importedFrom()) {
      for (CommandTrace trace : link.traces()) {
        watches.add(new Watch(link, trace));
      }
    }
    return watches;
  }

  private void fire(Watch watch, CommandTrace.Event event, Words words, @Nullable Outcome outcome)
      throws TclException {
    CommandTrace trace = watch.trace();
    if (!trace.watches(event)
        || firing.contains(trace)
        || !watch.command().traces().contains(trace)) {
      return;
    }
    firing.add(trace);
    try {
      if (outcome == null) {
        trace.entering(interp, words, event);
      } else {
        trace.left(interp, words, outcome, event);
      }
    } catch (TclException error) {
      if (error.outcome().code() == Outcome.ERROR) {
        String command = Names.abbreviate(Value.list(words).toString(), QUOTED_LIMIT);
        error.addContext(
            "(" + (outcome == null ? "enter" : "leave") + " trace on \"" + command + "\")");
        Completion.of(error).omitCommand();
      }
      throw error;
    } finally {
      firing.remove(trace);
    }
  }
}
