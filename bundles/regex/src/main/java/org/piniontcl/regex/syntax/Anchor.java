package org.piniontcl.regex.syntax;

/** A constraint that depends only on the characters either side of a position. */
public enum Anchor implements Node {
  /** {@code \A}. */
  START_OF_TEXT,
  /** {@code ^}, which unlike {@code \A} fails when a search starts in the middle of a line. */
  START_OF_FIRST_LINE,
  START_OF_LINE,
  END_OF_TEXT,
  END_OF_LINE,
  START_OF_WORD,
  END_OF_WORD,
  EDGE_OF_WORD,
  NOT_EDGE_OF_WORD;

  @Override
  public Traits traits() {
    return Traits.EMPTY;
  }
}
