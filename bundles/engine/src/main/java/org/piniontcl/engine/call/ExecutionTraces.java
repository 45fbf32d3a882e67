package org.piniontcl.engine.call;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.engine.namespace.CommandTables;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.scope.CommandTrace;

/** Calls a command between its enter and leave traces, and those of the commands around it. */
final class ExecutionTraces {
  private static final int QUOTED_LIMIT = 55;

  private final Dispatcher dispatcher;
  private final CommandTables commands;

  /** The step traces of the commands under way, oldest first. */
  private final List<Watch> stepping = new ArrayList<>();

  private final List<CommandTrace> firing = new ArrayList<>();

  /** A trace on a command. It lapses as soon as the command no longer has it. */
  private record Watch(NamespaceCommand command, CommandTrace trace) {}

  ExecutionTraces(Dispatcher dispatcher, CommandTables commands) {
    this.dispatcher = dispatcher;
    this.commands = commands;
  }

  Step call(NamespaceCommand command, NamespaceNode lookup, WordArray words) throws TclException {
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
    NamespaceCommand called = intact ? command : lookup.resolveCommand(words.get(0));
    if (called == null) {
      return dispatcher.unknown(lookup, words);
    }
    List<Watch> started = startStepping(called);
    Step call =
        new Task() {
          @Override
          public Step start(InterpInternals internals) throws TclException {
            return dispatcher.invoke(called.origin(), words);
          }
        };
    return call.then((in, outcome) -> leave(called, words, outcome, started, around));
  }

  private Outcome leave(
      NamespaceCommand command,
      WordArray words,
      Outcome outcome,
      List<Watch> started,
      List<Watch> around)
      throws TclException {
    if (!started.isEmpty()) {
      stepping.removeAll(started);
      commands.isStepping = !stepping.isEmpty();
      commands.invalidateInlined();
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

  private List<Watch> startStepping(NamespaceCommand command) {
    List<Watch> started = new ArrayList<>();
    for (Watch watch : watches(command)) {
      CommandTrace trace = watch.trace();
      boolean steps =
          trace.watches(CommandTrace.Event.ENTER_STEP)
              || trace.watches(CommandTrace.Event.LEAVE_STEP);
      if (steps && !stepping.contains(watch) && !firing.contains(trace)) {
        started.add(0, watch);
        commands.invalidateInlined();
      }
    }
    stepping.addAll(started);
    commands.isStepping = !stepping.isEmpty();
    return started;
  }

  /** The traces on a command and on its origin, newest first. */
  private static List<Watch> watches(NamespaceCommand command) {
    List<Watch> watches = new ArrayList<>();
    for (NamespaceCommand link = command; link != null; link = link.importedFrom()) {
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
        trace.entering(dispatcher.interp, words, event);
      } else {
        trace.left(dispatcher.interp, words, outcome, event);
      }
    } catch (TclException error) {
      if (error.outcome().code() == Outcome.ERROR) {
        String command = Strings.abbreviate(Value.list(words).toString(), QUOTED_LIMIT);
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
