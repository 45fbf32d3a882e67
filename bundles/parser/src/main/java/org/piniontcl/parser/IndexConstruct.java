package org.piniontcl.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.Token.Kind;

/** The index in a reference to an array element. It leaves the whole reference on the stack. */
final class IndexConstruct extends PartsConstruct {
  private final int dollar;
  private final int open;
  private final int nameMark;

  private IndexConstruct(Cursor in, int dollar) {
    super(in, Chars.PAREN | Chars.QUOTE | Chars.BRACE, Chars.SUBSTITUTION);
    this.dollar = dollar;
    this.open = in.position++;
    this.nameMark = in.height() - 1;
  }

  /** Pushes the token for the dollar sign at the cursor, or returns the construct that will. */
  static @Nullable Construct scanVariable(Cursor in) throws SyntaxException {
    int dollar = in.position++;
    if (in.isAt('{')) {
      int close = Braces.endOfName(in, in.position);
      in.position = close + 1;
      pushScalar(in, dollar, dollar + 2, close);
      return null;
    }
    int nameEnd = endOfName(in.source, in.position, in.end);
    if (nameEnd < in.end && in.source.charAt(nameEnd) == '(') {
      in.take(Kind.TEXT, nameEnd);
      return new IndexConstruct(in, dollar);
    }
    if (nameEnd == in.position) {
      in.push(Token.leaf(Kind.TEXT, in.source, dollar, nameEnd));
    } else {
      in.position = nameEnd;
      pushScalar(in, dollar, dollar + 1, nameEnd);
    }
    return null;
  }

  private static void pushScalar(Cursor in, int dollar, int nameStart, int nameEnd) {
    Token name = Token.leaf(Kind.TEXT, in.source, nameStart, nameEnd);
    in.push(Token.branch(Kind.VARIABLE, in.source, dollar, in.position, List.of(name)));
  }

  private static int endOfName(String source, int start, int end) {
    int i = Chars.skip(source, start, end, Chars.NAME);
    while (i + 1 < end && source.charAt(i) == ':' && source.charAt(i + 1) == ':') {
      while (i < end && source.charAt(i) == ':') {
        i++;
      }
      i = Chars.skip(source, i, end, Chars.NAME);
    }
    return i;
  }

  @Override
  void close() throws SyntaxException {
    if (in.atEnd()) {
      throw in.unclosed("missing )", open);
    }
    if (!in.isAt(')')) {
      throw in.malformed("invalid character in array index", open);
    }
    in.position++;
    in.push(Token.branch(Kind.VARIABLE, in.source, dollar, in.position, in.popTo(nameMark)));
  }
}
