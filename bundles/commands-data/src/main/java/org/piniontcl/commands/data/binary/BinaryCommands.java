package org.piniontcl.commands.data.binary;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.spi.text.Options;

/** The subcommands of {@code binary}. */
final class BinaryCommands {
  private record Wrapping(long lineLength, String separator) {}

  @TclCommand(value = "binary format", usage = "formatString ?arg ...?", pure = true)
  static Value format(String format, Value... arguments) throws TclException {
    return new Packer(format, arguments).run();
  }

  @TclCommand(value = "binary scan", usage = "value formatString ?varName ...?")
  static int scan(Interp interp, Value value, String format, Value... variables)
      throws TclException {
    return new Unpacker(format, variables, BytesValue.from(value)).run(interp);
  }

  @TclCommand(value = "binary encode hex", pure = true)
  static String encodeHex(Value data) throws TclException {
    BytesValue bytes = BytesValue.from(data);
    Sizes.checkString(bytes.length(), 2);
    return HexFormat.of().formatHex(bytes.array(), 0, bytes.length());
  }

  @TclCommand(value = "binary encode base64", pure = true)
  static String encodeBase64(Words words) throws TclException {
    Wrapping wrapping = wrapping(words, 0, 0, Long.MAX_VALUE);
    byte[] bytes = data(words).asBytes();
    Sizes.checkString(bytes.length / 3 + 1, 4);
    String text = Base64.getEncoder().encodeToString(bytes);
    if (wrapping.lineLength == 0 || wrapping.lineLength >= text.length()) {
      return text;
    }
    int step = (int) wrapping.lineLength;
    long separators = (long) (text.length() / step) * wrapping.separator.length();
    StringBuilder out = new StringBuilder(Sizes.checkString(text.length() + separators));
    int at = 0;
    for (; text.length() - at > step; at += step) {
      out.append(text, at, at + step).append(wrapping.separator);
    }
    return out.append(text, at, text.length()).toString();
  }

  @TclCommand(value = "binary encode uuencode", pure = true)
  static String encodeUu(Words words) throws TclException {
    Wrapping wrapping = wrapping(words, 61, 5, 85);
    if (!wrapping.separator.chars().allMatch(c -> c >= '\t' && c <= '\r')) {
      throw new TclException(
          "invalid wrapchar; will defeat decoding", "TCL", "BINARY", "ENCODE", "WRAPCHAR");
    }
    return Uuencoding.encode(
        BytesValue.from(data(words)), (int) wrapping.lineLength, wrapping.separator);
  }

  @TclCommand(value = "binary decode hex", usage = "?options? data", pure = true)
  static Value decodeHex(Optional<Value> option, String data) throws TclException {
    return Decoding.hex(data, isStrict(option));
  }

  @TclCommand(value = "binary decode base64", usage = "?options? data", pure = true)
  static Value decodeBase64(Optional<Value> option, String data) throws TclException {
    return Decoding.base64(data, isStrict(option));
  }

  @TclCommand(value = "binary decode uuencode", usage = "?options? data", pure = true)
  static Value decodeUu(Optional<Value> option, String data) throws TclException {
    return Uuencoding.decode(data, isStrict(option));
  }

  private static boolean isStrict(Optional<Value> option) throws TclException {
    return option.isPresent() && Options.exactIndex(option.get(), "option", "-strict") == 0;
  }

  private static Value data(Words words) {
    return words.get(words.size() - 1);
  }

  private static Wrapping wrapping(Words words, long usual, long min, long max)
      throws TclException {
    if (words.size() % 2 != 0) {
      throw words.wrongArgs(1, "?-maxlen len? ?-wrapchar char? data");
    }
    long lineLength = usual;
    String separator = "\n";
    for (int i = 1; i < words.size() - 1; i += 2) {
      if (Options.exactIndex(words.get(i), "option", "-maxlen", "-wrapchar") == 0) {
        lineLength = words.get(i + 1).asLong();
      } else {
        separator = words.get(i + 1).toString();
      }
      if (lineLength < min || lineLength > max) {
        throw new TclException(
            "line length out of range", "TCL", "BINARY", "ENCODE", "LINE_LENGTH");
      }
    }
    return new Wrapping(lineLength, separator);
  }
}
