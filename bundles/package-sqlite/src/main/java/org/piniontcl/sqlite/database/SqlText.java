package org.piniontcl.sqlite.database;

import org.piniontcl.api.TclException;
import org.sqlite.SQLiteErrorCode;

/** Refuses the texts that would reach SQLite as some other text. */
final class SqlText {
  private SqlText() {}

  /** For SQL or a name, which SQLite would take to end at a NUL. */
  static void checkWhole(String text, String role, ErrorCodes codes) throws TclException {
    int nul = text.indexOf(0);
    if (nul >= 0) {
      throw refusal("a NUL", text, nul, role, codes);
    }
    checkEncodable(text, role, codes);
  }

  /** UTF-8 has no form for half of a surrogate pair, and the driver would put a question mark. */
  static void checkEncodable(String text, String role, ErrorCodes codes) throws TclException {
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (Character.isSurrogate(unit)) {
        if (Character.isBmpCodePoint(text.codePointAt(i))) {
          throw refusal("the lone surrogate U+%X".formatted((int) unit), text, i, role, codes);
        }
        i++;
      }
    }
  }

  private static TclException refusal(
      String character, String text, int offset, String role, ErrorCodes codes) {
    String message = "SQLite cannot take %s at index %s of %s";
    return codes.error(
        message.formatted(character, text.codePointCount(0, offset), role),
        SQLiteErrorCode.SQLITE_ERROR);
  }
}
