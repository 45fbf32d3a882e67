package org.piniontcl.commands.data.binary;

import java.io.ByteArrayOutputStream;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.Sizes;

/** The body of a uuencoded file: lines that each start with the number of bytes they hold. */
final class Uuencoding {
  private Uuencoding() {}

  static String encode(BytesValue data, int lineLength, String separator) throws TclException {
    int bytesPerLine = (lineLength - 1) / 4 * 3;
    Sizes.checkString(data.length() / bytesPerLine + 1, (long) lineLength + separator.length());
    StringBuilder out = new StringBuilder();
    for (int start = 0; start < data.length(); start += bytesPerLine) {
      int count = Math.min(bytesPerLine, data.length() - start);
      out.append(digit(count));
      int bits = 0;
      int pending = 0;
      for (int i = start; i < start + count; i++) {
        bits = bits << 8 | (data.byteAt(i) & 0xFF);
        for (pending += 8; pending >= 6; pending -= 6) {
          out.append(digit(bits >> (pending - 6)));
        }
      }
      if (pending > 0) {
        out.append(digit(bits << (6 - pending)));
      }
      out.append(separator);
    }
    return out.toString();
  }

  static Value decode(String text, boolean strict) throws TclException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int at = 0;
    while (at < text.length()) {
      if (isDigit(text, at, strict)) {
        at = decodeLine(text, at, strict, out);
      } else {
        at++;
      }
    }
    return BytesValue.wrap(out.toByteArray());
  }

  /** Gives the offset after the line that starts here. */
  private static int decodeLine(String text, int start, boolean strict, ByteArrayOutputStream out)
      throws TclException {
    int wanted = value(text.charAt(start));
    int at = start + 1;
    int bits = 0;
    int pending = 0;
    while (wanted > 0 && at < text.length()) {
      if (strict && text.charAt(at) == '\n') {
        break;
      }
      if (isDigit(text, at, strict)) {
        bits = bits << 6 | value(text.charAt(at));
        pending += 6;
      }
      at++;
      if (pending >= 8) {
        pending -= 8;
        out.write(bits >> pending);
        wanted--;
      }
    }
    if (wanted > 0 && strict) {
      throw new TclException("short uuencode data", "TCL", "BINARY", "DECODE", "SHORT");
    }
    // Mail strips trailing spaces, which stand for zeros.
    for (; wanted > 0 && at > start + 1; wanted--) {
      out.write(bits << (8 - pending));
      bits = 0;
    }
    // Other encoders fill the last group of four.
    for (;
        pending > 0 && at < text.length() && isDigit(text.charAt(at));
        pending = (pending + 6) % 8) {
      at++;
    }
    return text.startsWith("\n", at) ? at + 1 : at;
  }

  /** Tells digits from white space that may be skipped. Anything else is an error. */
  private static boolean isDigit(String text, int at, boolean strict) throws TclException {
    char c = text.charAt(at);
    if (!isDigit(c) && (strict || !Decoding.isSpace(c))) {
      throw Decoding.invalid("uuencode character", text, at);
    }
    return isDigit(c);
  }

  private static boolean isDigit(char c) {
    return c >= ' ' && c <= '`';
  }

  private static int value(char digit) {
    return (digit - ' ') & 0x3F;
  }

  private static char digit(int bits) {
    return (bits & 0x3F) == 0 ? '`' : (char) (' ' + (bits & 0x3F));
  }
}
