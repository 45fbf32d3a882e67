package org.piniontcl.commands.clock.scan;

import java.util.List;
import org.piniontcl.api.TclException;

/** One part of a format, as {@code clock scan} matches it. */
interface Directive {
  int NO_MATCH = -1;

  /**
   * A way to match.
   *
   * @param end the offset after the matched text
   * @param effect records what the text means, once the whole input has matched
   */
  record Match(int end, Effect effect) {}

  interface Effect {
    Effect NONE = date -> {};

    void apply(ScannedDate date) throws TclException;
  }

  /** The ways to match at an offset, best first. */
  List<Match> matches(String text, int at);

  /** Records the best match in the date, and gives its end or {@link #NO_MATCH}. */
  default int takeBest(String text, int at, ScannedDate date) throws TclException {
    List<Match> matches = matches(text, at);
    if (matches.isEmpty()) {
      return NO_MATCH;
    }
    matches.get(0).effect().apply(date);
    return matches.get(0).end();
  }

  static int skipSpace(String text, int at) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static int skipDigits(String text, int at, int most) {
    int end = at;
    while (end < text.length() && end - at < most && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
