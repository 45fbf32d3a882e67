package org.piniontcl.commands.io.encoding;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** ISO 8859-1, whose bytes are their own code points. */
final class Latin1 extends Encoding {
  Latin1() {
    super("iso8859-1");
  }

  @Override
  public boolean isAsciiCompatible() {
    return true;
  }

  @Override
  public String decodeQuickly(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
  }

  @Override
  public byte @Nullable [] encodeQuickly(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return null;
      }
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @Override
  public Decoder newDecoder() {
    return new Decoder(true) {
      @Override
      int read(byte[] bytes, int at, int end, boolean endOfInput, Profile profile) {
        return take(1, bytes[at] & 0xFF);
      }
    };
  }

  @Override
  public Encoder newEncoder() {
    return new Encoder(true) {
      @Override
      boolean write(int c, ByteBuffer out, Profile profile) {
        if (c > 0xFF && profile == Profile.STRICT) {
          return false;
        }
        out.put((byte) (c > 0xFF ? '?' : c));
        return true;
      }
    };
  }
}
