package org.piniontcl.commands.io.process;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.device.ByteQueue;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Encodings;
import org.piniontcl.commands.io.encoding.Profile;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.open.PipeEnds;
import org.piniontcl.commands.io.posix.PosixLayer;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.posix.ChildProcess;
import org.piniontcl.spi.posix.Posix;

/** The running processes of one {@code exec} or {@code open |}. */
final class Pipeline {
  /** What the caller takes for itself, where the command has not redirected it. */
  enum Capture {
    INPUT,
    OUTPUT,
    /** For a caller that waits, and then reads them into memory anyway. */
    ERRORS_IN_MEMORY,
    /** For a pipeline that may run, and complain, for days. */
    ERRORS_ON_DISK
  }

  /** A native read copies its whole buffer in and out, and most output is short. */
  private static final int FIRST_CHUNK = 1 << 10;

  private static final int CHUNK = 1 << 14;

  private InterpInternals interp;
  private final ChannelTable table;
  private EventLoop loop;
  private Children registry;
  private final Pumps pumps;
  private final List<Child> children = new ArrayList<>();
  private @Nullable Device input;
  private @Nullable PipeEnds output;
  private @Nullable ScratchFile inputText;

  /** A file, not a pipe: a process that the pipeline leaves running must not be waited for. */
  private @Nullable ScratchFile errors;

  Pipeline(InterpInternals interp, Children registry) {
    this.interp = interp;
    this.table = ChannelTable.of(interp);
    this.loop = table.events().loop();
    this.registry = registry;
    this.pumps = new Pumps(loop);
    loop.setCaller(interp);
  }

  /** Starts all the processes, or leaves none running. */
  void start(PipelineSyntax syntax, Set<Capture> captures) throws TclException {
    registry.purgeDetached();
    List<ChildProcess> processes = new ArrayList<>();
    boolean started = false;
    try {
      Target in = captures.contains(Capture.INPUT) ? null : inputTarget(syntax);
      Target out = outputTarget(syntax, captures);
      Target err = syntax.errorsFollowOutput() ? out : errorTarget(syntax, captures);
      input = spawner().start(syntax.stages(), new Spawner.Streams(in, out, err), processes::add);
      started = true;
    } catch (IOException failure) {
      throw PosixError.error("couldn't create pipeline", failure);
    } finally {
      tidyAfterStart(processes);
      if (!started) {
        abort();
      }
    }
    children.forEach(registry::add);
  }

  private Spawner spawner() {
    Posix posix = PosixLayer.get();
    return posix == null
        ? new JdkSpawner(interp, loop, pumps)
        : new PosixSpawner(posix, interp, loop, pumps);
  }

  private Target inputTarget(PipelineSyntax syntax) throws IOException {
    String text = syntax.inputText();
    if (text == null) {
      return Objects.requireNonNullElseGet(syntax.input(), () -> standard(0, Direction.READ));
    }
    inputText = ScratchFile.create(ChildConnection.Use.READ);
    inputText.fill(Encodings.of(interp).system().encode(text, Profile.TCL8).result());
    return inputText;
  }

  private Target outputTarget(PipelineSyntax syntax, Set<Capture> captures) throws IOException {
    if (syntax.output() != null) {
      return syntax.output();
    } else if (!captures.contains(Capture.OUTPUT)) {
      return standard(1, Direction.WRITE);
    }
    PipeEnds pipe = PipeEnds.open(loop);
    output = pipe;
    return () -> Objects.requireNonNull(pipe.writeEnd().lend(Direction.WRITE));
  }

  private Target errorTarget(PipelineSyntax syntax, Set<Capture> captures) throws IOException {
    if (syntax.errors() != null) {
      return syntax.errors();
    } else if (captures.contains(Capture.ERRORS_IN_MEMORY)) {
      errors = ScratchFile.inMemory();
    } else if (captures.contains(Capture.ERRORS_ON_DISK)) {
      errors = ScratchFile.create(ChildConnection.Use.APPEND);
    }
    return errors == null ? standard(2, Direction.WRITE) : errors;
  }

  private Target standard(int descriptor, Direction side) {
    Channel channel = table.standard(descriptor);
    return () -> {
      ChildConnection connection =
          channel != null && channel.isOpenFor(side) ? channel.device().lend(side) : null;
      return connection == null ? new ChildConnection.Nothing() : connection;
    };
  }

  private void tidyAfterStart(List<ChildProcess> processes) {
    processes.forEach(process -> children.add(new Child(process)));
    pumps.feedOnlyWhile(processes.isEmpty() ? null : processes.get(0));
    closeQuietly(inputText);
    if (output != null) {
      closeQuietly(output.writeEnd()::close);
    }
    if (errors != null) {
      errors.removeName();
    }
  }

  static void closeQuietly(@Nullable AutoCloseable resource) {
    try {
      if (resource != null) {
        resource.close();
      }
    } catch (Exception failure) {
      // All output has been flushed, so nothing is lost.
    }
  }

  @Nullable Device input() {
    return input;
  }

  @Nullable Device output() {
    return output == null ? null : output.readEnd();
  }

  /** All the captured output, to its end. */
  byte[] readOutput() throws TclException {
    ByteQueue all = new ByteQueue();
    byte[] chunk = new byte[FIRST_CHUNK];
    Device from = output();
    try {
      for (int count; from != null && (count = from.read(chunk, 0, chunk.length)) != Device.END; ) {
        loop.safePoint();
        Sizes.checkString((long) all.size() + count);
        all.add(chunk, 0, count);
        if (count == chunk.length && count < CHUNK) {
          chunk = new byte[CHUNK];
        }
      }
    } catch (IOException failure) {
      throw PosixError.error("error reading output from command", failure);
    }
    closeOutput();
    return all.take(all.size());
  }

  private void closeOutput() {
    if (output != null) {
      closeQuietly(output.readEnd()::close);
      output = null;
    }
  }

  Value pids() {
    return Value.list(children.stream().map(child -> Value.of(child.pid())).toList());
  }

  /** Follows its channel to another family of interpreters. The old one forgets the processes. */
  void moveTo(InterpInternals user, EventLoop destination) throws IOException {
    children.forEach(registry::forget);
    registry = new Children();
    interp = user;
    loop = destination;
    pumps.moveTo(destination);
    if (input != null) {
      input.moveTo(user, destination);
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

  /** Ends the processes whose interpreter has gone, unless they soon end by themselves. */
  void terminateSoon() {
    children.forEach(Child::terminateSoon);
  }

  /** Ends the processes of an evaluation that was cancelled or has failed. */
  void abort() {
    children.forEach(Child::terminate);
    closeOutput();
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
        child.await(loop);
      }
      pumps.awaitOutput();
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
      return errors == null ? "" : decode(errors.contents(), Encodings.of(interp).system());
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
