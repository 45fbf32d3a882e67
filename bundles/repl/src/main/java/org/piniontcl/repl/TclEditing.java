package org.piniontcl.repl;

import java.util.List;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.piniontcl.parser.Parser;

/** Teaches JLine's editor Tcl: when a command is complete, what may follow, and its colours. */
final class TclEditing implements org.jline.reader.Parser, Completer, Highlighter {
  private final Completions completions;

  TclEditing(Completions completions) {
    this.completions = completions;
  }

  @Override
  public ParsedLine parse(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !Parser.isComplete(text + "\n")) {
      throw new EOFError(-1, -1, "the command is not complete");
    }
    String beforeCursor = text.substring(0, cursor);
    return new Line(text, cursor, beforeCursor.substring(Completions.nameStart(beforeCursor)));
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    for (Completions.Choice choice : completions.after(line.line().substring(0, line.cursor()))) {
      String text = choice.text();
      candidates.add(new Candidate(text, text, null, choice.help(), null, null, choice.endsWord()));
    }
  }

  @Override
  public AttributedString highlight(LineReader reader, String text) {
    Outline outline = Outline.of(text);
    AttributedStringBuilder styled = new AttributedStringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      styled.style(style(outline.roleAt(i)));
      if (c < ' ' && c != '\n' && c != '\t') {
        styled.append('^').append((char) (c + '@'));
      } else {
        styled.append(c);
      }
    }
    return styled.toAttributedString();
  }

  /** Older versions of JLine have no default for this method or the next. */
  @Override
  public void setErrorPattern(Pattern errorPattern) {}

  @Override
  public void setErrorIndex(int errorIndex) {}

  private static AttributedStyle style(Outline.Role role) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    return switch (role) {
      case PLAIN -> plain;
      case COMMAND -> plain.bold();
      case VARIABLE -> plain.foreground(AttributedStyle.CYAN);
      case STRING -> plain.foreground(AttributedStyle.GREEN);
      case ESCAPE -> plain.foreground(AttributedStyle.MAGENTA);
      case COMMENT -> plain.faint();
      case ERROR -> plain.foreground(AttributedStyle.RED);
    };
  }

  /** The only word that JLine need know of is the name before the cursor, which Tab replaces. */
  private record Line(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
