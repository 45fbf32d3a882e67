package org.piniontcl.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.ListScanner.Subject;

/** Reads and writes Tcl lists. */
public final class ListSyntax {
  /** The longest text for which {@link #plainWords} is worth its table. */
  private static final int MAX_PLAIN_LENGTH = 1024;

  /** A bit for each character of white space. */
  private static final long SPACES = 1L << ' ' | 0b11111L << '\t';

  private ListSyntax() {}

  /**
   * Returns the elements of a list, in a new list that belongs to the caller.
   *
   * @throws SyntaxException if the text is not a list
   */
  public static List<String> split(String list) throws SyntaxException {
    List<String> words = list.length() <= MAX_PLAIN_LENGTH ? plainWords(list) : null;
    return words != null ? words : elements(list, Subject.LIST);
  }

  /**
   * Returns the keys and values of a dictionary, alternating, with any repeated keys.
   *
   * @throws SyntaxException if the text is not a list, or a key has no value
   */
  public static List<String> splitDict(String dict) throws SyntaxException {
    List<String> elements = elements(dict, Subject.DICT);
    if (elements.size() % 2 != 0) {
      throw new SyntaxException(
          "missing value to go with key", "TCL VALUE DICTIONARY", 0, dict.length(), true, null);
    }
    return elements;
  }

  /** Returns the offset of the first malformed element, or -1 if the text is a list. */
  public static int failIndex(String list) {
    ListScanner scanner = new ListScanner(list, 0, list.length(), Subject.LIST);
    try {
      boolean more = true;
      while (more) {
        more = scanner.next();
      }
      return -1;
    } catch (SyntaxException e) {
      return e.commandStart();
    }
  }

  /** Returns the canonical list of the elements. Evaluated, it is a command with those words. */
  public static String join(List<String> elements) {
    StringBuilder out = new StringBuilder();
    for (String element : elements) {
      boolean first = out.isEmpty();
      if (!first) {
        out.append(' ');
      }
      appendElement(out, element, first);
    }
    return out.toString();
  }

  /**
   * Appends one element with its canonical quoting, and no separator.
   *
   * @param first whether it begins the list, where a leading {@code #} needs quoting
   */
  public static void appendElement(StringBuilder out, String element, boolean first) {
    Quoting.canonical(element, first).append(out, element, first);
  }

  /** Joins as {@code concat} does: trims each part, drops empty ones, puts one space between. */
  public static String concat(List<String> parts) {
    StringBuilder out = new StringBuilder();
    for (String part : parts) {
      int start = Chars.skipSpace(part, 0, part.length());
      int end = Chars.trimSpace(part, start, part.length());
      if (start == end) {
        continue;
      }
      if (end < part.length() && part.charAt(end - 1) == '\\') {
        end++; // A bared backslash would swallow the separator.
      }
      if (!out.isEmpty()) {
        out.append(' ');
      }
      out.append(part, start, end);
    }
    return out.toString();
  }

  /**
   * The words of a text that has no quoting; otherwise null. Their edges are found by arithmetic,
   * as a branch would be mispredicted at each one.
   */
  private static @Nullable List<String> plainWords(String text) {
    int[] edges = new int[text.length() + 1];
    int count = 0;
    int wasSpace = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '{' || c == '"' || c == '\\') {
        return null;
      }
      int space = (int) (SPACES >>> c) & ((c - Long.SIZE) >>> 31);
      edges[count] = i;
      count += space ^ wasSpace;
      wasSpace = space;
    }
    edges[count] = text.length();
    List<String> words = new ArrayList<>((count + 1) / 2);
    for (int i = 0; i < count; i += 2) {
      words.add(text.substring(edges[i], edges[i + 1]));
    }
    return words;
  }

  private static List<String> elements(String text, Subject subject) throws SyntaxException {
    List<String> elements = new ArrayList<>();
    ListScanner scanner = new ListScanner(text, 0, text.length(), subject);
    while (scanner.next()) {
      elements.add(scanner.value());
    }
    return elements;
  }
}
