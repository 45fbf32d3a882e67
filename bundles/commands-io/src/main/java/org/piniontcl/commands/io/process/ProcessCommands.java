package org.piniontcl.commands.io.process;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.channel.FileOpener;
import org.piniontcl.commands.io.device.AccessMode;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Encodings;
import org.piniontcl.commands.io.open.FileDevices;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** {@code exec}, {@code pid}, and {@code open}, which may start a pipeline. */
public final class ProcessCommands {

  private final Children children;

  public ProcessCommands(Children children) {
    this.children = children;
  }

  @TclCommand(value = "open", safe = false)
  String open(
      InterpInternals interp,
      String fileName,
      @Default("r") Value access,
      Optional<Value> permissions)
      throws TclException {
    int bits = permissions.isEmpty() ? FileDevices.DEFAULT_PERMISSIONS : bits(permissions.get());
    AccessMode mode = AccessMode.parse(access);
    Channel channel =
        fileName.startsWith("|")
            ? openPipeline(interp, Value.of(fileName.substring(1)).asList(), mode.sides())
            : FileOpener.open(ChannelTable.of(interp), fileName, mode, bits);
    if (mode.isBinary()) {
      channel.makeBinary();
    }
    return channel.name();
  }

  /** Here alone, a leading zero still means octal. */
  private static int bits(Value permissions) throws TclException {
    String text = permissions.toString().strip();
    return (text.matches("0[0-7]+") ? Value.of("0o" + text) : permissions).asInt();
  }

  private Channel openPipeline(InterpInternals interp, List<Value> words, Set<Direction> sides)
      throws TclException {
    PipelineSyntax syntax = new PipelineSyntax(interp, words);
    Set<Pipeline.Capture> captures = EnumSet.of(Pipeline.Capture.ERRORS_ON_DISK);
    if (sides.contains(Direction.READ)) {
      refuse(syntax.output() != null, "can't read output from command: standard output");
      captures.add(Pipeline.Capture.OUTPUT);
    }
    if (sides.contains(Direction.WRITE)) {
      boolean redirected = syntax.input() != null || syntax.inputText() != null;
      refuse(redirected, "can't write input to command: standard input");
      captures.add(Pipeline.Capture.INPUT);
    }
    Pipeline pipeline = new Pipeline(interp, children);
    pipeline.start(syntax, captures);
    ChannelTable table = ChannelTable.of(interp);
    return table.create("file", new PipelineDevice(pipeline, table.events().loop()), sides);
  }

  private static void refuse(boolean redirected, String what) throws TclException {
    if (redirected) {
      throw new TclException(what + " was redirected", "TCL", "OPERATION", "EXEC", "BADREDIRECT");
    }
  }

  @TclCommand(value = "exec", safe = false)
  Value exec(InterpInternals interp, Words words) throws TclException {
    Set<Pipeline.Capture> captures =
        EnumSet.of(Pipeline.Capture.OUTPUT, Pipeline.Capture.ERRORS_IN_MEMORY);
    boolean keepNewline = false;
    Encoding encoding = Encodings.of(interp).system();
    int next = 1;
    while (next < words.size() && words.get(next).toString().startsWith("-")) {
      int option =
          Options.exactIndex(
              words.get(next++), "option", "-ignorestderr", "-keepnewline", "-encoding", "--");
      if (option == 0) {
        captures.remove(Pipeline.Capture.ERRORS_IN_MEMORY);
      } else if (option == 1) {
        keepNewline = true;
      } else if (option == 3) {
        break;
      } else if (next == words.size()) {
        throw new TclException("No value given for option -encoding.");
      } else {
        encoding = Encodings.of(interp).get(words.get(next++).toString());
      }
    }
    if (next == words.size()) {
      throw words.wrongArgs(1, "?-option ...? arg ?arg ...?");
    }
    Pipeline pipeline = new Pipeline(interp, children);
    int last = words.size() - 1;
    if (words.get(last).toString().equals("&")) {
      pipeline.start(new PipelineSyntax(interp, words.subList(next, last)), Set.of());
      pipeline.detach();
      return pipeline.pids();
    }
    pipeline.start(new PipelineSyntax(interp, words.from(next)), captures);
    return collect(pipeline, encoding, keepNewline);
  }

  private static Value collect(Pipeline pipeline, Encoding encoding, boolean keepNewline)
      throws TclException {
    StringBuilder text = new StringBuilder();
    Value errorCode;
    boolean finished = false;
    try {
      text.append(Pipeline.decode(pipeline.readOutput(), encoding));
      errorCode = pipeline.finish(text);
      finished = true;
    } finally {
      if (!finished) {
        pipeline.abort();
      }
    }
    if (!keepNewline) {
      Pipeline.trimNewline(text);
    }
    Value result = Value.of(text.toString());
    if (errorCode != null) {
      throw new TclException(result, errorCode);
    }
    return result;
  }

  @TclCommand("pid")
  Value pid(InterpInternals interp, Optional<String> channel) throws TclException {
    if (channel.isEmpty()) {
      return Value.of(ProcessHandle.current().pid());
    }
    Device device = ChannelTable.of(interp).find(channel.get()).device();
    return device instanceof PipelineDevice pipeline ? pipeline.pids() : Value.empty();
  }
}
