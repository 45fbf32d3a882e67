package org.piniontcl.commands.io.device;

import java.util.EnumSet;
import java.util.Set;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.text.Options;

/** A side of a channel. */
public enum Direction {
  READ("read", "reading", "readable"),
  WRITE("write", "writing", "writable");

  public static final Set<Direction> NEITHER = Set.of();
  public static final Set<Direction> BOTH = Set.of(READ, WRITE);

  public final String verb;
  public final String gerund;
  public final String adjective;

  Direction(String verb, String gerund, String adjective) {
    this.verb = verb;
    this.gerund = gerund;
    this.adjective = adjective;
  }

  public static Set<Direction> setOf(boolean read, boolean write) {
    if (read == write) {
      return read ? BOTH : NEITHER;
    }
    return Set.of(read ? READ : WRITE);
  }

  /** The side that a word names, as {@code read} or {@code write}. */
  public static Direction named(Value word, String what) throws TclException {
    return Options.index(word, what, READ.verb, WRITE.verb) == 0 ? READ : WRITE;
  }

  public static Set<Direction> parseAll(Value list, String what) throws TclException {
    Set<Direction> sides = EnumSet.noneOf(Direction.class);
    for (Value word : list.asList()) {
      sides.add(named(word, what));
    }
    return sides;
  }

  static Value toList(Set<Direction> sides) {
    return ListValue.ofStrings(sides.stream().sorted().map(side -> side.verb).toList());
  }
}
