package org.piniontcl.commands.clock.scan;

import java.util.List;
import org.piniontcl.api.TclException;

/** One part of a format, as {@code clock scan} matches it. */
interface Directive {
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
