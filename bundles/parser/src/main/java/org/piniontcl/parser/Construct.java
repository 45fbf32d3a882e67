package org.piniontcl.parser;

import org.jspecify.annotations.Nullable;

/**
 * A piece of syntax that is being parsed and may contain others. Open constructs form a chain on
 * the heap, in place of the call stack of a recursive parser.
 */
abstract class Construct {
  final Cursor in;
  private @Nullable Construct outer;

  Construct(Cursor in) {
    this.in = in;
  }

  /**
   * Parses as far as it can. Returns an inner construct to be parsed before this is called again,
   * or null when this one is finished. Finished tokens are left on the cursor's stack.
   */
  abstract @Nullable Construct advance() throws SyntaxException;

  /** Parses this construct and all inside it. */
  final void run() throws SyntaxException {
    Construct current = this;
    while (current != null) {
      Construct inner = current.advance();
      if (inner == null) {
        current = current.outer;
      } else {
        inner.outer = current;
        current = inner;
      }
    }
  }
}
