package org.piniontcl.parser;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Writes tokens compactly, for tests to compare. */
final class Trees {
  private Trees() {}

  static String show(List<Token> tokens) {
    return tokens.stream().map(Trees::show).collect(joining(" "));
  }

  static String show(Token token) {
    return switch (token.kind()) {
      case TEXT -> "'" + token.text() + "'";
      case BACKSLASH, OPERATOR -> token.text();
      case COMMAND ->
          token.commands().stream().map(c -> show(c.words())).collect(joining("; ", "[", "]"));
      case SIMPLE_WORD -> show(token.children());
      case WORD -> "word(" + show(token.children()) + ")";
      case EXPAND_WORD -> "expand(" + show(token.children()) + ")";
      case VARIABLE -> "$(" + show(token.children()) + ")";
      case SUB_EXPR ->
          token.children().get(0).kind() == Token.Kind.OPERATOR
              ? "(" + show(token.children()) + ")"
              : show(token.children());
    };
  }
}
