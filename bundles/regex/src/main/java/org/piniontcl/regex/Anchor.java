package org.piniontcl.regex;

/** A constraint that depends only on the characters either side of a position. */
enum Anchor implements Node, Constraint {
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

  @Override
  public boolean holds(Subject subject, int at) {
    return switch (this) {
      case START_OF_TEXT -> at == subject.origin;
      case START_OF_FIRST_LINE -> at == subject.origin && subject.originStartsLine;
      case START_OF_LINE ->
          at == subject.origin ? subject.originStartsLine : subject.text.charAt(at - 1) == '\n';
      case END_OF_TEXT -> at == subject.text.length();
      case END_OF_LINE -> at == subject.text.length() || subject.text.charAt(at) == '\n';
      case START_OF_WORD -> !subject.isWordBefore(at) && subject.isWordAfter(at);
      case END_OF_WORD -> subject.isWordBefore(at) && !subject.isWordAfter(at);
      case EDGE_OF_WORD -> subject.isWordBefore(at) != subject.isWordAfter(at);
      case NOT_EDGE_OF_WORD -> subject.isWordBefore(at) == subject.isWordAfter(at);
    };
  }
}
