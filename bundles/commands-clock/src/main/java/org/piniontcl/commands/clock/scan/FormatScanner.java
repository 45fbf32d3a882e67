package org.piniontcl.commands.clock.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.clock.locale.ClockLocale;
import org.piniontcl.commands.clock.scan.Directive.Match;

/** Matches text against a format, backing up where a field such as {@code %d} took too much. */
public final class FormatScanner {
  private final List<Directive> directives = new ArrayList<>();
  private final boolean startsWithSpace;

  /** A directive's place in the text, and the ways to match there that are still untried. */
  private record Attempt(long place, Iterator<Match> untried) {}

  public FormatScanner(List<ClockLocale.Part> parts, ClockLocale locale) {
    for (ClockLocale.Part part : parts) {
      if (part.isGroup()) {
        directives.add(Directives.forGroup(part.text(), locale));
      } else {
        addLiterals(part.text());
      }
    }
    startsWithSpace = !directives.isEmpty() && directives.get(0) == Directives.SPACE;
  }

  private void addLiterals(String text) {
    for (int at = 0, end; at < text.length(); at = end) {
      end = Directive.skipSpace(text, at);
      if (end > at) {
        directives.add(Directives.SPACE);
      } else {
        end = at + 1;
        directives.add(Directives.literal(text.substring(at, end)));
      }
    }
  }

  public ScannedDate scan(String text) throws TclException {
    ScannedDate date = scanGreedily(text);
    return date != null ? date : scanBackingUp(text);
  }

  /**
   * Takes the best match of each directive, which nearly always does. Gives null if it does not.
   */
  private @Nullable ScannedDate scanGreedily(String text) {
    ScannedDate date = new ScannedDate(false);
    int at = startsWithSpace ? 0 : Directive.skipSpace(text, 0);
    try {
      for (int i = 0; i < directives.size() && at != Directive.NO_MATCH; i++) {
        at = directives.get(i).takeBest(text, at, date);
      }
    } catch (TclException | ArithmeticException outOfRange) {
      return null; // That is the fault only if all the text matches.
    }
    return at != Directive.NO_MATCH && Directive.skipSpace(text, at) == text.length() ? date : null;
  }

  private ScannedDate scanBackingUp(String text) throws TclException {
    ScannedDate date = new ScannedDate(false);
    for (Match match : match(text)) {
      match.effect().apply(date);
    }
    return date;
  }

  /** A match for each directive. No directive is tried twice in one place. */
  private Match[] match(String text) throws TclException {
    Match[] chosen = new Match[directives.size()];
    Deque<Attempt> attempts = new ArrayDeque<>();
    Set<Long> deadEnds = new HashSet<>();
    int at = startsWithSpace ? 0 : Directive.skipSpace(text, 0);
    while (attempts.size() < chosen.length || Directive.skipSpace(text, at) < text.length()) {
      long place = (long) attempts.size() << Integer.SIZE | at;
      if (attempts.size() < chosen.length && !deadEnds.contains(place)) {
        Directive directive = directives.get(attempts.size());
        attempts.push(new Attempt(place, directive.matches(text, at).iterator()));
      }
      while (!attempts.isEmpty() && !attempts.element().untried.hasNext()) {
        deadEnds.add(attempts.pop().place);
      }
      if (attempts.isEmpty()) {
        throw new TclException(
            "input string does not match supplied format", "CLOCK", "badInputString");
      }
      Match next = attempts.element().untried.next();
      chosen[attempts.size() - 1] = next;
      at = next.end();
    }
    return chosen;
  }
}
