package org.piniontcl.compiler;

import org.piniontcl.parser.Token;

/** A piece of the source that is being compiled. */
record SourceRange(int start, int end) {
  /** The text of a simple word, without its braces. */
  static SourceRange of(Token word) {
    Token text = word.children().get(0);
    return new SourceRange(text.start(), text.end());
  }
}
