package org.piniontcl.commands.core.interp;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.text.Options;

/** One call of {@code interp limit}. */
final class LimitOptions {
  private static final String[] COMMAND_OPTIONS = {"-command", "-granularity", "-value"};
  private static final String[] TIME_OPTIONS = {
    "-command", "-granularity", "-milliseconds", "-seconds"
  };
  private static final long MILLIS = 1000;

  private final Node caller;
  private final Limits limits;
  private final Limit limit;
  private final String[] names;
  private final Words words;
  private final int start;

  /** The limit's type is the word at {@code typeAt}, and the options follow. */
  LimitOptions(Node caller, Node target, Words words, int typeAt) throws TclException {
    String type = Options.choose(words.get(typeAt), "limit type", "commands", "time");
    if (caller == target) {
      throw Node.error("limits on current interpreter inaccessible", "SELF");
    }
    this.caller = caller;
    this.limits = target.limits;
    this.limit = type.equals("time") ? limits.time : limits.commands;
    this.names = type.equals("time") ? TIME_OPTIONS : COMMAND_OPTIONS;
    this.words = WordArray.of(words).respell(typeAt, Value.of(type));
    this.start = typeAt + 1;
  }

  Value run() throws TclException {
    int count = words.size() - start;
    if (count == 0) {
      Map<String, Value> all = new LinkedHashMap<>();
      for (String name : names) {
        all.put(name, get(name));
      }
      return Value.dict(all);
    }
    if (count == 1) {
      return get(Options.choose(words.get(start), "option", names));
    }
    if (count % 2 != 0) {
      throw words.wrongArgs(start, "?-option value ...?");
    }
    Map<String, Value> changes = new HashMap<>();
    for (int i = start; i < words.size(); i += 2) {
      String name = Options.choose(words.get(i), "option", names);
      check(name, words.get(i + 1));
      changes.put(name, words.get(i + 1));
    }
    set(changes);
    return Value.empty();
  }

  private Value get(String name) {
    return switch (name) {
      case "-command" -> limit.handlers.getOrDefault(caller, Value.empty());
      case "-granularity" -> Value.of(limit.granularity);
      case "-milliseconds" -> ifSet(limit.bound % MILLIS);
      case "-seconds" -> ifSet(limit.bound / MILLIS);
      default -> ifSet(limit.bound);
    };
  }

  private Value ifSet(long amount) {
    return limit.isSet() ? Value.of(amount) : Value.empty();
  }

  private static void check(String name, Value value) throws TclException {
    if (name.equals("-granularity")) {
      if (value.asInt() < 1) {
        throw Node.error("granularity must be at least 1", "BADVALUE");
      }
    } else if (!name.equals("-command") && !Strings.isEmpty(value) && value.asLong() < 0) {
      throw Node.error(
          name.equals("-value")
              ? "command limit value must be at least 0"
              : name.substring(1) + " must be non-negative",
          "BADVALUE");
    }
  }

  private void set(Map<String, Value> changes) throws TclException {
    Value count = changes.get("-value");
    Value seconds = changes.get("-seconds");
    Value millis = changes.get("-milliseconds");
    if (count != null) {
      limit.setBound(Strings.isEmpty(count) ? Limit.NONE : count.asLong());
    } else if (seconds != null || millis != null) {
      limit.setBound(deadline(seconds, millis));
    }
    Value granularity = changes.get("-granularity");
    if (granularity != null) {
      limit.granularity = granularity.asInt();
    }
    Value handler = changes.get("-command");
    if (handler != null) {
      limit.handlers.put(caller, handler);
    }
    limits.apply();
  }

  /** The new bound on time. A part that is not given stays as it was. */
  private long deadline(@Nullable Value seconds, @Nullable Value millis) throws TclException {
    boolean reset = seconds != null && Strings.isEmpty(seconds);
    if (millis != null && Strings.isEmpty(millis) != reset) {
      throw Node.error(
          reset
              ? "may only set -milliseconds if -seconds is not also being reset"
              : "may only reset -milliseconds if -seconds is also being reset",
          "BADUSAGE");
    }
    if (reset) {
      return Limit.NONE;
    }
    long old = Math.max(0, limit.bound);
    long whole = seconds != null ? seconds.asLong() : old / MILLIS;
    long fraction = millis != null ? millis.asLong() : old % MILLIS;
    return whole > (Long.MAX_VALUE - fraction) / MILLIS
        ? Long.MAX_VALUE
        : whole * MILLIS + fraction;
  }
}
