package org.piniontcl.commands.data.string;

import java.util.Locale;

/** Changes of case, one character for one. The JDK's own would turn ß into SS. */
enum Case {
  LOWER,
  UPPER,
  TITLE;

  private static final int FIRST_MTAVRULI = 0x1C90;
  private static final int LAST_MTAVRULI = 0x1CBF;

  /** The text as {@code -nocase} compares it. Every character keeps its offset. */
  static String fold(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().forEach(c -> out.appendCodePoint(Character.toLowerCase(c)));
    return out.toString();
  }

  String apply(String text) {
    if (this != TITLE && isAscii(text)) {
      return this == LOWER ? text.toLowerCase(Locale.ROOT) : text.toUpperCase(Locale.ROOT);
    }
    StringBuilder out = new StringBuilder(text.length());
    while (out.length() < text.length()) {
      int c = text.codePointAt(out.length());
      int changed = change(c, out.isEmpty());
      // Tcl leaves the few characters alone whose other case is longer in UTF-8.
      boolean grows = (c < 0x80 && changed >= 0x80) || (c < 0x800 && changed >= 0x800);
      out.appendCodePoint(grows ? c : changed);
    }
    return out.toString();
  }

  private int change(int c, boolean first) {
    if (this != TITLE) {
      return this == LOWER ? Character.toLowerCase(c) : Character.toUpperCase(c);
    }
    if (first) {
      return Character.toTitleCase(c);
    }
    // Georgian has no title case: a word is all capitals or none.
    return c >= FIRST_MTAVRULI && c <= LAST_MTAVRULI ? c : Character.toLowerCase(c);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
