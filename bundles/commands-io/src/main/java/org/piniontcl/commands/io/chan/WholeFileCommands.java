package org.piniontcl.commands.io.chan;

import org.piniontcl.api.Callback;
import org.piniontcl.api.Default;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelReader;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.channel.FileOpener;
import org.piniontcl.commands.io.device.AccessMode;
import org.piniontcl.commands.io.open.FileDevices;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** {@code readFile}, {@code writeFile} and {@code foreachLine}. */
public final class WholeFileCommands {
  private final ChannelTable table;

  public WholeFileCommands(ChannelTable table) {
    this.table = table;
  }

  @TclCommand("readFile")
  Value readFile(String filename, @Default("text") Value mode) throws TclException {
    Channel file = open(filename, "r", mode);
    try {
      return file.read(ChannelReader.ALL);
    } finally {
      table.close(file);
    }
  }

  @TclCommand("writeFile")
  void writeFile(String filename, @Default("text") Value mode, Value data) throws TclException {
    Channel file = open(filename, "w", mode);
    try {
      file.write(data, false);
    } finally {
      table.close(file);
    }
  }

  @TclCommand("foreachLine")
  Step foreachLine(InterpInternals internals, String varName, String filename, Value body)
      throws TclException {
    Channel file = open(filename, "r", Value.of("text"));
    Callback loop =
        new Callback() {
          @Override
          public Step resume(Interp interp, Outcome outcome) throws TclException {
            if (!outcome.isOk() && outcome.code() != Outcome.CONTINUE) {
              return outcome.code() == Outcome.BREAK
                  ? Value.empty()
                  : outcome.within("\"foreachLine\" body");
            }
            String line = table.find(file.name()).readLine();
            if (line == null) {
              return Value.empty();
            }
            internals.variable(varName).set(Value.of(line));
            return Step.eval(body).then(this);
          }
        };
    return Value.empty()
        .then(loop)
        .then(
            (interp, outcome) -> {
              table.close(file);
              return outcome;
            });
  }

  private Channel open(String name, String access, Value mode) throws TclException {
    boolean binary = Options.index(mode, "mode", "binary", "text") == 0;
    Channel file =
        FileOpener.open(
            table, name, AccessMode.parse(Value.of(access)), FileDevices.DEFAULT_PERMISSIONS);
    if (binary) {
      file.makeBinary();
    }
    return file;
  }
}
