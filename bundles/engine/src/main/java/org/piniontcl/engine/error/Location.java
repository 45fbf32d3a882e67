package org.piniontcl.engine.error;

import org.jspecify.annotations.Nullable;
import org.piniontcl.compiler.bytecode.CommandSpan;

/**
 * Where a script's text stands in a file. Lines are counted only when someone asks, so keeping
 * track costs a procedure's definition almost nothing.
 *
 * @param text the file's text
 * @param enclosing the script that has this one as a word, if it is not the whole file
 * @param start where that word's text starts in the enclosing script
 */
public record Location(String file, String text, @Nullable Location enclosing, int start) {
  public static Location ofFile(String file, String text) {
    return new Location(file, text, null, 0);
  }

  /** The location of a word of this script, whose value is {@code wordText}. */
  Location ofWord(int offset, String wordText) {
    return new Location(file, wordText, this, offset);
  }

  /** The line in the file of an offset in this script. */
  public int lineAt(int offset) {
    Location script = this;
    int at = offset;
    while (script.enclosing != null) {
      at = advance(script.enclosing.text, script.start, at);
      script = script.enclosing;
    }
    return CommandSpan.lineAt(script.text, at);
  }

  /** Moves over a word's characters, of which one space may be a backslash-newline in the text. */
  private static int advance(String text, int start, int characters) {
    int at = start;
    for (int passed = 0; passed < characters && at < text.length(); passed++) {
      if (text.startsWith("\\\n", at)) {
        at += 2;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
          at++;
        }
      } else if (text.startsWith("\\\\", at)) {
        at += 2;
        passed++;
      } else {
        at++;
      }
    }
    return at;
  }
}
