package org.piniontcl.compiler;

/** Finds the elements of a well-formed list in its text, one after another. */
public final class ElementCursor {
  private final String source;
  private final int limit;
  private int next;
  private int start;
  private int end;

  public ElementCursor(String source, int from, int to) {
    this.source = source;
    this.next = from;
    this.limit = to;
  }

  /** Moves to the next element, which has this value. */
  public void advanceOver(String element) {
    while (isSpace(next)) {
      next++;
    }
    char opening = source.charAt(next);
    int quoting = opening == '{' || opening == '"' ? 1 : 0;
    start = next + quoting;
    end = opening == '{' ? start + element.length() : endOfUnbraced(opening == '"');
    next = end + quoting;
  }

  /** Where the element's text starts, within any braces or quotes. */
  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  private int endOfUnbraced(boolean quoted) {
    int at = start;
    while (at < limit && (quoted ? source.charAt(at) != '"' : !isSpace(at))) {
      at += source.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, limit);
  }

  private boolean isSpace(int at) {
    return " \t\n\r\f\013".indexOf(source.charAt(at)) >= 0;
  }
}
