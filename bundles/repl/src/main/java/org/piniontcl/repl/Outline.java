package org.piniontcl.repl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.piniontcl.parser.ParsedCommand;
import org.piniontcl.parser.Parser;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;

/** What the parser makes of a script that is still being typed, bodies and expressions included. */
final class Outline {
  /** Every level costs another parse, at each key. */
  private static final int DEEPEST = 32;

  private final String source;
  private final Role[] roles;
  private final List<List<Token>> commands = new ArrayList<>();
  private final Deque<Runnable> inner = new ArrayDeque<>();

  /** What a character is part of. */
  enum Role {
    PLAIN,
    COMMAND,
    VARIABLE,
    STRING,
    ESCAPE,
    COMMENT,
    ERROR
  }

  private Outline(String source) {
    this.source = source;
    this.roles = new Role[source.length()];
    Arrays.fill(roles, Role.PLAIN);
  }

  static Outline of(String text) {
    Outline outline = new Outline(text);
    outline.script(0, text, 0);
    // A part is read after what holds it, and so paints over that.
    for (Runnable next; (next = outline.inner.poll()) != null; ) {
      next.run();
    }
    return outline;
  }

  Role roleAt(int offset) {
    return roles[offset];
  }

  /** The words of the innermost command that has a word starting there, up to that word. */
  List<String> wordsUpTo(int offset) {
    for (int c = commands.size() - 1; c >= 0; c--) {
      List<Token> words = commands.get(c);
      for (int i = 0; i < words.size(); i++) {
        if (words.get(i).start() == offset) {
          return texts(words.subList(0, i + 1));
        }
      }
    }
    return List.of();
  }

  /** Reads the text from an offset on. What is open at the cursor is closed, so that it parses. */
  private void script(int start, String text, int depth) {
    String closed = text.length() == source.length() ? closed(start, text) : text;
    try {
      for (int next = start; next < closed.length(); ) {
        ParsedCommand command = Parser.parseCommand(closed, next, closed.length(), false);
        command(command, depth);
        next = command.end();
      }
    } catch (SyntaxException e) {
      paint(e.commandStart(), closed.length(), Role.ERROR);
    }
  }

  private static String closed(int start, String text) {
    String closed = text;
    int next = start;
    while (next < closed.length() && closed.length() - text.length() <= DEEPEST) {
      try {
        next = Parser.parseCommand(closed, next, closed.length(), false).end();
      } catch (SyntaxException e) {
        if (!e.isIncomplete()) {
          break;
        }
        closed += closer(e.getMessage());
      }
    }
    return closed;
  }

  private static char closer(String missing) {
    if (missing.startsWith("missing close-bracket")) {
      return ']';
    }
    return missing.startsWith("missing close-brace") ? '}' : missing.charAt(missing.length() - 1);
  }

  private void command(ParsedCommand command, int depth) {
    paint(command.commentStart(), command.commentEnd(), Role.COMMENT);
    List<Token> words = command.words();
    List<String> texts = texts(words);
    commands.add(words);
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      if (texts.get(i).startsWith("{") && word.kind() != Token.Kind.EXPAND_WORD) {
        braced(word, Bodies.kindOf(texts, i), depth + 1);
      } else {
        Role role = texts.get(i).startsWith("\"") ? Role.STRING : Role.PLAIN;
        paint(word.start(), word.end(), i == 0 ? Role.COMMAND : role);
        substitutions(word.flatten(), depth);
      }
    }
  }

  private void braced(Token word, Bodies.Kind kind, int depth) {
    int start = word.start() + 1;
    int end = Math.min(word.end() - 1, source.length());
    if (kind == Bodies.Kind.DATA || depth > DEEPEST || start >= end) {
      return;
    }
    String text = source.substring(0, end);
    inner.add(
        kind == Bodies.Kind.SCRIPT
            ? () -> script(start, text, depth)
            : () -> expression(start, text, depth));
  }

  /** Half an expression does not parse as one, but its substitutions are those of any text. */
  private void expression(int start, String text, int depth) {
    String closed = " ".repeat(start) + closed(start, text).substring(start);
    for (Token token : Parser.parseSubst(closed, true, true, true).tokens()) {
      substitutions(token.flatten(), depth);
    }
  }

  private void substitutions(List<Token> tokens, int depth) {
    for (Token token : tokens) {
      switch (token.kind()) {
        case VARIABLE -> paint(token.start(), token.end(), Role.VARIABLE);
        case BACKSLASH -> paint(token.start(), token.end(), Role.ESCAPE);
        case COMMAND -> {
          paint(token.start(), token.end(), Role.PLAIN);
          token.commands().forEach(nested -> inner.add(() -> command(nested, depth)));
        }
        default -> {
          // It has the role of its word.
        }
      }
    }
  }

  private void paint(int start, int end, Role role) {
    Arrays.fill(roles, Math.min(start, roles.length), Math.min(end, roles.length), role);
  }

  private static List<String> texts(List<Token> words) {
    return words.stream().map(Token::text).toList();
  }
}
