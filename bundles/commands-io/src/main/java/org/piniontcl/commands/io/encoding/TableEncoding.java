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

  @Override
  public boolean isAsciiCompatible() {
    return asciiCompatible;
  }

  @Override
  public Decoder newDecoder() {
    return new Decoder(asciiCompatible) {
      @Override
      int read(byte[] bytes, int at, int end, boolean endOfInput, Profile profile) {
        int length = lengthOf(bytes[at]);
        if (end - at < length) {
          return endOfInput ? invalidByte(bytes[at], profile) : INCOMPLETE;
        }
        int c = characterAt(bytes, at, length);
        return c == CodeTable.NONE ? invalidByte(bytes[at], profile) : take(length, c);
      }
    };
  }

  @Override
  public Encoder newEncoder() {
    return new Encoder(asciiCompatible) {
      @Override
      boolean write(int c, ByteBuffer out, Profile profile) {
        if (profile == Profile.STRICT && !contains(c)) {
          return false;
        }
        put(c, out);
        return true;
      }
    };
  }

  /** The number of bytes in a character that starts with this one. */
  int lengthOf(byte first) {
    return doubleByte || table.isLeadByte(first & 0xFF) ? 2 : 1;
  }

  /** The character that the bytes stand for, or {@link CodeTable#NONE}. */
  int characterAt(byte[] bytes, int at, int length) {
    int first = bytes[at] & 0xFF;
    return table.character(length == 2 ? first << 8 | (bytes[at + 1] & 0xFF) : first);
  }

  boolean contains(int c) {
    return table.code(c) != CodeTable.NONE;
  }

  /** Writes the character, or the fallback. */
  void put(int c, ByteBuffer out) {
    int code = contains(c) ? table.code(c) : fallback;
    if (doubleByte || code > 0xFF) {
      out.put((byte) (code >> 8));
    }
    out.put((byte) code);
  }
}
