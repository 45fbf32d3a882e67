package org.piniontcl.commands.io.zlib;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.spi.text.Options;

/** The header of RFC 1952, which java.util.zip neither shows nor lets one choose. */
record GzipHeader(
    @Nullable String comment,
    boolean crc,
    @Nullable String filename,
    int os,
    long time,
    boolean text) {
  private static final int UNIX = 3;
  private static final int UNKNOWN_OS = 255;

  static final GzipHeader PLAIN = new GzipHeader(null, false, null, UNIX, 0, false);

  private static final short MAGIC = (short) 0x8B1F;
  private static final int FIXED_BYTES = 10;
  private static final int MAX_COMMENT = 255;
  private static final int MAX_FILENAME = 4095;
  private static final int MAX_BYTES = 1 << 20;

  // The flags.
  private static final int TEXT = 1;
  private static final int CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;

  static GzipHeader of(DictValue dict) throws TclException {
    Map<String, Value> entries = dict.entries();
    Value type = entries.getOrDefault("type", Value.of("binary"));
    return new GzipHeader(
        latin1(entries.get("comment"), "Comment", MAX_COMMENT),
        entries.getOrDefault("crc", Value.of(false)).asBoolean(),
        latin1(entries.get("filename"), "Filename", MAX_FILENAME),
        entries.getOrDefault("os", Value.of(0)).asInt(),
        entries.getOrDefault("time", Value.of(0)).asLong(),
        Options.exactIndex(type, "type", "binary", "text") == 1);
  }

  /** Reads a header from a little-endian buffer; or gives null, if it is not all there yet. */
  static @Nullable GzipHeader read(ByteBuffer in) throws DataFormatException {
    int start = in.position();
    try {
      return readWhole(in);
    } catch (BufferUnderflowException incomplete) {
      in.position(start);
      require(in.remaining() < MAX_BYTES, "header too long");
      return null;
    }
  }

  private static GzipHeader readWhole(ByteBuffer in) throws DataFormatException {
    int start = in.position();
    require(in.getShort() == MAGIC, "incorrect header check");
    require(in.get() == Deflater.DEFLATED, "unknown compression method");
    int flags = in.get() & 0xFF;
    require(flags < 2 * COMMENT, "unknown header flags set");
    long time = Integer.toUnsignedLong(in.getInt());
    int os = in.getShort() >> 8 & 0xFF;
    if ((flags & EXTRA) != 0) {
      in.get(new byte[Short.toUnsignedInt(in.getShort())]);
    }
    String filename = (flags & NAME) != 0 ? readString(in) : null;
    String comment = (flags & COMMENT) != 0 ? readString(in) : null;
    if ((flags & CRC) != 0) {
      require(checksum(in, start) == in.getShort(), "header crc mismatch");
    }
    return new GzipHeader(comment, (flags & CRC) != 0, filename, os, time, (flags & TEXT) != 0);
  }

  byte[] toBytes(int level) {
    String strings =
        (filename == null ? "" : filename + '\0') + (comment == null ? "" : comment + '\0');
    int flags = (text ? TEXT : 0) | (crc ? CRC : 0);
    flags |= (filename == null ? 0 : NAME) | (comment == null ? 0 : COMMENT);
    int effort = level == Deflater.BEST_COMPRESSION ? 2 : level == 0 || level == 1 ? 4 : 0;
    ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + strings.length() + (crc ? 2 : 0));
    out.order(ByteOrder.LITTLE_ENDIAN).putShort(MAGIC).put((byte) Deflater.DEFLATED);
    out.put((byte) flags).putInt((int) time).put((byte) effort).put((byte) os);
    out.put(strings.getBytes(StandardCharsets.ISO_8859_1));
    return crc ? out.putShort(checksum(out, 0)).array() : out.array();
  }

  DictValue toDict() {
    Map<String, Value> entries = new LinkedHashMap<>();
    if (comment != null) {
      entries.put("comment", Value.of(comment));
    }
    entries.put("crc", Value.of(crc));
    if (filename != null) {
      entries.put("filename", Value.of(filename));
    }
    if (os != UNKNOWN_OS) {
      entries.put("os", Value.of(os));
    }
    if (time != 0) {
      entries.put("time", Value.of(time));
    }
    entries.put("type", Value.of(text ? "text" : "binary"));
    return DictValue.copyOf(entries);
  }

  static void require(boolean condition, String fault) throws DataFormatException {
    if (!condition) {
      throw new DataFormatException(fault);
    }
  }

  private static short checksum(ByteBuffer buffer, int start) {
    CRC32 crc = new CRC32();
    crc.update(buffer.slice(start, buffer.position() - start));
    return (short) crc.getValue();
  }

  private static String readString(ByteBuffer in) {
    StringBuilder string = new StringBuilder();
    for (byte b = in.get(); b != 0; b = in.get()) {
      string.append((char) (b & 0xFF));
    }
    return string.toString();
  }

  private static @Nullable String latin1(@Nullable Value value, String what, int longest)
      throws TclException {
    if (value == null) {
      return null;
    }
    String string = value.toString();
    if (string.chars().anyMatch(c -> c > 0xFF)) {
      throw new TclException(what + " contains characters > 0xFF");
    }
    if (string.length() > longest) {
      throw new TclException(what + " too large for zip");
    }
    // A NUL ends the field, and the rest would be taken for compressed data.
    return string.indexOf('\0') < 0 ? string : string.substring(0, string.indexOf('\0'));
  }
}
