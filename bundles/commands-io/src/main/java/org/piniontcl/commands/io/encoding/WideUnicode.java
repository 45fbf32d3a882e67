package org.piniontcl.commands.io.encoding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** UTF-16, UCS-2 and UTF-32, in either byte order and with no byte order mark. */
final class WideUnicode extends Encoding {
  enum Form {
    UCS_2,
    UTF_16,
    UTF_32
  }

  private final Form form;
  private final int width;
  private final boolean bigEndian;

  WideUnicode(String name, Form form, ByteOrder order) {
    super(name);
    this.form = form;
    this.width = form == Form.UTF_32 ? 4 : 2;
    this.bigEndian = order.equals(ByteOrder.BIG_ENDIAN);
  }

  @Override
  public boolean isAsciiCompatible() {
    return false;
  }

  @Override
  public Decoder newDecoder() {
    return new Decoder(false) {
      @Override
      int read(byte[] bytes, int at, int end, boolean endOfInput, Profile profile) {
        if (end - at < width) {
          return endOfInput ? invalid(end - at, REPLACEMENT, profile) : INCOMPLETE;
        }
        int c = unit(bytes, at);
        if (width == 2 && Character.isHighSurrogate((char) c)) {
          if (end - at < 4 && !endOfInput) {
            return INCOMPLETE;
          }
          char low = end - at < 4 ? 0 : (char) unit(bytes, at + 2);
          if (Character.isLowSurrogate(low)) {
            return take(4, Character.toCodePoint((char) c, low));
          }
        }
        if (!Character.isValidCodePoint(c)) {
          return invalid(width, REPLACEMENT, profile);
        }
        return Encoder.isSurrogate(c) ? invalid(width, c, profile) : take(width, c);
      }
    };
  }

  @Override
  public Encoder newEncoder() {
    return new Encoder(false) {
      @Override
      boolean write(int c, ByteBuffer out, Profile profile) {
        boolean supplementary = Character.isSupplementaryCodePoint(c);
        if (isSurrogate(c) || (supplementary && form == Form.UCS_2)) {
          if (profile == Profile.STRICT) {
            return false;
          }
          putUnit(profile == Profile.TCL8 && !supplementary ? c : Decoder.REPLACEMENT, out);
        } else if (supplementary && form == Form.UTF_16) {
          putUnit(Character.highSurrogate(c), out);
          putUnit(Character.lowSurrogate(c), out);
        } else {
          putUnit(c, out);
        }
        return true;
      }
    };
  }

  private int unit(byte[] bytes, int at) {
    int unit = 0;
    for (int i = 0; i < width; i++) {
      unit |= (bytes[at + i] & 0xFF) << shift(i);
    }
    return unit;
  }

  private void putUnit(int unit, ByteBuffer out) {
    for (int i = 0; i < width; i++) {
      out.put((byte) (unit >> shift(i)));
    }
  }

  private int shift(int byteIndex) {
    return 8 * (bigEndian ? width - 1 - byteIndex : byteIndex);
  }
}
