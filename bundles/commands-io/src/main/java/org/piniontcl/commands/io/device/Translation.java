package org.piniontcl.commands.io.device;

import java.util.Locale;
import org.piniontcl.api.Value;

/** How the ends of lines are spelt outside. */
public enum Translation {
  /** On input, any of the others. */
  AUTO("\n"),
  LF("\n"),
  CR("\r"),
  CRLF("\r\n");

  public static final Translation PLATFORM = System.lineSeparator().equals("\r\n") ? CRLF : LF;

  public final String newline;

  Translation(String newline) {
    this.newline = newline;
  }

  public Value toValue() {
    return Value.of(name().toLowerCase(Locale.ROOT));
  }
}
