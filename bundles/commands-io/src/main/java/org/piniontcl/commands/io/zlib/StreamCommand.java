package org.piniontcl.commands.io.zlib;

import java.util.Arrays;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.spi.command.TypedCommand;
import org.piniontcl.spi.text.Options;

/** The command that {@code zlib stream} makes. */
abstract class StreamCommand implements TypedCommand {
  private static final String[] SUBCOMMANDS = {
    "add",
    "checksum",
    "close",
    "eof",
    "finalize",
    "flush",
    "fullflush",
    "get",
    "header",
    "put",
    "reset"
  };
  private static final String[] ADD_OPTIONS = {
    "-buffer", "-dictionary", "-finalize", "-flush", "-fullflush"
  };
  private static final String[] PUT_OPTIONS =
      Arrays.copyOfRange(ADD_OPTIONS, 1, ADD_OPTIONS.length);
  private static final BytesValue NOTHING = BytesValue.wrap(new byte[0]);

  private Runnable deletion = () -> {};

  static void create(Interp interp, String name, Mode mode, Settings settings) throws TclException {
    StreamCommand stream =
        mode.compresses() ? new Compressing(mode, settings) : new Decompressing(mode, settings);
    stream.deletion = interp.createCommand(name, stream, stream::release)::delete;
  }

  abstract void put(BytesValue data, Flush flush) throws TclException;

  abstract Value get(int most) throws TclException;

  abstract void setDictionary(BytesValue dictionary) throws TclException;

  abstract long checksum();

  abstract boolean isAtEnd();

  abstract void reset() throws TclException;

  abstract void release();

  Value header() throws TclException {
    throw Faults.misuse("only gunzip streams can produce header information", "BADOP");
  }

  @Override
  public final String commandType() {
    return "zlibStream";
  }

  @Override
  public final Step invoke(Interp interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "option data ?...?");
    }
    String subcommand = Options.choose(words.get(1), "option", SUBCOMMANDS);
    if (subcommand.equals("add") || subcommand.equals("put")) {
      boolean add = subcommand.equals("add");
      putWithOptions(words, add ? ADD_OPTIONS : PUT_OPTIONS);
      return add ? get(Integer.MAX_VALUE) : Value.empty();
    }
    boolean takesCount = subcommand.equals("get");
    if (words.size() > (takesCount ? 3 : 2)) {
      throw words.wrongArgs(2, takesCount ? "?count?" : "");
    }
    long count = words.size() == 3 ? words.get(2).asLong() : -1;
    return switch (subcommand) {
      case "get" -> get(count < 0 || count > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) count);
      case "checksum" -> Value.of(checksum());
      case "eof" -> Value.of(isAtEnd());
      case "header" -> header();
      default -> act(subcommand);
    };
  }

  private Value act(String subcommand) throws TclException {
    switch (subcommand) {
      case "close" -> deletion.run();
      case "reset" -> reset();
      default -> put(NOTHING, flush("-" + subcommand));
    }
    return Value.empty();
  }

  private void putWithOptions(Words words, String[] options) throws TclException {
    int last = words.size() - 1;
    if (last < 2) {
      throw words.wrongArgs(2, "?-option value ...? data");
    }
    Flush flush = Flush.NONE;
    for (int i = 2; i < last; i++) {
      String option = Options.choose(words.get(i), "option", options);
      if (option.equals("-dictionary")) {
        setDictionary(BytesValue.from(optionValue(words, ++i, "compression dictionary bytes")));
      } else if (option.equals("-buffer")) {
        Settings.size(
            optionValue(words, ++i, "integer decompression buffersize"), "buffer size", 1);
      } else if (flush == Flush.NONE) {
        flush = flush(option);
      } else {
        throw Faults.misuse(
            "\"-flush\", \"-fullflush\" and \"-finalize\" options are mutually exclusive",
            "EXCLUSIVE");
      }
    }
    put(BytesValue.from(words.get(last)), flush);
  }

  private static Value optionValue(Words words, int index, String what) throws TclException {
    if (index == words.size() - 1) {
      String option = Options.choose(words.get(index - 1), "option", ADD_OPTIONS);
      throw Faults.misuse("\"" + option + "\" option must be followed by " + what, "NOVAL");
    }
    return words.get(index);
  }

  private static Flush flush(String option) {
    return switch (option) {
      case "-flush" -> Flush.SYNC;
      case "-fullflush" -> Flush.FULL;
      default -> Flush.FINALIZE;
    };
  }

  private static final class Compressing extends StreamCommand {
    private final Settings settings;
    private Compressor compressor;

    Compressing(Mode mode, Settings settings) throws TclException {
      this.settings = settings;
      compressor = new Compressor(mode, settings);
    }

    @Override
    void put(BytesValue data, Flush flush) throws TclException {
      compressor.put(data.array(), 0, data.length(), flush);
    }

    @Override
    Value get(int most) {
      return BytesValue.wrap(compressor.take(most));
    }

    @Override
    void setDictionary(BytesValue dictionary) throws TclException {
      compressor.setDictionary(dictionary);
    }

    @Override
    long checksum() {
      return compressor.checksum();
    }

    @Override
    boolean isAtEnd() {
      return false;
    }

    @Override
    void reset() throws TclException {
      release();
      compressor = new Compressor(compressor.mode(), settings);
    }

    @Override
    void release() {
      compressor.close();
    }
  }

  private static final class Decompressing extends StreamCommand {
    private final Settings settings;
    private Decompressor decompressor;

    Decompressing(Mode mode, Settings settings) {
      this.settings = settings;
      decompressor = new Decompressor(mode);
      decompressor.setDictionary(settings.dictionary());
    }

    @Override
    void put(BytesValue data, Flush flush) throws TclException {
      if (isAtEnd()) {
        throw Faults.misuse("already past compressed stream end", "CLOSED");
      }
      decompressor.put(data.array(), data.length());
    }

    @Override
    Value get(int most) throws TclException {
      return decompressor.take(most);
    }

    @Override
    void setDictionary(BytesValue dictionary) {
      decompressor.setDictionary(dictionary);
    }

    @Override
    long checksum() {
      return decompressor.checksum();
    }

    @Override
    boolean isAtEnd() {
      return decompressor.isFinished();
    }

    @Override
    Value header() throws TclException {
      return decompressor.mode().isGzip() ? decompressor.header() : super.header();
    }

    @Override
    void reset() {
      release();
      decompressor = new Decompressor(decompressor.mode());
      decompressor.setDictionary(settings.dictionary());
    }

    @Override
    void release() {
      decompressor.close();
    }
  }
}
