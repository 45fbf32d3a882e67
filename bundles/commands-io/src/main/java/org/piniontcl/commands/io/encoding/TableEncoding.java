package org.piniontcl.commands.io.encoding;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** An encoding whose characters take one or two bytes, with no shift state. */
final class TableEncoding extends Encoding {
  private final CodeTable table;
  private final boolean doubleByte;
  private final int fallback;
  private final boolean asciiCompatible;

  /**
   * Takes a finished table.
   *
   * @param doubleByte whether every character takes two bytes
   * @param fallback the code to write for a character that the table lacks
   */
  TableEncoding(String name, CodeTable table, boolean doubleByte, int fallback) {
    super(name);
    this.table = table;
    this.doubleByte = doubleByte;
    this.fallback = fallback;
    this.asciiCompatible =
        !doubleByte
            && IntStream.range(0, 0x80)
                .allMatch(c -> table.character(c) == c && table.code(c) == c);
  }

  CodeTable table() {
    return table;
  }

  boolean isDoubleByte() {
    return doubleByte;
  }

  @Override
  public boolean isAsciiCompatible() {
    return asciiCompatible;
  }

  @Override
  public Decoder newDecoder() {
    return new Decoder(asciiCompatible) {
      @Override
      int read(byte[] bytes, int at, int end, boolean endOfInput, Profile profile) {
        int code = bytes[at] & 0xFF;
        int length = doubleByte || table.isLeadByte(code) ? 2 : 1;
        if (end - at < length) {
          return endOfInput ? invalidByte(bytes[at], profile) : INCOMPLETE;
        }
        int c = table.character(length == 2 ? code << 8 | (bytes[at + 1] & 0xFF) : code);
        return c == CodeTable.NONE ? invalidByte(bytes[at], profile) : take(length, c);
      }
    };
  }

  @Override
  public Encoder newEncoder() {
    return new Encoder(asciiCompatible) {
      @Override
      boolean write(int c, ByteBuffer out, Profile profile) {
        int code = table.code(c);
        if (code == CodeTable.NONE && profile == Profile.STRICT) {
          return false;
        }
        putCode(code == CodeTable.NONE ? fallback : code, out);
        return true;
      }
    };
  }

  void putCode(int code, ByteBuffer out) {
    if (doubleByte || code > 0xFF) {
      out.put((byte) (code >> 8));
    }
    out.put((byte) code);
  }
}
