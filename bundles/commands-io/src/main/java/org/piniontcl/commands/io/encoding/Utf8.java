package org.piniontcl.commands.io.encoding;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** UTF-8, and CESU-8, which writes a supplementary character as two surrogates. */
final class Utf8 extends Encoding {
  private final boolean cesu;

  Utf8(String name, boolean cesu) {
    super(name);
    this.cesu = cesu;
  }

  @Override
  public boolean isAsciiCompatible() {
    return true;
  }

  @Override
  public @Nullable String decodeQuickly(byte[] bytes, int from, int to) {
    if (cesu) {
      return null;
    }
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf(Decoder.REPLACEMENT) < 0 ? text : null;
  }

  @Override
  public byte @Nullable [] encodeQuickly(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return null;
      }
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public Decoder newDecoder() {
    return new Utf8Decoder();
  }

  @Override
  public Encoder newEncoder() {
    return new Utf8Encoder();
  }

  private final class Utf8Decoder extends Decoder {
    Utf8Decoder() {
      super(true);
    }

    @Override
    int read(byte[] bytes, int at, int end, boolean endOfInput, Profile profile) {
      int lead = bytes[at] & 0xFF;
      if (lead < 0xC0 || lead == 0xC1 || lead > 0xF4) {
        return invalidByte(bytes[at], profile);
      }
      int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
      int c = lead & (0x7F >> length);
      for (int i = 1; i < length; i++) {
        if (at + i == end && !endOfInput) {
          return INCOMPLETE;
        }
        if (at + i == end || (bytes[at + i] & 0xC0) != 0x80) {
          return invalidByte(bytes[at], profile);
        }
        c = c << 6 | (bytes[at + i] & 0x3F);
      }
      if (c == 0 && length == 2) {
        return invalid(2, 0, profile);
      }
      if (lengthOf(c) != length || c > Character.MAX_CODE_POINT) {
        return invalidByte(bytes[at], profile);
      }
      if (cesu && length == 3 && Character.isHighSurrogate((char) c)) {
        return readPair((char) c, bytes, at + 3, end, endOfInput, profile);
      }
      if (Encoder.isSurrogate(c) || (cesu && length == 4)) {
        return invalid(length, c, profile);
      }
      return take(length, c);
    }

    private int readPair(
        char high, byte[] bytes, int at, int end, boolean endOfInput, Profile profile) {
      if (end - at < 3) {
        return endOfInput ? invalid(3, high, profile) : INCOMPLETE;
      }
      if (bytes[at] != (byte) 0xED
          || (bytes[at + 1] & 0xF0) != 0xB0
          || (bytes[at + 2] & 0xC0) != 0x80) {
        return invalid(3, high, profile);
      }
      char low = (char) (0xD000 | (bytes[at + 1] & 0x3F) << 6 | (bytes[at + 2] & 0x3F));
      return take(6, Character.toCodePoint(high, low));
    }
  }

  private final class Utf8Encoder extends Encoder {
    Utf8Encoder() {
      super(true);
    }

    @Override
    boolean write(int c, ByteBuffer out, Profile profile) {
      if (cesu && Character.isSupplementaryCodePoint(c)) {
        put(Character.highSurrogate(c), out);
        put(Character.lowSurrogate(c), out);
      } else if (cesu || !isSurrogate(c) || profile == Profile.TCL8) {
        put(c, out);
      } else if (profile == Profile.REPLACE) {
        put(Decoder.REPLACEMENT, out);
      } else {
        return false;
      }
      return true;
    }

    private void put(int c, ByteBuffer out) {
      int length = lengthOf(c);
      int shift = 6 * (length - 1);
      out.put((byte) (0xFF00 >> length | c >> shift));
      while (shift > 0) {
        shift -= 6;
        out.put((byte) (0x80 | (c >> shift & 0x3F)));
      }
    }
  }

  private static int lengthOf(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }
}
