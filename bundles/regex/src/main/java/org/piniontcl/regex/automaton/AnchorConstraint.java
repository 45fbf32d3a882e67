package org.piniontcl.regex.automaton;

import org.piniontcl.regex.syntax.Anchor;

/** What an {@link Anchor} asks of a position. */
record AnchorConstraint(Anchor anchor) implements Constraint {
  @Override
  public boolean holds(Subject subject, int at) {
    return switch (anchor) {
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
