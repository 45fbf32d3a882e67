package org.piniontcl.commands.io.encoding;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A way of writing characters as bytes. Its decoders and encoders hold all the state. */
public abstract class Encoding {
  public static final Encoding UTF_8 = new Utf8("utf-8", false);

  /** One byte for each character up to U+00FF: the encoding of binary channels. */
  public static final Encoding LATIN_1 = new Latin1();

  /**
   * A whole conversion.
   *
   * @param result all that came before any failure
   * @param failure the offset in the source at which the strict profile stopped, or -1
   */
  public record Conversion<T>(T result, int failure) {}

  private final String name;

  Encoding(String name) {
    this.name = name;
  }

  public final String name() {
    return name;
  }

  /**
   * Whether there is no shift state and a character that starts with an ASCII byte is that ASCII
   * character. Line ends can then be found in the bytes, before decoding.
   */
  public abstract boolean isAsciiCompatible();

  public abstract Decoder newDecoder();

  public abstract Encoder newEncoder();

  /** The text of whole, valid characters if the JDK has a quick way to it; else null. */
  public @Nullable String decodeQuickly(byte[] bytes, int from, int to) {
    return null;
  }

  /** The bytes of the text if it is valid and the JDK has a quick way to them; else null. */
  public byte @Nullable [] encodeQuickly(String text) {
    return null;
  }

  /** Decodes all that remains of a buffer, which must have an array. */
  public final Conversion<String> decode(ByteBuffer in, Profile profile) {
    int start = in.position();
    int base = in.arrayOffset();
    String quick = decodeQuickly(in.array(), base + start, base + in.limit());
    if (quick != null) {
      return new Conversion<>(quick, -1);
    }
    StringBuilder out = new StringBuilder(in.remaining());
    Decoder decoder = newDecoder();
    decoder.decode(in, out, Integer.MAX_VALUE, true, profile);
    return new Conversion<>(out.toString(), decoder.failed() ? in.position() - start : -1);
  }

  public final Conversion<byte[]> encode(String text, Profile profile) {
    byte[] quick = encodeQuickly(text);
    if (quick != null) {
      return new Conversion<>(quick, -1);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    ByteBuffer chunk = ByteBuffer.allocate(Math.min(text.length(), 8192) + 2 * Encoder.MAX_BYTES);
    Encoder encoder = newEncoder();
    int next = 0;
    while (next < text.length() && !encoder.failed()) {
      next = encoder.encode(text, next, text.length(), chunk.clear(), profile);
      bytes.write(chunk.array(), 0, chunk.position());
    }
    encoder.finish(chunk.clear());
    bytes.write(chunk.array(), 0, chunk.position());
    return new Conversion<>(bytes.toByteArray(), encoder.failed() ? next : -1);
  }

  @Override
  public final String toString() {
    return name;
  }
}
