package org.piniontcl.commands.io.encoding;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Turns a stream of bytes into characters, a piece at a time. */
public abstract class Decoder {
  static final int REPLACEMENT = 0xFFFD;

  /** From {@link #read}: the bytes end within a character. */
  static final int INCOMPLETE = -1;

  /** From {@link #read}: the strict profile stops here. */
  static final int INVALID = -2;

  /** From {@link #read}: the bytes changed the state, and stand for no character. */
  static final int SHIFT = -3;

  /** What Tcl 8 took the bytes 0x80 to 0x9F for, when they were not valid. */
  private static final String CP1252_CONTROLS =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

  private static final int WORTH_COPYING = 16;

  private final boolean asciiCompatible;
  private boolean failed;
  private int consumed;

  Decoder(boolean asciiCompatible) {
    this.asciiCompatible = asciiCompatible;
  }

  /**
   * Decodes until the bytes run out, there are enough characters, or the strict profile fails.
   *
   * @param in a buffer with an array; its position moves to the first byte that was not decoded
   * @param maxChars counted in code points
   * @param endOfInput if false, an incomplete last character is left in the buffer
   * @return the number of code points appended
   */
  public final int decode(
      ByteBuffer in, StringBuilder out, int maxChars, boolean endOfInput, Profile profile) {
    byte[] bytes = in.array();
    int at = in.arrayOffset() + in.position();
    int end = in.arrayOffset() + in.limit();
    int count = 0;
    failed = false;
    while (at < end && count < maxChars) {
      if (asciiCompatible && bytes[at] >= 0) {
        int run = copyAscii(bytes, at, Math.min(end - at, maxChars - count), out);
        at += run;
        count += run;
        continue;
      }
      int c = read(bytes, at, end, endOfInput, profile);
      if (c >= 0) {
        out.appendCodePoint(c);
        count++;
      } else if (c != SHIFT) {
        failed = c == INVALID;
        break;
      }
      at += consumed;
    }
    in.position(at - in.arrayOffset());
    return count;
  }

  /** Whether the last call stopped at bytes that the strict profile refuses. */
  public final boolean failed() {
    return failed;
  }

  /** The shift state, for a caller that may want to decode the same bytes again. It starts at 0. */
  public int state() {
    return 0;
  }

  public void setState(int state) {}

  /** Reads one character, and gives it through {@link #take}; or gives one of the codes above. */
  abstract int read(byte[] bytes, int at, int end, boolean endOfInput, Profile profile);

  final int take(int length, int c) {
    consumed = length;
    return c;
  }

  /** The outcome for invalid bytes, which the tcl8 profile reads as {@code lenient}. */
  final int invalid(int length, int lenient, Profile profile) {
    return switch (profile) {
      case STRICT -> INVALID;
      case REPLACE -> take(length, REPLACEMENT);
      case TCL8 -> take(length, lenient);
    };
  }

  /** The outcome for one invalid byte. */
  final int invalidByte(byte b, Profile profile) {
    int c = b & 0xFF;
    return invalid(1, c >= 0x80 && c < 0xA0 ? CP1252_CONTROLS.charAt(c - 0x80) : c, profile);
  }

  private static int copyAscii(byte[] bytes, int from, int max, StringBuilder out) {
    int run = 0;
    while (run < max && bytes[from + run] >= 0) {
      run++;
    }
    if (run >= WORTH_COPYING) {
      out.append(new String(bytes, from, run, StandardCharsets.ISO_8859_1));
    } else {
      for (int i = 0; i < run; i++) {
        out.append((char) bytes[from + i]);
      }
    }
    return run;
  }
}
