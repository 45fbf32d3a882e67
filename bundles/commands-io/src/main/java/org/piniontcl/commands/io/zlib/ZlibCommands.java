package org.piniontcl.commands.io.zlib;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Default;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** The subcommands of {@code zlib}. */
final class ZlibCommands {
  private static final int LEAST_BUFFER = 16;

  /** How much is compressed between two safe points. */
  private static final int PIECE = 1 << 16;

  /** The JDK does not tell its zlib's version; all have what this one has. */
  private static final String LEAST_ZLIB_VERSION = "1.2.11";

  private int streams;

  @TclCommand("zlib adler32")
  static long adler32(Value data, @Default("1") long startValue) throws TclException {
    return Checksums.adler32(BytesValue.from(data), (int) startValue);
  }

  @TclCommand("zlib crc32")
  static long crc32(Value data, @Default("0") long startValue) throws TclException {
    return Checksums.crc32(BytesValue.from(data), (int) startValue);
  }

  @TclCommand("zlib compress")
  static Value compress(InterpInternals internals, Value data, Optional<Value> level)
      throws TclException {
    return compressAll(internals, Mode.COMPRESS, data, new Settings().with("-level", level));
  }

  @TclCommand("zlib deflate")
  static Value deflate(InterpInternals internals, Value data, Optional<Value> level)
      throws TclException {
    return compressAll(internals, Mode.DEFLATE, data, new Settings().with("-level", level));
  }

  @TclCommand("zlib gzip")
  static Value gzip(InterpInternals internals, Words words) throws TclException {
    if (words.size() % 2 != 0 || words.size() > 6) {
      throw words.wrongArgs(1, "data ?-level level? ?-header header?");
    }
    return compressAll(
        internals, Mode.GZIP, words.get(1), Settings.parse(words, 2, "-header", "-level"));
  }

  @TclCommand("zlib decompress")
  static Value decompress(InterpInternals internals, Value data, Optional<Value> bufferSize)
      throws TclException {
    return decompressAll(
        internals, new Decompressor(Mode.DECOMPRESS), data, bufferSize.orElse(null));
  }

  @TclCommand("zlib inflate")
  static Value inflate(InterpInternals internals, Value data, Optional<Value> bufferSize)
      throws TclException {
    return decompressAll(internals, new Decompressor(Mode.INFLATE), data, bufferSize.orElse(null));
  }

  @TclCommand("zlib gunzip")
  static Value gunzip(InterpInternals internals, Words words) throws TclException {
    if (words.size() % 2 != 0 || words.size() > 6) {
      throw words.wrongArgs(1, "data ?-headerVar varName?");
    }
    Map<String, Value> options = new HashMap<>();
    for (int i = 2; i < words.size(); i += 2) {
      options.put(
          Options.choose(words.get(i), "option", "-buffersize", "-headerVar"), words.get(i + 1));
    }
    Decompressor decompressor = new Decompressor(Mode.GUNZIP);
    BytesValue result =
        decompressAll(internals, decompressor, words.get(1), options.get("-buffersize"));
    Value variable = options.get("-headerVar");
    if (variable != null) {
      Value header = decompressor.header().put(Value.of("size"), Value.of(result.length()));
      internals.setVariable(variable.toString(), header);
    }
    return result;
  }

  @TclCommand("zlib stream")
  String stream(Interp interp, Words words) throws TclException {
    if (words.size() % 2 != 0) {
      throw words.wrongArgs(1, "mode ?-option value...?");
    }
    Mode mode = Mode.named(words.get(1));
    Settings settings = Settings.parse(words, 2, mode.streamOptions());
    String name;
    do {
      name = "::tcl::zlib::streamcmd_" + ++streams;
    } while (interp.findCommand(name).isPresent());
    StreamCommand.create(interp, name, mode, settings);
    return name;
  }

  @TclCommand("zlib push")
  static Value push(InterpInternals internals, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "mode channel ?options...?");
    }
    Mode mode = Mode.named(words.get(1));
    Channel channel = ChannelTable.of(internals).find(words.get(2).toString());
    if (mode.compresses() && !channel.isOpenFor(Direction.WRITE)) {
      throw Faults.misuse("compression may only be applied to writable channels", "UNWRITABLE");
    }
    if (!mode.compresses() && !channel.isOpenFor(Direction.READ)) {
      throw Faults.misuse("decompression may only be applied to readable channels", "UNREADABLE");
    }
    Settings settings =
        mode.compresses()
            ? Settings.parse(words, 3, "-dictionary", "-header", "-level")
            : Settings.parse(words, 3, "-dictionary", "-header", "-level", "-limit");
    if (mode.isGzip() && settings.dictionary() != null) {
      throw Faults.dictionaryWithGzip();
    }
    channel.push(
        mode.compresses()
            ? new CompressingTransform(new Compressor(mode, settings), channel)
            : new DecompressingTransform(new Decompressor(mode), settings));
    return words.get(2);
  }

  @TclCommand(value = "::zlib::pkgconfig", usage = "subcommand ?arg?")
  static String configuration(Value subcommand, Optional<String> key) throws TclException {
    if (Options.index(subcommand, "subcommand", "get", "list") == 1) {
      return "zlibVersion";
    }
    String name = key.orElse("");
    if (!name.equals("zlibVersion")) {
      throw new TclException("key not known", "TCL", "LOOKUP", "CONFIG", name);
    }
    return LEAST_ZLIB_VERSION;
  }

  private static Value compressAll(
      InterpInternals internals, Mode mode, Value data, Settings settings) throws TclException {
    BytesValue bytes = BytesValue.from(data);
    try (Compressor compressor = new Compressor(mode, settings)) {
      int at = 0;
      // Stored blocks take the size of the pieces that they come in, and cost no time.
      for (; settings.level() != 0 && bytes.length() - at > PIECE; at += PIECE) {
        compressor.put(bytes.array(), at, PIECE, Flush.NONE);
        internals.safePoint();
      }
      compressor.put(bytes.array(), at, bytes.length() - at, Flush.FINALIZE);
      return BytesValue.wrap(compressor.take(Integer.MAX_VALUE));
    }
  }

  private static BytesValue decompressAll(
      InterpInternals internals, Decompressor decompressor, Value data, @Nullable Value bufferSize)
      throws TclException {
    try (decompressor) {
      if (bufferSize != null) {
        Settings.size(bufferSize, "buffer size", LEAST_BUFFER);
      }
      BytesValue bytes = BytesValue.from(data);
      decompressor.put(bytes.array(), bytes.length());
      BytesValue result = decompressor.take(internals, Integer.MAX_VALUE);
      if (!decompressor.isFinished()) {
        throw Faults.stream();
      }
      return result;
    }
  }
}
