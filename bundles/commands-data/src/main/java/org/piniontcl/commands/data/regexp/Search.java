package org.piniontcl.commands.data.regexp;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.regex.Matcher;
import org.piniontcl.regex.Regex;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * A search of a value, which Tcl's limits and cancellation can stop. An <em>offset</em> counts
 * Java's {@code char}s, and an <em>index</em> Tcl's characters.
 */
final class Search {
  /** Brings the interpreter to a safe point during a long match. */
  record Poll(InterpInternals interp) implements Runnable {
    @Override
    public void run() {
      try {
        interp.safePoint();
      } catch (TclException stop) {
        throw new Stopped(stop);
      }
    }
  }

  /** Carries a Tcl error out through the matcher. */
  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final TclException reason;

    Stopped(TclException reason) {
      super(null, reason, false, false);
      this.reason = reason;
    }
  }

  private static final int FIRST_PIECE = 64;

  final String text;

  private final Regex regex;
  private final Value subject;
  private final Matcher matcher;

  Search(Regex regex, Value subject, Runnable poll) {
    this.regex = regex;
    this.subject = subject;
    this.text = subject.toString();
    this.matcher = regex.matcher(text, poll);
  }

  /**
   * As much of a buffer that is growing as a search from an index needs, since making a string of
   * all of it after each append would take quadratic time.
   *
   * @param from where the piece starts in the subject
   * @param start where the search starts in the piece
   */
  static Value neededPiece(Regex regex, Value buffer, int from, int start, Runnable poll)
      throws TclException {
    int rest = Strings.length(buffer) - from;
    for (int length = FIRST_PIECE; length < rest / 4; length *= 4) {
      Value piece = Strings.substring(buffer, from, from + length);
      Search trial = new Search(regex, piece, poll);
      if (trial.matcher.isConclusive(trial.find(trial.offsetOf(start)))) {
        return piece;
      }
    }
    return from == 0 ? buffer : Strings.substring(buffer, from, from + rest);
  }

  int groupCount() {
    return regex.groupCount();
  }

  boolean test() throws TclException {
    try {
      return matcher.test();
    } catch (Stopped stopped) {
      throw stopped.reason;
    }
  }

  boolean find(int offset) throws TclException {
    try {
      return matcher.find(offset);
    } catch (Stopped stopped) {
      throw stopped.reason;
    }
  }

  /** The offset at which a group starts, or -1 if it is unset. */
  int start(int group) throws TclException {
    try {
      return matcher.start(group);
    } catch (Stopped stopped) {
      throw stopped.reason;
    }
  }

  int end(int group) throws TclException {
    return start(group) < 0 ? -1 : matcher.end(group);
  }

  Value group(int group) throws TclException {
    int start = start(group);
    int end = matcher.end(group);
    if (start == end) {
      return Value.empty();
    }
    return end - start == text.length() ? subject : Value.of(text.substring(start, end));
  }

  /** The offset at which to look for the match after this one: an empty match is stepped over. */
  int nextOffset() {
    int end = matcher.end(0);
    if (end > matcher.start(0)) {
      return end;
    }
    return end + (end < text.length() ? Character.charCount(text.codePointAt(end)) : 1);
  }

  int offsetOf(int index) {
    return index == 0 ? 0 : Strings.charOffset(subject, index);
  }

  int indexOf(int offset) {
    return offset <= 0 ? offset : Strings.codePointIndex(subject, offset);
  }
}
