package org.piniontcl.commands.io.channel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Translation;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Encodings;
import org.piniontcl.commands.io.encoding.Profile;
import org.piniontcl.spi.text.Options;

/** The options of {@code chan configure}. Those that all channels have come before the device's. */
public final class ChannelOptions {
  private static final String[] NAMES = {
    "-blocking", "-buffering", "-buffersize", "-encoding", "-eofchar", "-profile", "-translation"
  };
  private static final int MAX_BUFFER_SIZE = 1 << 20;

  private final Channel channel;
  private final TextScanner scanner;
  private final Encodings encodings;

  public ChannelOptions(Channel channel, Encodings encodings) {
    this.channel = channel;
    this.scanner = channel.reader().scanner();
    this.encodings = encodings;
  }

  public Value getAll() throws TclException {
    List<Value> all = new ArrayList<>();
    for (String name : NAMES) {
      Collections.addAll(all, Value.of(name), get(name));
    }
    all.addAll(channel.top().device().options());
    return Value.list(all);
  }

  public Value get(String name) throws TclException {
    return switch (expand(name)) {
      case "-blocking" -> Value.of(channel.isBlocking());
      case "-buffering" -> Value.of(channel.writer().buffering().name().toLowerCase(Locale.ROOT));
      case "-buffersize" -> Value.of(channel.bufferSize());
      case "-encoding" -> Value.of(channel.encoding().name());
      case "-eofchar" ->
          scanner.eofChar() == TextScanner.NO_EOF_CHAR
              ? Value.empty()
              : StringValue.ofCodePoint(scanner.eofChar());
      case "-profile" -> Value.of(scanner.profile().tclName());
      case "-translation" -> translation();
      default -> {
        Value value = channel.top().device().option(name);
        if (value == null) {
          throw unknown(name, false);
        }
        yield value;
      }
    };
  }

  private Value translation() {
    Value in = scanner.translation().toValue();
    Value out = channel.writer().translation().toValue();
    if (!channel.isOpenFor(Direction.WRITE)) {
      return in;
    }
    return channel.isOpenFor(Direction.READ) ? Value.list(in, out) : out;
  }

  public void set(String name, Value value) throws TclException {
    if (!channel.copies().isEmpty()) {
      throw new TclException("unable to set channel options: background copy in progress");
    }
    switch (expand(name)) {
      case "-blocking" -> channel.setBlocking(value.asBoolean());
      case "-buffering" -> setBuffering(value.toString());
      case "-buffersize" ->
          channel.setBufferSize((int) Math.max(1, Math.min(MAX_BUFFER_SIZE, value.asLong())));
      case "-encoding" -> setEncoding(value.toString());
      case "-eofchar" -> setEofChar(value.toString());
      case "-profile" -> {
        scanner.setProfile(Profile.named(value.toString()));
        channel.reader().unblock();
      }
      case "-translation" -> setTranslation(value.asList());
      default -> {
        if (!channel.top().device().setOption(name, value)) {
          throw unknown(name, true);
        }
      }
    }
    channel.events().update();
  }

  private static String expand(String name) {
    int index = Options.find(name, NAMES);
    return index < 0 ? "" : NAMES[index];
  }

  private TclException unknown(String name, boolean settable) {
    List<String> names = new ArrayList<>(List.of(NAMES));
    names.addAll(channel.top().device().optionNames(settable));
    String choices = Options.alternatives(names.toArray(new String[0]));
    return new TclException("bad option \"" + name + "\": should be one of " + choices);
  }

  private void setBuffering(String mode) throws TclException {
    int index = Options.find(mode, "full", "line", "none");
    if (index < 0) {
      throw new TclException("bad value for -buffering: must be one of full, line, or none");
    }
    channel.writer().setBuffering(ChannelWriter.Buffering.values()[index]);
  }

  private void setEncoding(String name) throws TclException {
    if (name.isEmpty() || name.equals("binary")) {
      throw new TclException(
          "unknown encoding \""
              + name
              + "\": No longer supported.\n"
              + "\tplease use either \"-translation binary\" or \"-encoding iso8859-1\"");
    }
    channel.setEncoding(encodings.get(name));
    channel.reader().unblock();
  }

  private void setEofChar(String text) throws TclException {
    // Tcl 8 had a second character, for output, and scripts still give it as an empty one.
    String c = text.length() == 4 && text.endsWith(" {}") ? text.substring(0, 1) : text;
    if (c.length() > 1 || (c.length() == 1 && (c.charAt(0) == 0 || c.charAt(0) > 0x7F))) {
      throw new TclException("bad value for -eofchar: must be non-NUL ASCII character");
    }
    if (channel.isOpenFor(Direction.READ)) {
      scanner.setEofChar(c.isEmpty() ? TextScanner.NO_EOF_CHAR : c.charAt(0));
    }
    channel.reader().reconsider();
  }

  private void setTranslation(List<Value> modes) throws TclException {
    if (modes.isEmpty() || modes.size() > 2) {
      throw new TclException("bad value for -translation: must be a one or two element list");
    }
    String in = modes.get(0).toString();
    String out = modes.get(modes.size() - 1).toString();
    if (channel.isOpenFor(Direction.READ) && !in.isEmpty()) {
      scanner.setTranslation(useTranslation(in));
      channel.reader().unblock();
      if (in.equals("binary")) {
        setEofChar("");
      }
    }
    if (channel.isOpenFor(Direction.WRITE) && !out.isEmpty()) {
      Translation mode = useTranslation(out);
      channel
          .writer()
          .setTranslation(mode == Translation.AUTO ? channel.device().nativeTranslation() : mode);
    }
  }

  /** The translation of this name. The binary one sets the encoding too. */
  private Translation useTranslation(String name) throws TclException {
    return switch (name) {
      case "auto" -> Translation.AUTO;
      case "lf" -> Translation.LF;
      case "cr" -> Translation.CR;
      case "crlf" -> Translation.CRLF;
      case "platform" -> Translation.PLATFORM;
      case "binary" -> {
        channel.setEncoding(Encoding.LATIN_1);
        yield Translation.LF;
      }
      default ->
          throw new TclException(
              "bad value for -translation: must be one of auto, binary, cr, lf, crlf, or platform");
    };
  }
}
