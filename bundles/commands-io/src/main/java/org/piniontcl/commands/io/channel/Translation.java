package org.piniontcl.commands.io.channel;

import java.util.Locale;
import org.piniontcl.api.Value;

/** How the ends of lines are spelt outside. */
public enum Translation {
  /** On input, any of the others. */
  AUTO("\n"),
  LF("\n"),
  CR("\r"),
  CRLF("\r\n");

  static final Translation PLATFORM = System.lineSeparator().equals("\r\n") ? CRLF : LF;

  final String newline;

  Translation(String newline) {
    this.newline = newline;
  }

  Value toValue() {
    return Value.of(name().toLowerCase(Locale.ROOT));
  }
}
