package org.piniontcl.parser;

import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.Token.Kind;

/** A run of text and substitutions. By itself it is an unquoted word. */
class PartsConstruct extends Construct {
  private final int terminators;
  private final int substitutions;
  private final int mark;

  /** Both masks are of {@link Chars} classes. */
  PartsConstruct(Cursor in, int terminators, int substitutions) {
    super(in);
    this.terminators = terminators;
    this.substitutions = substitutions;
    this.mark = in.height();
  }

  @Override
  @Nullable Construct advance() throws SyntaxException {
    while (!atTerminator()) {
      Construct inner = part();
      if (inner != null) {
        return inner;
      }
    }
    if (in.height() == mark) {
      in.take(Kind.TEXT, in.position);
    }
    close();
    return null;
  }

  /** Called at the terminator or the end of the text, when all parts are on the stack. */
  void close() throws SyntaxException {}

  /** Pushes the next part, or returns the construct that will. */
  @Nullable Construct part() throws SyntaxException {
    char c = in.source.charAt(in.position);
    if (!Chars.is(c, substitutions)) {
      in.take(Kind.TEXT, Chars.find(in.source, in.position, in.end, terminators | substitutions));
    } else if (c == '$') {
      return IndexConstruct.scanVariable(in);
    } else if (c == '[') {
      return new BracketConstruct(in);
    } else if (in.position + 1 == in.end) {
      in.take(Kind.TEXT, in.end);
    } else {
      in.takeEscape();
    }
    return null;
  }

  private boolean atTerminator() {
    return in.atEnd()
        || in.isAtAny(terminators)
        || ((terminators & Chars.BLANK) != 0 && in.isAtContinuation());
  }
}
