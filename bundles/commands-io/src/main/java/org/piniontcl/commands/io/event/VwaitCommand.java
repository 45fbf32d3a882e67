package org.piniontcl.commands.io.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.scope.VariableTrace;
import org.piniontcl.spi.text.Options;

/** {@code vwait}. */
public final class VwaitCommand {
  /** How {@code vwait} hears of channels. */
  public interface ChannelWatcher {
    /** Runs the action whenever the channel is ready, and gives what ends that. */
    Runnable watch(String channel, boolean readable, Runnable action) throws TclException;
  }

  private final EventLoop loop;
  private final ChannelWatcher channels;

  public VwaitCommand(EventLoop loop, ChannelWatcher channels) {
    this.loop = loop;
    this.channels = channels;
  }

  @TclCommand("vwait")
  Value vwait(InterpInternals interp, Words words) throws TclException {
    Wait wait = new Wait(interp);
    try {
      if (words.size() == 2 && !words.get(1).toString().equals("--")) {
        wait.watchVariable(words.get(1));
      } else {
        wait.parse(words);
      }
      return wait.run();
    } finally {
      wait.cleanups.forEach(Runnable::run);
    }
  }

  private static TclException error(String message, String code) {
    return new TclException(message, "TCL", "EVENT", code);
  }

  /** One call of the command. */
  private final class Wait {
    private final InterpInternals interp;
    private final Set<EventKind> kinds = EnumSet.allOf(EventKind.class);
    private final List<Runnable> cleanups = new ArrayList<>();

    /** The conditions that are met, in that order. */
    private final List<Condition> met = new ArrayList<>();

    private int conditions;
    private boolean watchesChannels;
    private boolean windowEvents = true;
    private boolean all;
    private boolean extended;
    private int timeout;
    private boolean timedOut;

    Wait(InterpInternals interp) {
      this.interp = interp;
    }

    void parse(Words words) throws TclException {
      int next = 1;
      while (next < words.size() && words.get(next).toString().startsWith("-")) {
        String option = option(words.get(next++));
        if (option.equals("--")) {
          break;
        } else if (!applySwitch(option)) {
          if (next == words.size()) {
            throw error("argument required for \"" + option + "\"", "ARGUMENT");
          }
          apply(option, words.get(next++));
        }
      }
      if (kinds.isEmpty() && !windowEvents) {
        throw error("can't wait: would block forever", "NO_SOURCES");
      } else if (timeout > 0 && !kinds.contains(EventKind.TIMER)) {
        throw error("timer events disabled with timeout specified", "NO_TIME");
      } else if (watchesChannels && !kinds.contains(EventKind.FILE)) {
        throw error("file events disabled with channel(s) specified", "NO_FILE_EVENT");
      }
      for (Value name : words.from(next)) {
        watchVariable(name);
      }
    }

    private String option(Value word) throws TclException {
      return Options.choose(
          word,
          "option",
          "-all",
          "-extended",
          "-nofileevents",
          "-noidleevents",
          "-notimerevents",
          "-nowindowevents",
          "-readable",
          "-timeout",
          "-variable",
          "-writable",
          "--");
    }

    private boolean applySwitch(String option) {
      switch (option) {
        case "-all" -> all = true;
        case "-extended" -> extended = true;
        case "-nofileevents" -> kinds.remove(EventKind.FILE);
        case "-noidleevents" -> kinds.remove(EventKind.IDLE);
        case "-notimerevents" -> kinds.remove(EventKind.TIMER);
        case "-nowindowevents" -> windowEvents = false;
        default -> {
          return false;
        }
      }
      return true;
    }

    private void apply(String option, Value argument) throws TclException {
      if (option.equals("-variable")) {
        watchVariable(argument);
      } else if (option.equals("-timeout")) {
        timeout = argument.asInt();
        if (timeout < 0) {
          throw error("timeout must be positive", "NEGTIME");
        }
      } else {
        Condition condition = new Condition(option.substring(1), argument);
        cleanups.add(channels.watch(argument.toString(), option.equals("-readable"), condition));
        watchesChannels = true;
        conditions++;
      }
    }

    void watchVariable(Value name) throws TclException {
      Variable variable = interp.globalFrame().variable(name.toString());
      Condition condition = new Condition("variable", name);
      variable.addTrace(condition);
      cleanups.add(() -> variable.removeTrace(condition));
      conditions++;
    }

    Value run() throws TclException {
      if (conditions == 0 && timeout == 0) {
        while (loop.runNext(interp, kinds, () -> true)) {
          // With nothing to wait for, this is update.
        }
        return Value.empty();
      }
      long start = System.nanoTime();
      if (timeout > 0) {
        cleanups.add(loop.after(timeout, () -> timedOut = true));
      }
      await();
      long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      return result(timedOut ? -1 : Math.max(0, timeout - elapsed));
    }

    private void await() throws TclException {
      try {
        while (!isOver()) {
          loop.runNext(interp, kinds, this::isOver);
        }
        interp.safePoint();
      } catch (TclException stop) {
        boolean limited = stop.errorCode().toString().startsWith("TCL LIMIT ");
        throw limited ? new TclException("limit exceeded", "TCL", "EVENT", "LIMIT") : stop;
      }
    }

    private boolean isOver() {
      return timedOut || met.size() >= (all ? Math.max(1, conditions) : 1);
    }

    private Value result(long timeLeft) {
      if (!extended) {
        return timeout > 0 ? Value.of(timeLeft) : Value.empty();
      }
      List<Value> result = new ArrayList<>();
      for (Condition condition : met) {
        Collections.addAll(result, Value.of(condition.kind), condition.name);
      }
      if (timeout > 0) {
        Collections.addAll(result, Value.of("timeleft"), Value.of(timeLeft));
      }
      return Value.list(result);
    }

    /** A variable being set, or a channel being ready. */
    private final class Condition implements VariableTrace, Runnable {
      private final String kind;
      private final Value name;

      Condition(String kind, Value name) {
        this.kind = kind;
        this.name = name;
      }

      @Override
      public void run() {
        if (!met.contains(this)) {
          met.add(this);
        }
      }

      @Override
      public boolean watches(Access access) {
        return access == Access.WRITE || access == Access.UNSET;
      }

      @Override
      public void accessed(Interp in, String variable, @Nullable String element, Access access) {
        run();
      }
    }
  }
}
