package org.piniontcl.parser;

/** A string in double quotes. It leaves its parts on the stack. */
final class QuotedConstruct extends PartsConstruct {
  private final int open;

  QuotedConstruct(Cursor in) {
    super(in, Chars.QUOTE, Chars.SUBSTITUTION);
    this.open = in.position++;
  }

  @Override
  void close() throws SyntaxException {
    if (in.atEnd()) {
      throw in.unclosed("missing \"", open);
    }
    in.position++;
  }
}
