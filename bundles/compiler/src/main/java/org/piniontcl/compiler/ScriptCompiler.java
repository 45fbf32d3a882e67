package org.piniontcl.compiler;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Assembler;
import org.piniontcl.compiler.bytecode.BuiltIns;
import org.piniontcl.compiler.bytecode.CommandSpan;
import org.piniontcl.compiler.bytecode.InlinedName;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.parser.ParsedCommand;
import org.piniontcl.parser.Parser;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;

/** Compiles commands and their words. */
final class ScriptCompiler {
  final String source;
  final Assembler code;
  final ExpressionCompiler expressions;
  final boolean isProcedure;
  boolean amongLocals;
  private final Inliner inliner;

  ScriptCompiler(String source, BuiltIns builtIns, boolean isProcedure) {
    this.source = source;
    this.isProcedure = isProcedure;
    this.code = new Assembler(source);
    this.expressions = new ExpressionCompiler(this);
    this.inliner = new Inliner(this, builtIns);
  }

  /** Compiles a simple word as a script. With {@code keep}, its result stays on the stack. */
  void body(Token word, boolean keep) {
    Token text = word.children().get(0);
    script(text.start(), text.end(), keep);
  }

  void script(int start, int end, boolean keep) {
    List<ParsedCommand> commands = new ArrayList<>();
    try {
      for (int at = start; at < end; ) {
        ParsedCommand command = Parser.parseCommand(source, at, end, false);
        if (!command.words().isEmpty()) {
          commands.add(command);
        }
        at = command.end();
      }
    } catch (SyntaxException error) {
      commands(commands, false);
      CommandSpan enclosing = code.command();
      code.beginCommand(error.commandStart(), error.position());
      syntaxError(error, keep);
      code.setCommand(enclosing);
      return;
    }
    commands(commands, keep);
  }

  void syntaxError(SyntaxException error, boolean keep) {
    code.emit(Op.SYNTAX_ERROR).with(error);
    unreachableResult(keep);
  }

  /** Accounts for the result of a command that never gives one. */
  void unreachableResult(boolean keep) {
    code.setDepth(code.depth() + (keep ? 1 : 0));
  }

  void emptyResult(boolean keep) {
    if (keep) {
      code.push(Value.empty());
    }
  }

  void dropUnless(boolean keep) {
    if (!keep) {
      code.emit(Op.POP);
    }
  }

  private void commands(List<ParsedCommand> commands, boolean keep) {
    if (commands.isEmpty()) {
      emptyResult(keep);
    } else if (code.tryNest()) {
      for (int i = 0; i < commands.size(); i++) {
        command(commands.get(i), keep && i == commands.size() - 1);
      }
      code.unnest();
    } else {
      code.postpone(keep ? 1 : 0, () -> commands(commands, keep));
    }
  }

  private void command(ParsedCommand command, boolean keep) {
    CommandSpan enclosing = code.command();
    CommandSpan span = code.beginCommand(command.start(), command.textEnd());
    int depth = code.depth();
    List<Token> words = command.words();
    boolean[] expanded = expansions(words);
    InlinedName inlined = expanded == null ? inliner.inline(words, keep) : null;
    if (inlined != null) {
      code.markInlined(span, inlined, depth);
    } else {
      call(words, expanded);
      dropUnless(keep);
    }
    code.setCommand(enclosing);
  }

  private void call(List<Token> words, boolean @Nullable [] expanded) {
    if (expanded == null) {
      words(words, 0);
      code.invoke(Op.INVOKE, words.size());
      return;
    }
    for (int i = 0; i < expanded.length; i++) {
      word(words.get(i));
      if (expanded[i]) {
        code.apply(Primitive.AS_LIST, 1);
      }
    }
    code.invoke(Op.INVOKE_EXPANDED, words.size()).with(expanded);
  }

  private static boolean @Nullable [] expansions(List<Token> words) {
    boolean[] expanded = null;
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).kind() == Token.Kind.EXPAND_WORD) {
        expanded = expanded == null ? new boolean[words.size()] : expanded;
        expanded[i] = true;
      }
    }
    return expanded;
  }

  /** Pushes the words from this one on, and tells how many they are. */
  int words(List<Token> words, int from) {
    for (int i = from; i < words.size(); i++) {
      word(words.get(i));
    }
    return words.size() - from;
  }

  void word(Token word) {
    String literal = word.kind() == Token.Kind.EXPAND_WORD ? null : word.literal();
    if (literal == null || word.children().isEmpty()) {
      parts("", word.children(), "");
    } else {
      code.push(Literals.of(literal)).at(word.children().get(0).start());
    }
  }

  /** Pushes the tokens' values joined, between two pieces of constant text. */
  void parts(String before, List<Token> tokens, String after) {
    if (!code.tryNest()) {
      code.postpone(1, () -> parts(before, tokens, after));
      return;
    }
    int pushed = 0;
    String text = before;
    for (Token token : tokens) {
      String literal = token.literal();
      if (literal != null) {
        text = text.isEmpty() ? literal : text + literal;
      } else {
        pushed += pushText(text) + 1;
        text = "";
        substitution(token);
      }
    }
    pushed += pushText(text + after);
    if (pushed == 0) {
      code.push(Value.empty());
    } else if (pushed > 1) {
      code.emit(Op.JOIN, pushed);
    }
    code.unnest();
  }

  private int pushText(String text) {
    if (text.isEmpty()) {
      return 0;
    }
    code.push(Literals.of(text));
    return 1;
  }

  private void substitution(Token token) {
    if (token.kind() == Token.Kind.COMMAND) {
      commands(token.commands(), true);
    } else {
      VariableWord variable = VariableWord.ofReference(token);
      int slot = variable.prepare(this);
      code.emit(variable.isElement() ? Op.LOAD_ELEMENT : Op.LOAD).at(slot);
    }
  }
}
