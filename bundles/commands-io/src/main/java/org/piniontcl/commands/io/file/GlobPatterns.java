package org.piniontcl.commands.io.file;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.TclException;

/** The syntax that {@code glob} adds to that of {@code string match}: braces and separators. */
final class GlobPatterns {
  private GlobPatterns() {}

  /** A pattern that matches just this text. */
  static String quote(String text) {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      pattern.append("\\*?[]{}".indexOf(c) >= 0 ? "\\" : "").append(c);
    }
    return pattern.toString();
  }

  /** A pattern for each alternative of the first braces; none if there are no braces. */
  static List<String> alternatives(String pattern) throws TclException {
    List<String> choices = new ArrayList<>();
    int open = -1;
    int start = 0;
    int depth = 0;
    for (int i = 0; i < pattern.length(); i += pattern.charAt(i) == '\\' ? 2 : 1) {
      char c = pattern.charAt(i);
      if (c == '{' && depth++ == 0) {
        open = i;
        start = i + 1;
      } else if (c == ',' && depth == 1) {
        choices.add(pattern.substring(start, i));
        start = i + 1;
      } else if (c == '}' && depth == 0) {
        throw unmatched("close");
      } else if (c == '}' && --depth == 0) {
        choices.add(pattern.substring(start, i));
        String before = pattern.substring(0, open);
        String after = pattern.substring(i + 1);
        choices.replaceAll(choice -> before + choice + after);
        return choices;
      }
    }
    if (depth > 0) {
      throw unmatched("open");
    }
    return choices;
  }

  /** The pattern with no backslash before a separator. */
  static String withPlainSeparators(String pattern) {
    StringBuilder plain = new StringBuilder();
    int i = 0;
    while (i < pattern.length()) {
      int end = Math.min(pattern.length(), pattern.charAt(i) == '\\' ? i + 2 : i + 1);
      plain.append(pattern, pattern.charAt(end - 1) == '/' ? end - 1 : i, end);
      i = end;
    }
    return plain.toString();
  }

  private static TclException unmatched(String side) {
    return new TclException(
        "unmatched " + side + "-brace in file name", "TCL", "OPERATION", "GLOB", "BALANCE");
  }
}
