package org.piniontcl.commands.io.chan;

import java.util.Optional;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelReader;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.channel.Copy;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Origin;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** The commands that move data through channels. */
public final class DataCommands {
  private final ChannelTable table;

  public DataCommands(ChannelTable table) {
    this.table = table;
  }

  private Channel find(Value name, Direction side) throws TclException {
    return table.find(name.toString()).require(side);
  }

  @TclCommand("chan puts")
  Value puts(Words words) throws TclException {
    int count = words.size();
    boolean newline = count < 3 || !words.get(1).toString().equals("-nonewline");
    int arguments = count - (newline ? 1 : 2);
    if (arguments < 1 || arguments > 2) {
      throw words.wrongArgs(1, "?-nonewline? ?channel? string");
    }
    String name = arguments == 1 ? "stdout" : words.get(count - 2).toString();
    table.find(name).require(Direction.WRITE).write(words.get(count - 1), newline);
    return Value.empty();
  }

  @TclCommand("chan flush")
  void flush(Value channel) throws TclException {
    find(channel, Direction.WRITE).flush();
  }

  @TclCommand("chan gets")
  Value gets(InterpInternals interp, Value channel, Optional<String> varName) throws TclException {
    String text = find(channel, Direction.READ).readLine();
    Value line = text == null ? Value.empty() : Value.of(text);
    if (varName.isEmpty()) {
      return line;
    }
    interp.variable(varName.get()).set(line);
    return Value.of(text == null ? -1 : text.codePointCount(0, text.length()));
  }

  @TclCommand("chan read")
  Value read(Words words) throws TclException {
    boolean trim = words.size() > 1 && words.get(1).toString().equals("-nonewline");
    if (words.size() < (trim ? 3 : 2) || words.size() > 3) {
      throw Usage.either(words, "channel ?numChars?", "?-nonewline? channel");
    }
    Channel channel = find(words.get(trim ? 2 : 1), Direction.READ);
    Value text = channel.read(trim || words.size() == 2 ? ChannelReader.ALL : count(words.get(2)));
    if (trim && text.toString().endsWith("\n")) {
      return Value.of(text.toString().substring(0, text.toString().length() - 1));
    }
    return text;
  }

  private static int count(Value word) throws TclException {
    if (Numbers.parse(word) instanceof IntValue count && count.value >= 0) {
      return (int) Math.min(count.value, ChannelReader.ALL);
    }
    throw new TclException(
        "expected non-negative integer but got \"" + word + "\"", "TCL", "VALUE", "NUMBER");
  }

  @TclCommand("chan copy")
  Value copy(Words words) throws TclException {
    if (words.size() < 3 || words.size() > 7 || words.size() % 2 == 0) {
      throw words.wrongArgs(1, "input output ?-size size? ?-command callback?");
    }
    Channel input = find(words.get(1), Direction.READ);
    Channel output = find(words.get(2), Direction.WRITE);
    long size = -1;
    Value callback = null;
    for (int i = 3; i < words.size(); i += 2) {
      if (Options.index(words.get(i), "option", "-size", "-command") == 0) {
        size = words.get(i + 1).asLong();
      } else {
        callback = words.get(i + 1);
      }
    }
    Copy copy = new Copy(input, output, size < 0 ? Long.MAX_VALUE : size, table.events());
    if (callback == null) {
      return Value.of(copy.run());
    }
    copy.start(callback);
    return Value.empty();
  }

  @TclCommand("chan eof")
  boolean eof(String channel) throws TclException {
    return table.find(channel).reader().isEof();
  }

  @TclCommand("chan blocked")
  boolean blocked(Value channel) throws TclException {
    return find(channel, Direction.READ).reader().isBlocked();
  }

  @TclCommand("chan pending")
  long pending(Value mode, String channel) throws TclException {
    boolean input = Options.index(mode, "mode", "input", "output") == 0;
    Channel found = table.find(channel);
    if (!found.isOpenFor(input ? Direction.READ : Direction.WRITE)) {
      return -1;
    }
    return input ? found.reader().buffered() : (long) found.writer().buffered() + found.backlog();
  }

  @TclCommand("chan seek")
  void seek(String channel, Value offset, @Default("start") Value origin) throws TclException {
    Channel found = table.find(channel);
    long distance = offset.asLong();
    found.seek(
        distance, Origin.values()[Options.index(origin, "origin", "start", "current", "end")]);
  }

  @TclCommand("chan tell")
  long tell(String channel) throws TclException {
    return table.find(channel).tell();
  }

  @TclCommand("chan truncate")
  void truncate(String channel, Optional<Value> length) throws TclException {
    Channel found = table.find(channel);
    long size = length.isPresent() ? length.get().asLong() : found.tell();
    if (size < 0) {
      throw length.isPresent()
          ? new TclException("cannot truncate to negative length of file")
          : found.error("could not determine current location in", PosixError.EINVAL.exception());
    }
    found.truncate(size);
  }
}
