package org.piniontcl.parser;

import java.util.List;

/**
 * One command of a script, and the comments before it.
 *
 * @param commentStart the offset of the first comment's {@code #}; without comments, the same as
 *     {@code commentEnd}
 * @param commentEnd the offset just after the last comment and its newline
 * @param start the offset of the first word
 * @param textEnd the offset of the newline, semicolon or bracket that ends the command; if the text
 *     just ends, the same as {@code end}
 * @param end the offset after that terminator, where the next command is to be parsed
 * @param words the words, of which there may be none
 */
public record ParsedCommand(
    int commentStart, int commentEnd, int start, int textEnd, int end, List<Token> words) {
  /** Keeps the words unmodifiable. */
  public ParsedCommand {
    words = List.copyOf(words);
  }
}
