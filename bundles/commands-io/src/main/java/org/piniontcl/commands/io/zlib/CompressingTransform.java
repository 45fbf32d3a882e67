package org.piniontcl.commands.io.zlib;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.spi.host.PosixError;

/** Compresses what is written to a channel. */
final class CompressingTransform extends ZlibTransform {
  private static final byte[] NOTHING = {};

  private final Compressor compressor;
  private final Channel channel;

  CompressingTransform(Compressor compressor, Channel channel) {
    this.compressor = compressor;
    this.channel = channel;
  }

  @Override
  protected boolean hasInput() {
    return false;
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    compressor.put(bytes, offset, length, Flush.NONE);
    pass();
    return length;
  }

  @Override
  public void close() throws IOException, TclException {
    try (compressor) {
      compressor.put(NOTHING, 0, 0, Flush.FINALIZE);
      pass();
    }
  }

  @Override
  Map<String, Value> readableOptions() {
    Map<String, Value> options = new LinkedHashMap<>();
    options.put("-checksum", Value.of(compressor.checksum()));
    if (!compressor.mode().isGzip()) {
      options.put("-dictionary", compressor.dictionary());
    }
    return options;
  }

  @Override
  List<String> settableOptions() {
    return compressor.mode().isGzip() ? List.of("-flush") : List.of("-dictionary", "-flush");
  }

  @Override
  void set(String option, Value value) throws TclException {
    if (option.equals("-dictionary")) {
      compressor.setDictionary(BytesValue.from(value));
      return;
    }
    String type = value.toString();
    if (!type.equals("full") && !type.equals("sync")) {
      throw new TclException(
          "unknown -flush type \"" + type + "\": must be full or sync", "TCL", "VALUE", "FLUSH");
    }
    channel.flush();
    compressor.put(NOTHING, 0, 0, type.equals("full") ? Flush.FULL : Flush.SYNC);
    try {
      pass();
    } catch (IOException failure) {
      throw PosixError.error("problem flushing channel", failure);
    }
  }

  private void pass() throws IOException, TclException {
    byte[] output = compressor.take(Integer.MAX_VALUE);
    if (output.length > 0) {
      below().write(output, 0, output.length);
    }
  }
}
