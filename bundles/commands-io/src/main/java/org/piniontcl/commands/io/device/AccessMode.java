package org.piniontcl.commands.io.device;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.text.Options;

/** The {@code access} argument of {@code open}. */
public final class AccessMode {
  private enum Flag {
    APPEND,
    BINARY,
    CREAT,
    EXCL,
    NOCTTY,
    NONBLOCK,
    RDONLY,
    RDWR,
    TRUNC,
    WRONLY
  }

  private static final Set<Flag> SIDES = Set.of(Flag.RDONLY, Flag.RDWR, Flag.WRONLY);

  private final Set<Flag> flags;
  private final boolean startsAtEnd;

  private AccessMode(Set<Flag> flags, boolean startsAtEnd) {
    this.flags = flags;
    this.startsAtEnd = startsAtEnd;
  }

  public static AccessMode parse(Value access) throws TclException {
    String text = access.toString();
    return !text.isEmpty() && Character.isLowerCase(text.charAt(0))
        ? parseLetters(text)
        : parseFlags(access);
  }

  private static AccessMode parseLetters(String text) throws TclException {
    String suffix = text.substring(1);
    if ("rwa".indexOf(text.charAt(0)) < 0 || !List.of("", "+", "b", "+b", "b+").contains(suffix)) {
      throw invalid("illegal access mode \"" + text + "\"");
    }
    Set<Flag> flags =
        switch (text.charAt(0)) {
          case 'r' -> EnumSet.of(Flag.RDONLY);
          case 'w' -> EnumSet.of(Flag.WRONLY, Flag.CREAT, Flag.TRUNC);
          default -> EnumSet.of(Flag.WRONLY, Flag.CREAT, Flag.APPEND);
        };
    if (suffix.contains("+")) {
      flags.removeAll(Set.of(Flag.RDONLY, Flag.WRONLY, Flag.APPEND));
      flags.add(Flag.RDWR);
    }
    if (suffix.contains("b")) {
      flags.add(Flag.BINARY);
    }
    return new AccessMode(flags, text.charAt(0) == 'a');
  }

  private static AccessMode parseFlags(Value access) throws TclException {
    List<Value> words;
    try {
      words = access.asList();
    } catch (TclException notList) {
      throw notList.addContext("while processing open access modes \"" + access + "\"");
    }
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Value word : words) {
      Flag flag = flagNamed(word.toString());
      if (SIDES.contains(flag) && !Collections.disjoint(flags, SIDES)) {
        throw invalid(
            "invalid access mode \""
                + word
                + "\": modes RDONLY, RDWR, and WRONLY cannot be combined");
      } else if (!flags.add(flag)) {
        throw invalid("access mode \"" + word + "\" repeated");
      }
    }
    if (Collections.disjoint(flags, SIDES)) {
      throw new TclException("access mode must include either RDONLY, RDWR, or WRONLY");
    }
    return new AccessMode(flags, flags.contains(Flag.APPEND));
  }

  private static Flag flagNamed(String name) throws TclException {
    try {
      return Flag.valueOf(name);
    } catch (IllegalArgumentException unknown) {
      String[] names = Arrays.stream(Flag.values()).map(Flag::name).toArray(String[]::new);
      throw invalid("invalid access mode \"" + name + "\": must be " + Options.alternatives(names));
    }
  }

  private static TclException invalid(String message) {
    return new TclException(message, "TCL", "OPENMODE", "INVALID");
  }

  public Set<Direction> sides() {
    return Direction.setOf(!flags.contains(Flag.WRONLY), !flags.contains(Flag.RDONLY));
  }

  public boolean isBinary() {
    return flags.contains(Flag.BINARY);
  }

  public boolean isNonBlocking() {
    return flags.contains(Flag.NONBLOCK);
  }

  public boolean creates() {
    return flags.contains(Flag.CREAT);
  }

  public boolean isExclusive() {
    return creates() && flags.contains(Flag.EXCL);
  }

  public boolean truncates() {
    return flags.contains(Flag.TRUNC);
  }

  public boolean appends() {
    return flags.contains(Flag.APPEND);
  }

  public boolean startsAtEnd() {
    return startsAtEnd;
  }
}
