package org.piniontcl.commands.io.encoding;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.piniontcl.commands.io.path.NameEncoding;
import org.piniontcl.commands.io.path.NativeNames;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** Reads and writes names in whatever {@code encoding system} is at the time. */
public final class SystemNames implements NameEncoding {
  private static final int ESCAPED_BYTES = 0xDC00;

  private final InterpInternals interp;

  public SystemNames(InterpInternals interp) {
    this.interp = interp;
  }

  private Encoding encoding() {
    return Encodings.of(interp).system();
  }

  @Override
  public boolean isUtf8() {
    return encoding() == Encoding.UTF_8;
  }

  @Override
  public byte[] encode(String text) throws IOException {
    if (isUtf8() && NativeNames.isAscii(text)) {
      return text.getBytes(StandardCharsets.ISO_8859_1);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    for (int at = 0; ; at++) {
      Encoding.Conversion<byte[]> part = encoding().encode(text.substring(at), Profile.STRICT);
      bytes.writeBytes(part.result());
      if (part.failure() < 0) {
        return bytes.toByteArray();
      }
      at += part.failure();
      int escaped = text.charAt(at) - ESCAPED_BYTES;
      if (escaped < 0x80 || escaped > 0xFF) {
        throw PosixError.EILSEQ.exception();
      }
      bytes.write(escaped);
    }
  }

  @Override
  public String decode(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; ; at++) {
      Encoding.Conversion<String> part =
          encoding().decode(ByteBuffer.wrap(bytes, at, bytes.length - at), Profile.STRICT);
      text.append(part.result());
      if (part.failure() < 0) {
        return text.toString();
      }
      at += part.failure();
      text.append((char) (ESCAPED_BYTES + (bytes[at] & 0xFF)));
    }
  }
}
