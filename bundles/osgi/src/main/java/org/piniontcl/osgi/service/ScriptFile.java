package org.piniontcl.osgi.service;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.parser.ParsedCommand;
import org.piniontcl.parser.Parser;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.spi.host.PosixError;

/**
 * A script file as it was at one moment, and known to parse. What is written to it later changes
 * nothing here.
 */
public record ScriptFile(Path path, String text) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char END_OF_SCRIPT = 0x1A;

  /** Reads it in UTF-8. The error for a file that does not parse names the line. */
  public static ScriptFile read(Path file) throws TclException {
    Path path = file.toAbsolutePath().normalize();
    String text;
    try {
      text = asSourceReadsIt(Files.readString(path));
    } catch (CharacterCodingException e) {
      throw new TclException(path + " is not in UTF-8");
    } catch (IOException e) {
      throw PosixError.error("couldn't read file \"" + path + "\"", e);
    }
    // An editor that saves a file empties it first.
    if (text.isBlank()) {
      throw new TclException(path + " is empty");
    }
    ScriptFile script = new ScriptFile(path, text);
    script.lastCommand();
    return script;
  }

  /** The file's name, less {@code .tcl}. */
  public static String serviceName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.tcl$", "");
  }

  /**
   * The text less a closing {@code vwait NAME}. A service's event loop does the same work, and
   * unlike that command it is not one long evaluation for the limits to end.
   */
  String withoutClosingWait() throws TclException {
    ParsedCommand last = lastCommand();
    boolean waits =
        last != null
            && last.words().size() == 2
            && "vwait".equals(last.words().get(0).literal())
            && last.words().get(1).literal() != null;
    return last != null && waits ? text.substring(0, last.start()) : text;
  }

  private @Nullable ParsedCommand lastCommand() throws TclException {
    ParsedCommand last = null;
    try {
      for (int at = 0; at < text.length(); ) {
        ParsedCommand command = Parser.parseCommand(text, at, text.length(), false);
        last = command.words().isEmpty() ? last : command;
        at = command.end();
      }
      return last;
    } catch (SyntaxException e) {
      long line =
          1 + text.chars().limit(Math.max(0, e.position() - 1)).filter(c -> c == '\n').count();
      throw new TclException(path + " line " + line + ": " + e.getMessage());
    }
  }

  private static String asSourceReadsIt(String content) {
    int start = content.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    int end = content.indexOf(END_OF_SCRIPT);
    return content.substring(start, end < 0 ? content.length() : end).replaceAll("\r\n?", "\n");
  }
}
