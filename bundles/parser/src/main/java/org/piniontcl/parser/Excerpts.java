package org.piniontcl.parser;

/** Cuts text short for error messages. Tcl measures these cuts in bytes of UTF-8. */
final class Excerpts {
  private static final int LIMIT = 25;
  private static final String ELLIPSIS = "...";

  private Excerpts() {}

  /** Returns the span, or if it is long its beginning and an ellipsis. */
  static String head(String text, int start, int end) {
    return forward(text, start, end, LIMIT - 1) == end
        ? text.substring(start, end)
        : text.substring(start, forward(text, start, end, LIMIT - ELLIPSIS.length())) + ELLIPSIS;
  }

  /** Returns the span, or if it is long an ellipsis and its ending. */
  static String tail(String text, int start, int end) {
    return backward(text, start, end, LIMIT - 1) == start
        ? text.substring(start, end)
        : ELLIPSIS + text.substring(backward(text, start, end, LIMIT - ELLIPSIS.length()), end);
  }

  /** Returns the end of the longest beginning of the span that fits in so many bytes. */
  static int forward(String text, int start, int end, int bytes) {
    int i = start;
    for (int left = bytes; i < end; ) {
      int c = text.codePointAt(i);
      left -= utf8Length(c);
      if (left < 0) {
        break;
      }
      i += Character.charCount(c);
    }
    return Math.min(i, end);
  }

  private static int backward(String text, int start, int end, int bytes) {
    int i = end;
    for (int left = bytes; i > start; ) {
      int c = text.codePointBefore(i);
      left -= utf8Length(c);
      if (left < 0) {
        break;
      }
      i -= Character.charCount(c);
    }
    return Math.max(i, start);
  }

  private static int utf8Length(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }
}
