package org.piniontcl.engine.variable;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Value;
import org.piniontcl.spi.scope.VariableTrace;

/** A variable or an array element that has an identity: it can be linked to and traced. */
public final class Var {
  public static final int ARRAY = 1;
  public static final int LINK = 1 << 1;
  public static final int TRACED = 1 << 2;
  public static final int CONSTANT = 1 << 3;

  /** No longer in its table. A link to it leads nowhere, and a cache of it is stale. */
  public static final int GONE = 1 << 4;

  /** Named by {@code variable}, so it stays in its namespace while unset. */
  public static final int DECLARED = 1 << 5;

  /** Its traces are running. */
  static final int TRACING = 1 << 6;

  /** An element that a link leads to, of an array with traces, which the link must run too. */
  static final int WATCHED = 1 << 7;

  public static final int RUNS_TRACES = TRACED | WATCHED;

  private static final int NOT_PLAIN = ARRAY | LINK | RUNS_TRACES | CONSTANT | GONE;

  public final String name;

  /** Its table; none for a local with a slot. */
  public final @Nullable VarTable home;

  public int flags;

  /** Null for a link, an array, and while it is unset. */
  public @Nullable Value value;

  public @Nullable VarTable elements;
  private @Nullable Var link;
  private List<VariableTrace> traces = List.of();

  /** How many links and running traces keep it in its table while it is unset. */
  private int holds;

  // Its place in its home, which VarIndex keeps.
  int hash;
  public int arrival;

  /** Its place in the {@link BucketOrder} of its home. */
  @Nullable Var nextInBucket;

  public Var(String name, @Nullable VarTable home) {
    this.name = name;
    this.home = home;
  }

  public boolean has(int anyOfTheseFlags) {
    return (flags & anyOfTheseFlags) != 0;
  }

  public boolean isSet() {
    return value != null || elements != null;
  }

  /** Whether its full name still leads to it. */
  public boolean isReachable() {
    return !has(GONE) && home != null && !home.cutOff;
  }

  public boolean isElement() {
    return home != null && home.isArray();
  }

  /** The array that it is still an element of. */
  public @Nullable Var array() {
    return home == null || has(GONE) ? null : home.array();
  }

  /** Whether reading and writing {@link #value} is all there is to reading and writing it. */
  public boolean isPlain() {
    return (flags & NOT_PLAIN) == 0;
  }

  /** The value, unless it has none, has left its table, or reading it runs traces. */
  public @Nullable Value untracedValue() {
    return has(RUNS_TRACES | GONE) ? null : value;
  }

  /** The elements, unless it has none or using them runs the array's traces. */
  public @Nullable VarTable untracedElements() {
    return has(TRACED) ? null : elements;
  }

  /** The variable at the end of its links. */
  public Var target() {
    Var target = this;
    while (target.link != null) {
      target = target.link;
    }
    return target;
  }

  /** As {@link #target}, which from now on stays while it is unset. */
  public Var declareTarget() {
    Var target = target();
    target.flags |= DECLARED;
    return target;
  }

  public void linkTo(Var target) {
    target.holdForLink();
    unlink();
    link = target;
    flags |= LINK;
  }

  public void holdForLink() {
    hold();
    Var array = array();
    if (array != null && array.has(TRACED)) {
      flags |= WATCHED;
    }
  }

  private void unlink() {
    Var old = link;
    if (old != null) {
      link = null;
      flags &= ~LINK;
      old.letGo();
    }
  }

  public VarTable makeArray() {
    VarTable table = new VarTable(this);
    elements = table;
    flags |= ARRAY;
    return table;
  }

  public List<VariableTrace> traces() {
    return traces;
  }

  public void setTraces(List<VariableTrace> replacement) {
    if (elements != null && traces.isEmpty() && !replacement.isEmpty()) {
      for (Var element : elements.members()) {
        element.flags |= element.holds > 0 ? WATCHED : 0;
      }
    }
    traces = replacement;
    flags = replacement.isEmpty() ? flags & ~TRACED : flags | TRACED;
    if (home != null && !replacement.isEmpty()) {
      home.everTraced = true;
    }
  }

  public void hold() {
    holds++;
  }

  public void letGo() {
    if (--holds == 0) {
      flags &= ~WATCHED;
      tidy();
    }
  }

  /** Takes it out of its table if nothing needs it there. */
  public void tidy() {
    if (value == null && holds == 0 && home != null && !has(NOT_PLAIN | DECLARED)) {
      home.remove(this);
    }
  }

  /** Ends it along with its frame or namespace. */
  public void discard(Interp interp, String nameForTraces) {
    unlink();
    if (has(TRACED) || (elements != null && elements.everTraced) || home != null) {
      VariableTraces.unset(interp, null, this, nameForTraces, null);
    }
    // Whatever its traces did to it goes too.
    value = null;
    elements = null;
    traces = List.of();
    flags = GONE;
  }
}
