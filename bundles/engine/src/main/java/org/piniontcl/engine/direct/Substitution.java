package org.piniontcl.engine.direct;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.CachingValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.engine.frame.VariableName;
import org.piniontcl.engine.trampoline.Activation;
import org.piniontcl.parser.ParsedText;
import org.piniontcl.parser.Parser;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;

/** Works out the value of a word's tokens, for the direct evaluator and for {@code subst}. */
public final class Substitution extends Activation {
  private final DirectEvaluator evaluator;
  private final List<Token> tokens;
  private final Value source;
  private final @Nullable ParsedText text;
  private final Object[] parts;
  private int next;

  /** What {@code subst} keeps in a value, so as to parse it once. */
  private record Parsed(int flags, ParsedText text) {}

  public Substitution(DirectEvaluator evaluator, List<Token> tokens) {
    this(evaluator, tokens, Value.empty(), null);
  }

  /** {@code source} is the script that the tokens were parsed from. */
  Substitution(DirectEvaluator evaluator, List<Token> tokens, Value source) {
    this(evaluator, tokens, source, null);
  }

  private Substitution(
      DirectEvaluator evaluator, List<Token> tokens, Value source, @Nullable ParsedText text) {
    super(evaluator.trampoline().frame());
    this.evaluator = evaluator;
    this.tokens = tokens;
    this.source = source;
    this.text = text;
    this.parts = new Object[tokens.size()];
  }

  /** As {@code subst} does it: only an error stops it, and {@code break} ends it early. */
  public static Substitution ofText(
      DirectEvaluator evaluator,
      Value source,
      boolean backslashes,
      boolean commands,
      boolean variables) {
    int flags = flags(backslashes, commands, variables);
    ParsedText text = parsedIn(source, flags);
    if (text == null) {
      text = Parser.parseSubst(source.toString(), backslashes, commands, variables);
      if (source instanceof CachingValue cache) {
        cache.setForm(new Parsed(flags, text));
      }
    }
    return new Substitution(evaluator, text.tokens(), source, text);
  }

  /** Tells the ways of substituting apart. */
  public static int flags(boolean backslashes, boolean commands, boolean variables) {
    return (backslashes ? 1 : 0) | (commands ? 2 : 0) | (variables ? 4 : 0);
  }

  /** The tokens of a text that has been substituted in this way before; else null. */
  public static @Nullable ParsedText parsedIn(Value source, int flags) {
    return source instanceof CachingValue cache
            && cache.form() instanceof Parsed known
            && known.flags() == flags
        ? known.text()
        : null;
  }

  @Override
  public Step begin() throws TclException {
    evaluator.trampoline().depth += text == null ? 0 : 1;
    return proceed();
  }

  @Override
  public Step resume(Outcome outcome) throws TclException {
    if (outcome instanceof Value value) {
      Token token = tokens.get(next);
      parts[next] = token.kind() == Token.Kind.VARIABLE ? element(token, value) : value;
    } else if (text == null || outcome.code() == Outcome.ERROR) {
      return finish(outcome);
    } else if (outcome.code() == Outcome.BREAK) {
      return finish(Strings.join(parts, 0, next));
    } else {
      parts[next] = outcome.code() == Outcome.CONTINUE ? Value.empty() : outcome.value();
    }
    next++;
    return proceed();
  }

  private Step proceed() throws TclException {
    for (; next < parts.length; next++) {
      Token token = tokens.get(next);
      List<Token> children = token.children();
      if (token.kind() == Token.Kind.COMMAND) {
        return DirectScript.ofBrackets(evaluator, token, source);
      } else if (token.kind() != Token.Kind.VARIABLE) {
        String literal = token.literal();
        if (literal == null) {
          return new Substitution(evaluator, partsOf(token), source);
        }
        parts[next] = Value.of(literal);
      } else if (children.size() == 1) {
        parts[next] = frame.variable(children.get(0).text()).get();
      } else {
        return new Substitution(evaluator, children.subList(1, children.size()), source);
      }
    }
    SyntaxException error = text == null ? null : text.error();
    return finish(error == null ? Strings.join(parts, 0, next) : Completion.error(error));
  }

  private static List<Token> partsOf(Token word) throws TclException {
    if (word.kind() == Token.Kind.SUB_EXPR || word.kind() == Token.Kind.OPERATOR) {
      throw new TclException("cannot substitute the expression \"" + word.text() + "\"");
    }
    return word.children();
  }

  private Value element(Token variable, Value key) throws TclException {
    String array = variable.children().get(0).text();
    return new VariableName(frame, array, key.toString()).get();
  }

  private Step finish(Outcome outcome) {
    evaluator.trampoline().pop();
    evaluator.trampoline().depth -= text == null ? 0 : 1;
    return outcome;
  }
}
