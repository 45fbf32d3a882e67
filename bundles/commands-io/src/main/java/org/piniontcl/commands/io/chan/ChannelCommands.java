package org.piniontcl.commands.io.chan;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelOptions;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Translation;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Encodings;
import org.piniontcl.commands.io.open.PipeEnds;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Options;

/** The commands that manage channels. */
public final class ChannelCommands {
  private final ChannelTable table;

  public ChannelCommands(ChannelTable table) {
    this.table = table;
  }

  @TclCommand("chan close")
  void close(String channel, Optional<Value> direction) throws TclException {
    Channel found = table.find(channel);
    if (direction.isPresent()) {
      Direction side = Direction.named(direction.get(), "direction");
      if (!found.isOpenFor(side)) {
        throw new TclException(
            "Half-close of " + side.verb + "-side not possible, side not opened or already closed");
      } else if (found.sides().size() == 2) {
        found.closeSide(side);
        return;
      }
    }
    table.close(found);
  }

  @TclCommand("chan configure")
  Value configure(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2 || (words.size() > 3 && words.size() % 2 != 0)) {
      throw words.wrongArgs(1, "channel ?-option value ...?");
    }
    ChannelOptions options =
        new ChannelOptions(table.find(words.get(1).toString()), Encodings.of(interp));
    if (words.size() <= 3) {
      return words.size() == 2 ? options.getAll() : options.get(words.get(2).toString());
    }
    for (int i = 2; i < words.size(); i += 2) {
      options.set(words.get(i).toString(), words.get(i + 1));
    }
    return Value.empty();
  }

  @TclCommand(value = "fconfigure", safe = false)
  Value fconfigure(InterpInternals interp, Words words) throws TclException {
    return configure(interp, words);
  }

  @TclCommand("chan isbinary")
  boolean isBinary(String channel) throws TclException {
    Channel found = table.find(channel);
    return found.encoding() == Encoding.LATIN_1
        && (!found.isOpenFor(Direction.READ) || found.reader().scanner().isBinary())
        && (!found.isOpenFor(Direction.WRITE) || found.writer().translation() == Translation.LF);
  }

  @TclCommand("chan event")
  Value event(String channel, Value event, Optional<Value> script) throws TclException {
    Direction side = Direction.values()[Options.index(event, "event name", "readable", "writable")];
    Channel found = table.find(channel);
    if (!found.isOpenFor(side)) {
      throw new TclException("channel is not " + side.adjective);
    } else if (script.isEmpty()) {
      return found.events().script(table.events(), side);
    }
    found.events().setScript(table.events(), side, script.get());
    return Value.empty();
  }

  @TclCommand("chan names")
  Value names(@Default("*") String pattern) {
    return ListValue.ofStrings(
        table.names().stream().filter(name -> Glob.matches(pattern, name)).toList());
  }

  @TclCommand("file channels")
  Value fileChannels(@Default("*") String pattern) {
    return names(pattern);
  }

  @TclCommand("chan pipe")
  Value pipe(Words words) throws TclException {
    if (words.size() > 1) {
      // Tcl's message has a space after the name.
      String usage = words.wrongArgs(1, "").outcome().value().toString();
      throw new TclException(usage.substring(0, usage.length() - 1) + " \"", "TCL", "WRONGARGS");
    }
    PipeEnds pipe;
    try {
      pipe = PipeEnds.open(table.family().loop());
    } catch (IOException failure) {
      throw PosixError.error("can't create pipe", failure);
    }
    Channel reader = table.create("file", pipe.readEnd(), Set.of(Direction.READ));
    Channel writer = table.create("file", pipe.writeEnd(), Set.of(Direction.WRITE));
    return Value.list(Value.of(reader.name()), Value.of(writer.name()));
  }
}
