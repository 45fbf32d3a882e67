package org.piniontcl.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The argument of {@code subst}, of which the part before a syntax error still takes effect. */
final class SubstConstruct extends PartsConstruct {
  private int completeParts;
  private @Nullable Construct latest;

  SubstConstruct(Cursor in, int substitutions) {
    super(in, 0, substitutions);
  }

  ParsedText parse() {
    try {
      run();
      return new ParsedText(in.popTo(0), null);
    } catch (SyntaxException e) {
      List<Token> tokens = new ArrayList<>(in.popTo(0).subList(0, completeParts));
      Token commands = latest instanceof BracketConstruct open ? open.completedPart() : null;
      if (commands != null) {
        tokens.add(commands);
      }
      return new ParsedText(tokens, e);
    }
  }

  @Override
  @Nullable Construct part() throws SyntaxException {
    completeParts = in.height();
    latest = null; // A part that fails at once must not be taken for the one before it.
    latest = super.part();
    return latest;
  }
}
