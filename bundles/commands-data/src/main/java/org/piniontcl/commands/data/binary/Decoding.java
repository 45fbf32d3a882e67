package org.piniontcl.commands.data.binary;

import java.util.HexFormat;
import java.util.Locale;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;

/** Reads hex and base64 with Tcl's leniency and its error positions, which the JDK lacks. */
final class Decoding {
  private Decoding() {}

  static Value hex(String text, boolean strict) throws TclException {
    byte[] bytes = new byte[text.length() / 2 + 1];
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (HexFormat.isHexDigit(c)) {
        bytes[digits / 2] = (byte) (bytes[digits / 2] << 4 | HexFormat.fromHexDigit(c));
        digits++;
      } else if (strict || !isSpace(c)) {
        throw invalid("hexadecimal digit", text, i);
      }
    }
    return BytesValue.wrap(bytes, digits / 2);
  }

  static Value base64(String text, boolean strict) throws TclException {
    byte[] bytes = new byte[(int) (text.length() * 3L / 4)];
    int length = 0;
    int bits = 0;
    int inGroup = 0;
    int at = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      int digit = base64Digit(c);
      if (digit >= 0) {
        bits = bits << 6 | digit;
        if (inGroup > 0) {
          bytes[length++] = (byte) (bits >> (6 - 2 * inGroup));
        }
        inGroup = (inGroup + 1) & 3;
      } else if (c == '=' && inGroup > (strict ? 1 : 0)) {
        break;
      } else if (strict) {
        throw invalid("base64 character", text, at);
      }
    }
    if (strict) {
      checkEnding(text, at, inGroup);
    }
    return BytesValue.wrap(bytes, length);
  }

  /** A last group has two digits or more, and nothing follows its padding. */
  private static void checkEnding(String text, int padding, int inGroup) throws TclException {
    int groupEnd = padding + 4 - inGroup;
    if (inGroup == 1) {
      throw invalid("base64 character", text, padding - 1);
    }
    if (text.length() > groupEnd || (padding < text.length() && !text.endsWith("="))) {
      throw invalid("base64 character", text, groupEnd - 1);
    }
  }

  private static int base64Digit(char c) {
    if (c >= 'a' && c <= 'z') {
      return c - 'a' + 26;
    }
    if (c >= 'A' && c <= 'Z') {
      return c - 'A';
    }
    if (c >= '0' && c <= '9') {
      return c - '0' + 52;
    }
    return c == '+' ? 62 : c == '/' ? 63 : -1;
  }

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  static TclException invalid(String what, String text, int at) {
    int c = text.codePointAt(at);
    String message =
        String.format(Locale.ROOT, "invalid %s \"%c\" (U+%06X) at position %d", what, c, c, at);
    return new TclException(message, "TCL", "BINARY", "DECODE", "INVALID");
  }
}
