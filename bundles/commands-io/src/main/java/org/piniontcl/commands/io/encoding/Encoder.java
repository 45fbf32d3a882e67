package org.piniontcl.commands.io.encoding;

import java.nio.ByteBuffer;

/** Turns a stream of characters into bytes, a piece at a time. */
public abstract class Encoder {
  /** The room that any one character needs, with its escape sequences. */
  public static final int MAX_BYTES = 16;

  private final boolean asciiCompatible;
  private boolean failed;

  Encoder(boolean asciiCompatible) {
    this.asciiCompatible = asciiCompatible;
  }

  /**
   * Encodes until the text runs out, the strict profile fails, or the buffer has less room than
   * {@link #MAX_BYTES}.
   *
   * @param out a buffer with an array
   * @return the offset of the first character that was not encoded
   */
  public final int encode(String text, int from, int to, ByteBuffer out, Profile profile) {
    int at = from;
    failed = false;
    while (at < to && out.remaining() >= MAX_BYTES) {
      int c = text.codePointAt(at);
      if (c < 0x80 && asciiCompatible) {
        at = copyAscii(text, at, at + Math.min(to - at, out.remaining()), out);
      } else if (write(c, out, profile)) {
        at += Character.charCount(c);
      } else {
        failed = true;
        break;
      }
    }
    return at;
  }

  /** Whether the last call stopped at a character that the strict profile refuses. */
  public final boolean failed() {
    return failed;
  }

  /** Ends the stream in its first shift state, with no more than {@link #MAX_BYTES}. */
  public void finish(ByteBuffer out) {}

  /** Writes one character, or writes nothing and gives false. */
  abstract boolean write(int c, ByteBuffer out, Profile profile);

  static boolean isSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }

  private static int copyAscii(String text, int from, int to, ByteBuffer out) {
    byte[] bytes = out.array();
    int shift = out.arrayOffset() + out.position() - from;
    int at = from;
    while (at < to && text.charAt(at) < 0x80) {
      bytes[shift + at] = (byte) text.charAt(at);
      at++;
    }
    out.position(out.position() + at - from);
    return at;
  }
}
