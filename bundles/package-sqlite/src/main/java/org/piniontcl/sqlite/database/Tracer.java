package org.piniontcl.sqlite.database;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.sqlite.sql.SqlStatement;

/**
 * Tells scripts of the statements that they run. The driver has no trace, so those within triggers
 * are not seen.
 */
public final class Tracer {
  /** What {@code trace_v2} can ask for, in the order of the bits of a mask. */
  public enum Event {
    STATEMENT,
    PROFILE,
    ROW,
    CLOSE;

    /** Reads a list of names and masks. */
    public static Set<Event> parse(List<String> words) throws TclException {
      Set<Event> events = EnumSet.noneOf(Event.class);
      for (String word : words) {
        List<Event> named = Stream.of(values()).filter(event -> event.isIn(word)).toList();
        if (named.isEmpty()) {
          throw new TclException(
              "bad trace type \"" + word + "\": must be statement, profile, row, or close");
        }
        events.addAll(named);
      }
      return events;
    }

    private boolean isIn(String word) {
      return word.matches("\\d{1,9}")
          ? (Integer.parseInt(word) & (1 << ordinal())) != 0
          : !word.isEmpty() && name().toLowerCase(Locale.ROOT).startsWith(word);
    }
  }

  private final Database database;
  private ScriptCallback trace = ScriptCallback.NONE;
  private ScriptCallback profile = ScriptCallback.NONE;
  private ScriptCallback eventTrace = ScriptCallback.NONE;
  private Set<Event> events = Set.of();

  Tracer(Database database) {
    this.database = database;
  }

  public Value trace() {
    return trace.script();
  }

  public void setTrace(Value script) {
    setEventTrace(Value.empty(), Set.of());
    trace = new ScriptCallback(script);
  }

  public Value profile() {
    return profile.script();
  }

  public void setProfile(Value script) {
    profile = new ScriptCallback(script);
  }

  public Value eventTrace() {
    return eventTrace.script();
  }

  public void setEventTrace(Value script, Set<Event> wanted) {
    trace = ScriptCallback.NONE;
    eventTrace = new ScriptCallback(script);
    events = wanted;
  }

  void starting(long id, SqlStatement statement, @Nullable Object[] values) {
    if (trace.isSet()) {
      trace.tell(database.interp(), Value.of(statement.expand(values)));
    } else if (events.contains(Event.STATEMENT)) {
      eventTrace.tell(database.interp(), Value.of(id), Value.of(statement.text()));
    }
  }

  void row(long id) {
    if (events.contains(Event.ROW)) {
      eventTrace.tell(database.interp(), Value.of(id));
    }
  }

  void finished(long id, SqlStatement statement, long nanoseconds) {
    if (profile.isSet()) {
      profile.tell(database.interp(), Value.of(statement.text()), Value.of(nanoseconds));
    }
    if (events.contains(Event.PROFILE)) {
      eventTrace.tell(database.interp(), Value.of(id), Value.of(nanoseconds));
    }
  }

  void closing() {
    if (events.contains(Event.CLOSE)) {
      events = Set.of();
      eventTrace.tell(database.interp(), Value.of(System.identityHashCode(database)));
    }
  }
}
