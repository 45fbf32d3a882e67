package org.piniontcl.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.Token.Kind;

/** One command. It leaves its words on the stack, for {@link #result()} to collect. */
final class CommandConstruct extends Construct {
  private static final String EXPANSION = "{*}";

  private final int terminators;
  private final int commentStart;
  private final int commentEnd;
  private final int start;
  private final int mark;

  private boolean inWord;
  private int wordStart;
  private int wordMark;
  private boolean expanded;

  /** Skips the space and comments before the command. */
  CommandConstruct(Cursor in, boolean nested) {
    super(in);
    terminators = nested ? Chars.COMMAND_END | Chars.CLOSE_BRACKET : Chars.COMMAND_END;
    mark = in.height();
    in.skipBlankLines();
    commentStart = in.position;
    int afterComments = in.position;
    while (in.isAt('#')) {
      in.skipComment();
      afterComments = in.position;
      in.skipBlankLines();
    }
    commentEnd = afterComments;
    start = in.position;
  }

  @Override
  @Nullable Construct advance() throws SyntaxException {
    while (true) {
      if (inWord) {
        endWord();
      }
      if (in.atEnd() || in.isAtAny(terminators)) {
        return null;
      }
      Construct inner = beginWord();
      if (inner != null) {
        return inner;
      }
    }
  }

  /** Takes the terminator and the words, once this construct is finished. */
  ParsedCommand result() {
    int textEnd = in.position;
    if (!in.atEnd()) {
      in.position++;
    }
    return new ParsedCommand(commentStart, commentEnd, start, textEnd, in.position, in.popTo(mark));
  }

  /** Pushes the parts of the next word, or returns the construct that will. */
  private @Nullable Construct beginWord() throws SyntaxException {
    inWord = true;
    wordStart = in.position;
    wordMark = in.height();
    expanded = in.isAt('{') && skipExpansionPrefix();
    if (in.isAt('{')) {
      Braces.scanWord(in);
      return null;
    }
    if (in.isAt('"')) {
      return new QuotedConstruct(in);
    }
    int stops = Chars.BLANK | terminators;
    int plainEnd = Chars.find(in.source, in.position, in.end, stops | Chars.SUBSTITUTION);
    if (plainEnd < in.end && !Chars.is(in.source.charAt(plainEnd), stops)) {
      return new PartsConstruct(in, stops, Chars.SUBSTITUTION);
    }
    in.take(Kind.TEXT, plainEnd);
    return null;
  }

  private boolean skipExpansionPrefix() {
    if (wordStart + EXPANSION.length() >= in.end || !in.source.startsWith(EXPANSION, wordStart)) {
      return false;
    }
    in.position += EXPANSION.length();
    if (in.isAtAny(Chars.BLANK | Chars.COMMAND_END) || in.isAtContinuation()) {
      in.position = wordStart;
      return false;
    }
    return true;
  }

  private void endWord() throws SyntaxException {
    inWord = false;
    if (expanded) {
      pushExpansion(in.popTo(wordMark));
    } else {
      in.push(in.word(wordStart, wordMark));
    }
    int wordEnd = in.position;
    in.skipBlanks();
    if (in.position == wordEnd && !in.atEnd() && !in.isAtAny(terminators)) {
      String closer = in.source.charAt(wordEnd - 1) == '"' ? "quote" : "brace";
      throw in.malformed("extra characters after close-" + closer, wordEnd);
    }
  }

  private void pushExpansion(List<Token> parts) {
    List<Token> elements = constantElements(parts);
    if (elements == null) {
      in.push(Token.branch(Kind.EXPAND_WORD, in.source, wordStart, in.position, parts));
    } else {
      for (Token element : elements) {
        in.push(element);
      }
    }
  }

  /** Returns a word for each element, or null unless the parts spell them out verbatim. */
  private @Nullable List<Token> constantElements(List<Token> parts) {
    for (Token part : parts) {
      if (part.kind() != Kind.TEXT) {
        return null;
      }
    }
    int listEnd = parts.get(parts.size() - 1).end();
    ListScanner list =
        new ListScanner(in.source, parts.get(0).start(), listEnd, ListScanner.Subject.LIST);
    List<Token> words = new ArrayList<>();
    try {
      while (list.next()) {
        if (!list.isVerbatim()) {
          return null;
        }
        Token text = Token.leaf(Kind.TEXT, in.source, list.contentStart(), list.contentEnd());
        words.add(
            Token.branch(Kind.SIMPLE_WORD, in.source, list.start(), list.end(), List.of(text)));
      }
      return words;
    } catch (SyntaxException e) {
      return null; // A malformed list is an error only once the command runs.
    }
  }
}
