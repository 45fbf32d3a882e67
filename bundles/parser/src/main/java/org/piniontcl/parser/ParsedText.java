package org.piniontcl.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text parsed as {@code subst} sees it.
 *
 * @param tokens the tokens whose values are concatenated. If there is an error they are those that
 *     {@code subst} performs before reporting it, and the last may be a {@code COMMAND} that holds
 *     the complete commands of a bracket that is not
 * @param error the syntax error that follows the tokens, or null
 */
public record ParsedText(List<Token> tokens, @Nullable SyntaxException error) {
  /** Keeps the tokens unmodifiable. */
  public ParsedText {
    tokens = List.copyOf(tokens);
  }
}
