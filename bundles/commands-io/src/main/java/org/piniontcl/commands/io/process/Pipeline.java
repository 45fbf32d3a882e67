package org.piniontcl.commands.io.process;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Pipe;
import org.piniontcl.commands.io.device.StreamWriter;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Encodings;
import org.piniontcl.commands.io.encoding.Profile;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** The running processes of one {@code exec} or {@code open |}. */
final class Pipeline {
  /** What the caller takes for itself, where the command has not redirected it. */
  enum Capture {
    INPUT,
    OUTPUT,
    ERRORS
  }

  /** Makes a pump for a process once that has started. */
  private record Connection(int stage, int descriptor, ChildConnection conduit) {}

  private InterpInternals interp;
  private final ChannelTable table;
  private final EventLoop loop;
  private Children registry;
  private final List<Child> children = new ArrayList<>();
  private final List<Connection> connections = new ArrayList<>();
  private final List<Pump> outputPumps = new ArrayList<>();
  private final List<Path> temporaryFiles = new ArrayList<>();
  private @Nullable StreamWriter input;
  private @Nullable Pipe output;

  /** A file, not a pipe: a process that the pipeline leaves running must not be waited for. */
  private @Nullable InputStream errors;

  Pipeline(InterpInternals interp, Children registry) {
    this.interp = interp;
    this.table = ChannelTable.of(interp);
    this.loop = table.events().loop();
    this.registry = registry;
    loop.setCaller(interp);
  }

  void start(PipelineSyntax syntax, Set<Capture> captures) throws TclException {
    registry.purgeDetached();
    try {
      List<Process> processes = Spawner.start(prepare(syntax, captures), syntax.stages());
      for (Process process : processes) {
        Child child = new Child(process, loop);
        children.add(child);
        registry.add(child);
      }
      connections.forEach(connection -> startPump(connection, processes.get(connection.stage())));
      if (captures.contains(Capture.INPUT)) {
        OutputStream stream = processes.get(0).getOutputStream();
        input = new StreamWriter(loop, stream, () -> closeQuietly(stream));
      }
    } catch (IOException failure) {
      throw PosixError.error("couldn't create pipeline", failure);
    } finally {
      tidyAfterStart();
    }
  }

  private List<ProcessBuilder> prepare(PipelineSyntax syntax, Set<Capture> captures)
      throws IOException, TclException {
    Target out = outputTarget(syntax, captures);
    Target err = syntax.errorsFollowOutput() ? out : errorTarget(syntax, captures);
    Spawner spawner = new Spawner(interp.host());
    List<ProcessBuilder> builders = new ArrayList<>();
    int last = syntax.stages().size() - 1;
    for (int i = 0; i <= last; i++) {
      PipelineSyntax.Stage stage = syntax.stages().get(i);
      ProcessBuilder builder = spawner.builderFor(stage.words());
      if (i == 0 && !captures.contains(Capture.INPUT)) {
        builder.redirectInput(connect(i, 0, inputTarget(syntax).connect()));
      }
      if (i == last) {
        builder.redirectOutput(connect(i, 1, out.connect()));
      }
      if (stage.pipesErrors() || (i == last && err.equals(out))) {
        builder.redirectErrorStream(true);
      } else {
        builder.redirectError(connect(i, 2, err.connect()));
      }
      builders.add(builder);
    }
    return builders;
  }

  private Target inputTarget(PipelineSyntax syntax) throws IOException {
    String text = syntax.inputText();
    if (text == null) {
      return Objects.requireNonNullElseGet(syntax.input(), () -> standard(0, Direction.READ));
    }
    byte[] bytes = Encodings.of(interp).system().encode(text, Profile.TCL8).result();
    File file = Files.write(temporaryFile(), bytes).toFile();
    return () -> new ChildConnection.Direct(Redirect.from(file));
  }

  private Target outputTarget(PipelineSyntax syntax, Set<Capture> captures) {
    if (syntax.output() != null) {
      return syntax.output();
    } else if (!captures.contains(Capture.OUTPUT)) {
      return standard(1, Direction.WRITE);
    }
    Pipe pipe = new Pipe(loop);
    output = pipe;
    return () -> pipe.writeEnd().lend(Direction.WRITE);
  }

  private Target errorTarget(PipelineSyntax syntax, Set<Capture> captures) throws IOException {
    if (syntax.errors() != null) {
      return syntax.errors();
    } else if (!captures.contains(Capture.ERRORS)) {
      return standard(2, Direction.WRITE);
    }
    File file = temporaryFile().toFile();
    errors = new FileInputStream(file);
    return () -> new ChildConnection.Direct(Redirect.appendTo(file));
  }

  private Target standard(int descriptor, Direction side) {
    Channel channel = table.standard(descriptor);
    return () -> {
      ChildConnection conduit =
          channel != null && channel.isOpenFor(side) ? channel.device().lend(side) : null;
      if (conduit != null) {
        return conduit;
      }
      return side == Direction.READ
          ? new ChildConnection.Source(InputStream.nullInputStream())
          : new ChildConnection.Direct(Redirect.DISCARD);
    };
  }

  private Path temporaryFile() throws IOException {
    Path path = Files.createTempFile("pinion", null);
    temporaryFiles.add(path);
    return path;
  }

  private Redirect connect(int stage, int descriptor, ChildConnection conduit) {
    if (conduit instanceof ChildConnection.Direct direct) {
      return direct.redirect();
    } else if (conduit instanceof ChildConnection.Inherited inherited) {
      return inherited.descriptor() == descriptor
          ? Redirect.INHERIT
          : connect(stage, descriptor, inherited.otherwise());
    }
    connections.add(new Connection(stage, descriptor, conduit));
    return Redirect.PIPE;
  }

  private void startPump(Connection connection, Process process) {
    if (connection.conduit() instanceof ChildConnection.Source source) {
      loop.inBackground(new Pump(loop, source.stream(), process.getOutputStream()));
      // Once the process has gone, input that comes is for someone else.
      loop.inBackground(() -> closeAtExit(process, source.stream()));
    } else if (connection.conduit() instanceof ChildConnection.Sink sink) {
      InputStream from =
          connection.descriptor() == 1 ? process.getInputStream() : process.getErrorStream();
      Pump pump = new Pump(loop, from, sink.stream());
      outputPumps.add(pump);
      loop.inBackground(pump);
    }
  }

  private static void closeAtExit(Process process, InputStream source) {
    try {
      process.waitFor();
    } catch (InterruptedException closing) {
      // The interpreter has gone, and its channels with it.
    }
    closeQuietly(source);
  }

  private void tidyAfterStart() {
    if (children.isEmpty()) {
      closeQuietly(errors);
      for (Connection connection : connections) {
        if (connection.conduit() instanceof ChildConnection.Source source) {
          closeQuietly(source.stream());
        } else if (connection.conduit() instanceof ChildConnection.Sink sink) {
          closeQuietly(sink.stream());
        }
      }
    }
    if (output != null) {
      closeQuietly(output.writeEnd()::close);
    }
    temporaryFiles.forEach(path -> closeQuietly(() -> Files.delete(path)));
  }

  private static void closeQuietly(@Nullable Closeable resource) {
    try {
      if (resource != null) {
        resource.close();
      }
    } catch (IOException failure) {
      // All output has been flushed, so nothing is lost.
    }
  }

  @Nullable StreamWriter input() {
    return input;
  }

  Pipe.@Nullable End output() {
    return output == null ? null : output.readEnd();
  }

  Value pids() {
    return Value.list(children.stream().map(child -> Value.of(child.pid())).toList());
  }

  /** Follows its channel to another family of interpreters. The old one forgets the processes. */
  void moveTo(InterpInternals user, EventLoop destination) {
    children.forEach(registry::forget);
    registry = new Children();
    interp = user;
    children.forEach(child -> child.moveTo(destination));
    outputPumps.forEach(pump -> pump.moveTo(destination));
    if (input != null) {
      input.moveTo(destination);
    }
    if (output != null) {
      output.readEnd().moveTo(user, destination);
    }
  }

  /** Leaves the processes to run on their own. */
  void detach() {
    children.forEach(Child::detach);
    closeQuietly(errors);
  }

  /**
   * Ends the processes whose reader has gone with its interpreter, unless they end by themselves.
   */
  void terminateSoon() {
    children.forEach(Child::terminateSoon);
  }

  /** Ends the processes of an evaluation that was cancelled. */
  void abort() {
    children.forEach(Child::terminate);
    if (output != null) {
      closeQuietly(output.readEnd()::close);
    }
    detach();
  }

  /**
   * Waits for the processes, and appends what they have to complain of to the text.
   *
   * @return the error code, or null if all is well
   */
  @Nullable Value finish(StringBuilder text) throws TclException {
    try {
      for (Child child : children) {
        child.await();
      }
      for (Pump pump : outputPumps) {
        pump.awaitOutput();
      }
      return complaints(text);
    } finally {
      detach();
    }
  }

  private @Nullable Value complaints(StringBuilder text) throws TclException {
    String written = readErrors();
    Value errorCode = written.isEmpty() ? null : Value.of("NONE");
    String abnormalExit = "";
    for (Child child : children) {
      registry.reported(child);
      Child.Failure failure = child.failure();
      if (failure != null) {
        errorCode = failure.errorCode();
        if (!failure.killed()) {
          abnormalExit = failure.message();
        } else if (written.isEmpty()) {
          text.append(failure.message()).append('\n');
        }
      }
    }
    text.append(written.isEmpty() ? abnormalExit : written);
    return errorCode;
  }

  private String readErrors() throws TclException {
    try {
      return errors == null ? "" : decode(errors.readAllBytes(), Encodings.of(interp).system());
    } catch (IOException failure) {
      throw PosixError.error("error reading stderr output file", failure);
    }
  }

  static String decode(byte[] bytes, Encoding encoding) {
    String text = encoding.decode(ByteBuffer.wrap(bytes), Profile.REPLACE).result();
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  static void trimNewline(StringBuilder text) {
    if (!text.isEmpty() && text.charAt(text.length() - 1) == '\n') {
      text.setLength(text.length() - 1);
    }
  }
}
