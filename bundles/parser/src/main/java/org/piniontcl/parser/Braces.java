package org.piniontcl.parser;

import org.piniontcl.parser.Token.Kind;

/** Scans braced text. Braces nest but contain no other construct, so counting them is enough. */
final class Braces {
  private Braces() {}

  /** Pushes the parts of the braced word at the cursor, and moves past its close brace. */
  static void scanWord(Cursor in) throws SyntaxException {
    String source = in.source;
    int end = in.end;
    int open = in.position++;
    int depth = 1;
    int i = in.position;
    while (i < end) {
      char c = source.charAt(i++);
      if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        if (in.position < i - 1 || in.position == open + 1) {
          in.take(Kind.TEXT, i - 1);
        }
        in.position = i;
        return;
      } else if (c == '\\' && i < end && source.charAt(i++) == '\n') {
        i = takeContinuation(in, i - 2);
      }
    }
    String hint =
        hasBraceInComment(source, open, end) ? ": possible unbalanced brace in comment" : "";
    throw in.unclosed("missing close-brace" + hint, open);
  }

  /** Returns the offset of the close brace of a variable's name, given its open brace. */
  static int endOfName(Cursor in, int open) throws SyntaxException {
    int depth = 0;
    int i = open;
    while (i < in.end) {
      char c = in.source.charAt(i);
      if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return i;
      }
      i += c == '\\' ? 2 : 1;
    }
    throw in.unclosed("missing close-brace for variable name", open);
  }

  private static int takeContinuation(Cursor in, int backslash) {
    if (in.position < backslash) {
      in.take(Kind.TEXT, backslash);
    }
    in.takeEscape();
    return in.position;
  }

  private static boolean hasBraceInComment(String source, int open, int end) {
    boolean inComment = false;
    for (int i = open + 1; i < end; i++) {
      char c = source.charAt(i);
      if (c == '{' && inComment) {
        return true;
      }
      inComment = c != '\n' && (inComment || (c == '#' && Chars.isSpace(source.charAt(i - 1))));
    }
    return false;
  }
}
