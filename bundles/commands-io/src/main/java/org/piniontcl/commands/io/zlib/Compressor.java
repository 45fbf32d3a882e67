package org.piniontcl.commands.io.zlib;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.Sizes;

/** Compresses a stream, and keeps the output until it is taken. */
final class Compressor implements AutoCloseable {
  private static final int CHUNK = 1024;

  private final Mode mode;
  private final Deflater deflater;
  private final CRC32 crc = new CRC32();
  private @Nullable BytesValue dictionary;
  private byte[] output;
  private int start;
  private int end;

  Compressor(Mode mode, Settings settings) throws TclException {
    this.mode = mode;
    deflater = new Deflater(settings.level(), mode.isUnwrapped());
    output = mode.isGzip() ? settings.header().toBytes(settings.level()) : new byte[0];
    end = output.length;
    BytesValue given = settings.dictionary();
    if (given != null) {
      setDictionary(given);
    }
  }

  Mode mode() {
    return mode;
  }

  Value dictionary() {
    return dictionary == null ? Value.empty() : dictionary;
  }

  void setDictionary(BytesValue bytes) throws TclException {
    if (mode.isGzip()) {
      throw Faults.dictionaryWithGzip();
    }
    try {
      deflater.setDictionary(bytes.array(), 0, bytes.length());
    } catch (IllegalArgumentException tooLate) {
      throw Faults.stream();
    }
    dictionary = bytes;
  }

  long checksum() {
    return mode.isGzip() ? crc.getValue() : Integer.toUnsignedLong(deflater.getAdler());
  }

  void put(byte[] bytes, int offset, int length, Flush flush) throws TclException {
    if (deflater.finished()) {
      if (length > 0) {
        throw Faults.stream();
      }
      return;
    }
    deflater.setInput(bytes, offset, length);
    if (mode.isGzip()) {
      crc.update(bytes, offset, length);
    }
    if (flush == Flush.FINALIZE) {
      deflater.finish();
    }
    int flushMode =
        switch (flush) {
          case SYNC -> Deflater.SYNC_FLUSH;
          case FULL -> Deflater.FULL_FLUSH;
          default -> Deflater.NO_FLUSH;
        };
    do {
      makeRoom();
      end += deflater.deflate(output, end, output.length - end, flushMode);
    } while (!deflater.finished()
        && (flush == Flush.FINALIZE || end == output.length || !deflater.needsInput()));
    if (deflater.finished() && mode.isGzip()) {
      makeRoom();
      ByteBuffer trailer = ByteBuffer.wrap(output).order(ByteOrder.LITTLE_ENDIAN).position(end);
      end = trailer.putInt((int) crc.getValue()).putInt((int) deflater.getBytesRead()).position();
    }
  }

  byte[] take(int most) {
    int from = start;
    start += Math.min(most, end - start);
    return Arrays.copyOfRange(output, from, start);
  }

  @Override
  public void close() {
    deflater.end();
  }

  private void makeRoom() throws TclException {
    if (output.length - end < CHUNK) {
      int held = end - start;
      boolean fits = 2L * (held + CHUNK) <= output.length;
      byte[] target = fits ? output : new byte[Sizes.checkString(held + held / 2L + 8 * CHUNK)];
      System.arraycopy(output, start, target, 0, held);
      output = target;
      start = 0;
      end = held;
    }
  }
}
