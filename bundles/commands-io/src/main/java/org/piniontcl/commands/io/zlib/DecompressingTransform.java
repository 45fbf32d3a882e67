package org.piniontcl.commands.io.zlib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.DataFormatException;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;

/** Decompresses what is read from a channel, and leaves what follows the stream to be read next. */
final class DecompressingTransform extends ZlibTransform {
  private final Decompressor decompressor;
  private byte[] chunk;
  private boolean started;
  private boolean foundTruncated;

  /** Whether the last read filled its buffer, so that there may be more without new input. */
  private boolean filled;

  DecompressingTransform(Decompressor decompressor, Settings settings) {
    this.decompressor = decompressor;
    chunk = new byte[settings.limit()];
    decompressor.setDictionary(settings.dictionary());
  }

  @Override
  protected boolean hasInput() {
    return filled || decompressor.isFinished();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    while (true) {
      int count = decompress(bytes, offset, length);
      filled = count == length;
      if (count > 0 || decompressor.isFinished()) {
        return count > 0 ? count : END;
      }
      int more = below().read(chunk, 0, chunk.length);
      if (more == END && started) {
        return truncated();
      }
      if (more <= 0) {
        return more;
      }
      started = true;
      foundTruncated = false;
      decompressor.put(chunk, more);
    }
  }

  /** Lets the read under way keep what it has; the next one gets the error. */
  private int truncated() throws TclException {
    if (foundTruncated) {
      throw new TclException("compressed data is truncated", "TCL", "ZLIB", "BUF");
    }
    foundTruncated = true;
    return 0;
  }

  private int decompress(byte[] bytes, int offset, int length) throws TclException {
    try {
      int count = decompressor.read(bytes, offset, length);
      ByteBuffer unused = decompressor.unused();
      if (decompressor.isFinished() && unused.hasRemaining()) {
        below().unread(unused.array(), unused.position(), unused.remaining());
        unused.position(unused.limit());
      }
      return count;
    } catch (DataFormatException corrupt) {
      throw Faults.data(Objects.requireNonNullElse(corrupt.getMessage(), "data error"));
    }
  }

  @Override
  public void close() {
    decompressor.close();
  }

  @Override
  Map<String, Value> readableOptions() {
    Map<String, Value> options = new LinkedHashMap<>();
    options.put("-checksum", Value.of(decompressor.checksum()));
    if (decompressor.mode().isGzip()) {
      options.put("-header", decompressor.header());
    } else {
      options.put("-dictionary", decompressor.dictionary());
    }
    return options;
  }

  @Override
  List<String> settableOptions() {
    return decompressor.mode().isGzip() ? List.of("-limit") : List.of("-dictionary", "-limit");
  }

  @Override
  void set(String option, Value value) throws TclException {
    if (option.equals("-dictionary")) {
      decompressor.setDictionary(BytesValue.from(value));
    } else {
      chunk = new byte[Settings.size(value, "-limit", 1)];
    }
  }
}
