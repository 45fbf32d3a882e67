package org.piniontcl.compiler;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.compiler.bytecode.Assembler;
import org.piniontcl.compiler.bytecode.Label;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.parser.Parser;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;
import org.piniontcl.spi.math.Operator;

/** Compiles the language of {@code expr}. */
final class ExpressionCompiler {
  private static final String FUNCTIONS = "tcl::mathfunc::";

  private final ScriptCompiler scripts;
  private final Assembler code;

  ExpressionCompiler(ScriptCompiler scripts) {
    this.scripts = scripts;
    this.code = scripts.code;
  }

  /** Pushes the value of the expression in this part of the source. */
  void value(int start, int end) {
    try {
      Token root = Parser.parseExpr(scripts.source, start, end);
      operand(root);
      if (mayBeUnnormalized(root)) {
        code.apply(Primitive.NORMALIZE, 1);
      }
    } catch (SyntaxException error) {
      scripts.syntaxError(error, true);
    }
  }

  /** Pushes the truth of the expression in this part of the source. */
  void truth(int start, int end) {
    try {
      truth(Parser.parseExpr(scripts.source, start, end));
    } catch (SyntaxException error) {
      scripts.syntaxError(error, true);
    }
  }

  /** Jumps if the truth of the expression in a simple word is {@code sense}. */
  void branch(SourceRange text, boolean sense, Label target) {
    try {
      condition(Parser.parseExpr(scripts.source, text.start(), text.end()), sense, target);
    } catch (SyntaxException error) {
      scripts.syntaxError(error, false);
    }
  }

  private void condition(Token node, boolean sense, Label target) {
    if (!code.tryNest()) {
      code.postpone(0, () -> condition(node, sense, target));
      return;
    }
    String symbol = symbol(node);
    List<Token> parts = node.children();
    Operator operator = parts.size() == 3 ? Operator.binary(symbol) : null;
    if (symbol.equals("&&") || symbol.equals("||")) {
      shortCircuit(parts, symbol.equals("||"), sense, target);
    } else if (operator != null && operator.isComparison() && !isCall(node)) {
      operand(parts.get(1));
      operand(parts.get(2));
      code.emit(Op.COMPARE).with(operator).when(sense).to(target);
    } else {
      operand(node);
      code.emit(Op.BRANCH).when(sense).to(target);
    }
    code.unnest();
  }

  /** {@code decisive} is the truth of the left operand that makes the right one needless. */
  private void shortCircuit(List<Token> parts, boolean decisive, boolean sense, Label target) {
    Label past = new Label();
    condition(parts.get(1), decisive, decisive == sense ? target : past);
    condition(parts.get(2), sense, target);
    code.place(past);
  }

  private void operand(Token node) {
    if (!code.tryNest()) {
      code.postpone(1, () -> operand(node));
      return;
    }
    String symbol = symbol(node);
    List<Token> parts = node.children();
    if (symbol.isEmpty()) {
      leaf(parts);
    } else if (isCall(node)) {
      call(symbol, parts);
    } else if (symbol.equals("&&") || symbol.equals("||")) {
      truth(node);
    } else if (symbol.equals("?")) {
      choice(parts);
    } else if (parts.size() == 2) {
      unary(Objects.requireNonNull(Operator.unary(symbol)), parts.get(1));
    } else {
      operand(parts.get(1));
      operand(parts.get(2));
      code.emit(Op.BINARY).with(Objects.requireNonNull(Operator.binary(symbol)));
    }
    code.unnest();
  }

  private void leaf(List<Token> parts) {
    Token first = parts.get(0);
    String literal = parts.size() == 1 ? first.literal() : null;
    if (literal != null) {
      code.push(Literals.of(literal));
    } else {
      scripts.parts("", first.kind() == Token.Kind.WORD ? first.children() : parts, "");
    }
  }

  private void unary(Operator operator, Token operand) {
    if (operator == Operator.NEGATE && constant(operand) instanceof IntValue number) {
      code.push(Value.of(-number.value));
    } else {
      operand(operand);
      code.emit(Op.UNARY).with(operator);
    }
  }

  private void call(String function, List<Token> parts) {
    code.push(Value.of(FUNCTIONS + function));
    for (Token argument : parts.subList(1, parts.size())) {
      operand(argument);
    }
    code.invoke(Op.INVOKE, parts.size());
  }

  private void truth(Token node) {
    Label isFalse = new Label();
    Label end = new Label();
    condition(node, false, isFalse);
    code.push(Value.of(true));
    code.jump(end);
    code.place(isFalse, code.depth() - 1);
    code.push(Value.of(false));
    code.place(end);
  }

  private void choice(List<Token> parts) {
    Label otherwise = new Label();
    Label end = new Label();
    condition(parts.get(1), false, otherwise);
    operand(parts.get(2));
    code.jump(end);
    code.place(otherwise, code.depth() - 1);
    operand(parts.get(3));
    code.place(end);
  }

  /** Operators give canonical numbers; everything else passes a value through. */
  private boolean mayBeUnnormalized(Token node) {
    String symbol = symbol(node);
    return symbol.isEmpty() || symbol.equals("?") || isCall(node);
  }

  private static @Nullable Value constant(Token node) {
    String literal = node.children().size() == 1 ? node.children().get(0).literal() : null;
    return literal == null ? null : Literals.of(literal);
  }

  /** A function's name comes before its arguments; an operator such as {@code eq} does not. */
  private static boolean isCall(Token node) {
    List<Token> parts = node.children();
    Token operator = parts.get(0);
    char first = operator.text().charAt(0);
    return Character.isLetterOrDigit(first)
        && (parts.size() == 1 || operator.start() < parts.get(1).start());
  }

  /** The node's operator or function, or nothing for a plain operand. */
  private static String symbol(Token node) {
    Token first = node.children().get(0);
    return first.kind() == Token.Kind.OPERATOR ? first.text() : "";
  }
}
