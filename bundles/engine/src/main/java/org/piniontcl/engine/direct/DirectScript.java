package org.piniontcl.engine.direct;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.compiler.Literals;
import org.piniontcl.compiler.bytecode.CommandSpan;
import org.piniontcl.engine.error.ErrorLog;
import org.piniontcl.engine.trampoline.ScriptActivation;
import org.piniontcl.parser.ParsedCommand;
import org.piniontcl.parser.Parser;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;

/** The direct evaluator: parses a command, substitutes its words, calls it, and goes on. */
public final class DirectScript extends ScriptActivation {
  private final DirectEvaluator evaluator;
  private final Value script;
  private final String source;
  private final @Nullable Iterator<ParsedCommand> parsed;
  private final boolean isTopLevel;
  private final List<Value> words = new ArrayList<>();
  private int position;
  private @Nullable ParsedCommand command;
  private int nextWord;
  private boolean calling;
  private Value result = Value.empty();

  private DirectScript(
      DirectEvaluator evaluator,
      Value script,
      @Nullable Iterator<ParsedCommand> parsed,
      boolean isTopLevel) {
    super(evaluator.trampoline().frame());
    this.evaluator = evaluator;
    this.script = script;
    this.source = script.toString();
    this.parsed = parsed;
    this.isTopLevel = isTopLevel;
  }

  /** At top level, a command that ends in {@code break} or the like has failed. */
  public static DirectScript of(DirectEvaluator evaluator, Value script, boolean isTopLevel) {
    return new DirectScript(evaluator, script, null, isTopLevel);
  }

  /** The script between brackets, which the parser has been through already. */
  static DirectScript ofBrackets(DirectEvaluator evaluator, Token brackets, Value enclosing) {
    return new DirectScript(evaluator, enclosing, brackets.commands().iterator(), false);
  }

  @Override
  public Step begin() throws TclException {
    evaluator.trampoline().depth += parsed == null ? 1 : 0;
    return proceed();
  }

  @Override
  public Step resume(Outcome outcome) throws TclException {
    if (!(outcome instanceof Value value)) {
      return fail(outcome);
    }
    if (calling) {
      result = value;
      command = null;
    } else {
      addWord(value);
    }
    return proceed();
  }

  private Step proceed() throws TclException {
    while (true) {
      ParsedCommand current = command;
      if (current == null) {
        try {
          current = nextCommand();
        } catch (SyntaxException syntax) {
          Completion error = Completion.error(syntax);
          log(
              error,
              source.substring(syntax.commandStart(), syntax.position()),
              syntax.commandStart());
          return finish(error);
        }
        if (current == null) {
          return finish(result);
        }
        command = current;
        words.clear();
        nextWord = 0;
        calling = false;
      }
      while (nextWord < current.words().size()) {
        Token word = current.words().get(nextWord);
        String literal = word.literal();
        if (literal == null) {
          return new Substitution(evaluator, word.children(), script);
        }
        addWord(Literals.of(literal));
      }
      if (!words.isEmpty()) {
        calling = true;
        return evaluator.dispatcher().call(frame.namespace, WordArray.copyOf(words));
      }
      command = null;
    }
  }

  private @Nullable ParsedCommand nextCommand() throws SyntaxException {
    if (parsed != null) {
      return parsed.hasNext() ? parsed.next() : null;
    }
    if (position == source.length()) {
      return null;
    }
    ParsedCommand next = Parser.parseCommand(source, position, source.length(), false);
    position = next.end();
    return next;
  }

  private void addWord(Value value) throws TclException {
    if (Objects.requireNonNull(command).words().get(nextWord).kind() == Token.Kind.EXPAND_WORD) {
      try {
        Sizes.checkList(words.size() + ListValue.from(value).length());
        words.addAll(value.asList());
      } catch (TclException notList) {
        throw notList.addContext("(expanding word " + nextWord + ")");
      }
    } else {
      words.add(value);
    }
    nextWord++;
  }

  private Step fail(Outcome outcome) {
    Outcome ended = isTopLevel ? ErrorLog.atTopLevel(outcome) : outcome;
    if (ended.code() == Outcome.ERROR) {
      log((Completion) ended, commandText(), commandOffset());
    }
    return finish(ended);
  }

  private void log(Completion error, String text, int offset) {
    evaluator.errors().logCommand(error, text, CommandSpan.lineAt(source, offset));
  }

  private Step finish(Outcome outcome) {
    evaluator.trampoline().pop();
    evaluator.trampoline().depth -= parsed == null ? 1 : 0;
    return outcome;
  }

  @Override
  public Value script() {
    return script;
  }

  public boolean isInBrackets() {
    return parsed != null;
  }

  @Override
  public String commandText() {
    ParsedCommand current = command;
    if (current == null) {
      return "";
    }
    // Tokens given to evalTokens come without their source, but each knows its own text.
    return current.textEnd() <= source.length()
        ? source.substring(current.start(), current.textEnd())
        : String.join(" ", current.words().stream().map(Token::text).toList());
  }

  @Override
  public int commandOffset() {
    return command == null ? 0 : command.start();
  }

  @Override
  public List<ConstantWord> constantWords() {
    List<ConstantWord> constants = new ArrayList<>();
    if (command != null && command.words().size() == words.size()) {
      for (int i = 0; i < words.size(); i++) {
        Token token = command.words().get(i);
        if (token.literal() != null && !token.children().isEmpty()) {
          constants.add(new ConstantWord(words.get(i), token.children().get(0).start()));
        }
      }
    }
    return constants;
  }
}
