package org.piniontcl.parser;

/** A cursor over the elements of a list. */
final class ListScanner {
  /** What the text is meant to be, which error messages name. */
  enum Subject {
    LIST("list", "LIST"),
    DICT("dict", "DICTIONARY");

    private final String noun;
    private final String code;

    Subject(String noun, String code) {
      this.noun = noun;
      this.code = code;
    }
  }

  private static final int MAX_JUNK_BYTES = 20;

  private final String text;
  private final int limit;
  private final Subject subject;
  private int start;
  private int end;
  private boolean delimited;
  private boolean verbatim;

  ListScanner(String text, int start, int limit, Subject subject) {
    this.text = text;
    this.end = start;
    this.limit = limit;
    this.subject = subject;
  }

  /** Moves to the next element, and tells whether there is one. */
  boolean next() throws SyntaxException {
    start = Chars.skipSpace(text, end, limit);
    if (start == limit) {
      return false;
    }
    char first = text.charAt(start);
    verbatim = true;
    delimited = first == '{' || first == '"';
    if (first == '{') {
      end = separated(closingBrace() + 1, "braces");
    } else if (first == '"') {
      end = separated(closingQuote() + 1, "quotes");
    } else {
      end = bareEnd();
    }
    return true;
  }

  /** Returns where the element starts, with its brace or quote. */
  int start() {
    return start;
  }

  int end() {
    return end;
  }

  int contentStart() {
    return delimited ? start + 1 : start;
  }

  int contentEnd() {
    return delimited ? end - 1 : end;
  }

  /** Tells whether the element's value is its content as written. */
  boolean isVerbatim() {
    return verbatim;
  }

  String value() {
    return verbatim
        ? text.substring(contentStart(), contentEnd())
        : Escape.substituteAll(text, contentStart(), contentEnd());
  }

  private int closingBrace() throws SyntaxException {
    int depth = 0;
    int i = start;
    while (i < limit) {
      char c = text.charAt(i);
      if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return i;
      }
      i += c == '\\' ? 2 : 1;
    }
    throw error("unmatched open brace in " + subject.noun, "BRACE", start, true);
  }

  private int closingQuote() throws SyntaxException {
    int i = start + 1;
    while (i < limit) {
      char c = text.charAt(i);
      if (c == '"') {
        return i;
      }
      i = c == '\\' ? skipEscape(i) : i + 1;
    }
    throw error("unmatched open quote in " + subject.noun, "QUOTE", start, true);
  }

  private int bareEnd() {
    int i = start;
    while (i < limit) {
      char c = text.charAt(i);
      if (Chars.isSpace(c)) {
        break;
      }
      i = c == '\\' ? skipEscape(i) : i + 1;
    }
    return i;
  }

  private int skipEscape(int backslash) {
    verbatim = false;
    return Escape.at(text, backslash, limit).end();
  }

  private int separated(int after, String delimiters) throws SyntaxException {
    if (after == limit || Chars.isSpace(text.charAt(after))) {
      return after;
    }
    int most = Excerpts.forward(text, after, limit, MAX_JUNK_BYTES);
    int junkEnd = after;
    while (junkEnd < most && !Chars.isSpace(text.charAt(junkEnd))) {
      junkEnd++;
    }
    String message =
        "%s element in %s followed by \"%s\" instead of space"
            .formatted(subject.noun, delimiters, text.substring(after, junkEnd));
    throw error(message, "JUNK", after, false);
  }

  private SyntaxException error(String message, String code, int fault, boolean incomplete) {
    return new SyntaxException(
        message, "TCL VALUE " + subject.code + " " + code, start, fault + 1, incomplete, null);
  }
}
