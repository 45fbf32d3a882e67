package org.piniontcl.commands.io.zlib;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.spi.interp.InterpInternals;

/** Decompresses a stream as its output is asked for, so a little input cannot fill the memory. */
final class Decompressor implements AutoCloseable {
  private static final int TRAILER_BYTES = 8;
  private static final int FIRST_OUTPUT = 1024;
  private static final int PIECE = 1 << 20;

  private final Mode mode;
  private final Inflater inflater;
  private final CRC32 crc = new CRC32();
  private ByteBuffer input = ByteBuffer.allocate(0);
  private @Nullable BytesValue dictionary;
  private @Nullable GzipHeader header;
  private boolean finished;

  Decompressor(Mode mode) {
    this.mode = mode;
    inflater = new Inflater(mode.isUnwrapped());
  }

  Mode mode() {
    return mode;
  }

  boolean isFinished() {
    return finished;
  }

  /** The input that has not been used. Once finished, it is what followed the stream. */
  ByteBuffer unused() {
    return input;
  }

  /** The gzip header, or nothing if it has not been read yet. */
  DictValue header() {
    return header == null ? DictValue.EMPTY : header.toDict();
  }

  Value dictionary() {
    return dictionary == null ? Value.empty() : dictionary;
  }

  void setDictionary(@Nullable BytesValue bytes) {
    dictionary = bytes;
    // Raw data never asks for its dictionary.
    if (bytes != null && mode == Mode.INFLATE) {
      inflater.setDictionary(bytes.array(), 0, bytes.length());
    }
  }

  /** For raw data, which has no checksum, that of no bytes. */
  long checksum() {
    return switch (mode) {
      case GUNZIP -> crc.getValue();
      case DECOMPRESS -> Integer.toUnsignedLong(inflater.getAdler());
      default -> 1;
    };
  }

  void put(byte[] bytes, int length) throws TclException {
    if (input.capacity() - input.limit() < length) {
      ByteBuffer larger = ByteBuffer.allocate(Sizes.checkString(2L * input.remaining() + length));
      input = larger.order(ByteOrder.LITTLE_ENDIAN).put(input).flip();
    }
    int end = input.limit();
    input.limit(end + length).put(end, bytes, 0, length);
  }

  /** As much output as the input so far gives, within a limit. */
  BytesValue take(int most) throws TclException {
    return take(null, most);
  }

  /** Comes to the safe points of the interpreter, if given one. A stop there loses the output. */
  BytesValue take(@Nullable InterpInternals interp, int most) throws TclException {
    byte[] output = new byte[Math.min(most, FIRST_OUTPUT)];
    int length = 0;
    try {
      for (int count = 1; count > 0 && length < most; length += count) {
        if (length == output.length) {
          output = Arrays.copyOf(output, Sizes.checkString(Math.min(most, 2L * length)));
        }
        if (interp != null && length >= PIECE) {
          interp.safePoint();
        }
        count = read(output, length, Math.min(PIECE, output.length - length));
      }
    } catch (DataFormatException corrupt) {
      throw Faults.data("data error");
    }
    return BytesValue.wrap(output, length);
  }

  /** Gives the number of bytes written: 0 if it needs more input, or has finished. */
  int read(byte[] bytes, int offset, int length) throws DataFormatException, TclException {
    if (mode.isGzip() && header == null) {
      header = GzipHeader.read(input);
    }
    if (finished || (mode.isGzip() && header == null)) {
      return 0;
    }
    inflater.setInput(input);
    int count = inflater.inflate(bytes, offset, length);
    if (inflater.needsDictionary()) {
      supplyDictionary();
      count = inflater.inflate(bytes, offset, length);
    }
    if (mode.isGzip()) {
      crc.update(bytes, offset, count);
    }
    finished = inflater.finished() && (!mode.isGzip() || readTrailer());
    return count;
  }

  @Override
  public void close() {
    inflater.end();
  }

  private void supplyDictionary() throws DataFormatException, TclException {
    if (dictionary == null) {
      String wanted = Integer.toUnsignedString(inflater.getAdler());
      throw new TclException("need dictionary", "TCL", "ZLIB", "NEED_DICT", wanted);
    }
    try {
      inflater.setDictionary(dictionary.array(), 0, dictionary.length());
    } catch (IllegalArgumentException wrong) {
      throw new DataFormatException("incorrect dictionary");
    }
  }

  private boolean readTrailer() throws DataFormatException {
    if (input.remaining() < TRAILER_BYTES) {
      return false;
    }
    int at = input.position();
    GzipHeader.require(input.getInt(at) == (int) crc.getValue(), "incorrect data check");
    GzipHeader.require(
        input.getInt(at + Integer.BYTES) == (int) inflater.getBytesWritten(),
        "incorrect length check");
    input.position(at + TRAILER_BYTES);
    return true;
  }
}
