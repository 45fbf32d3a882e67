package org.piniontcl.compiler;

import org.piniontcl.parser.Token;

/** A piece of the source that is being compiled. */
record Extent(int start, int end) {
  /** The text of a simple word, without its braces. */
  static Extent of(Token word) {
    Token text = word.children().get(0);
    return new Extent(text.start(), text.end());
  }
}
