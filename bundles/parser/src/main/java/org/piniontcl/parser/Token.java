package org.piniontcl.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A span of source text and what it is, with the tokens that it consists of. Kinds, order, spans
 * and component counts are those of {@code Tcl_Token} in Tcl's C interface.
 */
public final class Token {
  /** What a token is, and so what its children are. */
  public enum Kind {
    /** A word, with its quotes or braces. The children's values are concatenated. */
    WORD,
    /** A word whose only child is a {@link #TEXT}. */
    SIMPLE_WORD,
    /**
     * A word that begins with <code>{*}</code>. A constant list without backslashes is expanded by
     * the parser instead, into one {@link #SIMPLE_WORD} for each element.
     */
    EXPAND_WORD,
    /** Text that stands for itself. */
    TEXT,
    /** A backslash sequence. */
    BACKSLASH,
    /** A command substitution, with its brackets. See {@link Token#commands()}. */
    COMMAND,
    /**
     * A variable reference, with its dollar sign. The first child is the name, as a {@link #TEXT};
     * any others are concatenated to give an array index.
     */
    VARIABLE,
    /**
     * An expression, without enclosing parentheses. Its children are an {@link #OPERATOR} and a
     * {@code SUB_EXPR} for each operand, or else one {@link #TEXT}, {@link #BACKSLASH}, {@link
     * #COMMAND}, {@link #VARIABLE} or {@link #WORD} that gives its value.
     */
    SUB_EXPR,
    /** An operator's symbol ({@code ?} for the conditional) or a function's name. */
    OPERATOR
  }

  private final Kind kind;
  private final String source;
  private final int start;
  private final int end;
  private final List<Token> children;
  private final List<ParsedCommand> commands;
  private final int componentCount;

  // Worked out on first use. Threads that race store equal strings.
  private @Nullable String literal;

  private Token(
      Kind kind,
      String source,
      int start,
      int end,
      List<Token> children,
      List<ParsedCommand> commands) {
    this.kind = kind;
    this.source = source;
    this.start = start;
    this.end = end;
    this.children = children;
    this.commands = commands;
    int count = 0;
    for (int i = 0; i < children.size(); i++) {
      count += 1 + children.get(i).componentCount;
    }
    this.componentCount = count;
  }

  static Token leaf(Kind kind, String source, int start, int end) {
    return new Token(kind, source, start, end, List.of(), List.of());
  }

  static Token branch(Kind kind, String source, int start, int end, List<Token> children) {
    return new Token(kind, source, start, end, children, List.of());
  }

  static Token command(String source, int start, int end, List<ParsedCommand> commands) {
    return new Token(Kind.COMMAND, source, start, end, List.of(), commands);
  }

  /** Returns what the token is. */
  public Kind kind() {
    return kind;
  }

  /** Returns the offset of the token's first character. */
  public int start() {
    return start;
  }

  /** Returns the offset just after the token. */
  public int end() {
    return end;
  }

  /** Returns the token as it is written in the source. */
  public String text() {
    return source.substring(start, end);
  }

  /** Returns the tokens directly inside this one. */
  public List<Token> children() {
    return children;
  }

  /** Returns the number of all descendants. The words of a nested script are not among them. */
  public int componentCount() {
    return componentCount;
  }

  /** Returns this token and its descendants, each before its children, as C lays them out. */
  public List<Token> flatten() {
    List<Token> flat = new ArrayList<>(componentCount + 1);
    Deque<Token> waiting = new ArrayDeque<>();
    waiting.push(this);
    while (!waiting.isEmpty()) {
      Token token = waiting.pop();
      flat.add(token);
      for (int i = token.children.size() - 1; i >= 0; i--) {
        waiting.push(token.children.get(i));
      }
    }
    return List.copyOf(flat);
  }

  /**
   * Returns the script between the brackets of a {@link Kind#COMMAND}, without commands that have
   * no words. For other kinds it is empty.
   */
  public List<ParsedCommand> commands() {
    return commands;
  }

  /**
   * Returns the constant value of a {@code TEXT} or {@code BACKSLASH}, or of a {@code WORD} or
   * {@code SIMPLE_WORD} made only of those; otherwise null.
   */
  public @Nullable String literal() {
    String value = literal;
    if (value == null) {
      value = computeLiteral();
      literal = value;
    }
    return value;
  }

  private @Nullable String computeLiteral() {
    return switch (kind) {
      case TEXT -> text();
      case BACKSLASH -> Character.toString(Escape.at(source, start, end).codePoint());
      case SIMPLE_WORD -> children.get(0).literal();
      case WORD -> joinLiterals();
      default -> null;
    };
  }

  private @Nullable String joinLiterals() {
    for (int i = 0; i < children.size(); i++) {
      Kind part = children.get(i).kind;
      if (part != Kind.TEXT && part != Kind.BACKSLASH) {
        return null;
      }
    }
    StringBuilder value = new StringBuilder(end - start);
    for (Token part : children) {
      value.append(part.computeLiteral());
    }
    return value.toString();
  }

  @Override
  public String toString() {
    return kind + " " + text();
  }
}
