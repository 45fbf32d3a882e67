package org.piniontcl.commands.io.zlib;

import java.util.Optional;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.text.Options;

/** The options of a compression or decompression. */
final class Settings {
  private static final int MAX_BUFFER = 65_536;

  private int level = Deflater.DEFAULT_COMPRESSION;
  private int limit = 4096;
  private @Nullable BytesValue dictionary;
  private GzipHeader header = GzipHeader.PLAIN;

  /** Reads the words from {@code start} on as options and their values. */
  static Settings parse(Words words, int start, String... allowed) throws TclException {
    Settings settings = new Settings();
    for (int i = start; i < words.size(); i += 2) {
      String option = Options.choose(words.get(i), "option", allowed);
      if (i + 1 == words.size()) {
        throw Faults.misuse("value missing for " + option + " option", "NOVAL");
      }
      settings.set(option, words.get(i + 1));
    }
    return settings;
  }

  static int size(Value word, String what, int least) throws TclException {
    long size = word.asLong();
    if (size < least || size > MAX_BUFFER) {
      String message = what + " must be " + least + " to " + MAX_BUFFER;
      throw new TclException(message, "TCL", "VALUE", "BUFFERSIZE");
    }
    return (int) size;
  }

  Settings with(String option, Optional<Value> value) throws TclException {
    if (value.isPresent()) {
      set(option, value.get());
    }
    return this;
  }

  void set(String option, Value value) throws TclException {
    switch (option) {
      case "-dictionary" -> dictionary = Strings.isEmpty(value) ? null : BytesValue.from(value);
      case "-header" -> header = GzipHeader.of(DictValue.from(value));
      case "-limit" -> limit = size(value, "read ahead limit", 1);
      default -> {
        level = value.asInt();
        if (level < Deflater.NO_COMPRESSION || level > Deflater.BEST_COMPRESSION) {
          throw new TclException("level must be 0 to 9", "TCL", "VALUE", "COMPRESSIONLEVEL");
        }
      }
    }
  }

  int level() {
    return level;
  }

  int limit() {
    return limit;
  }

  @Nullable BytesValue dictionary() {
    return dictionary;
  }

  GzipHeader header() {
    return header;
  }
}
