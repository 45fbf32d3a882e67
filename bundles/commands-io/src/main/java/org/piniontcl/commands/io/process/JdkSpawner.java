package org.piniontcl.commands.io.process;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.StreamWriter;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.path.WorkingDirectory;
import org.piniontcl.spi.host.Host;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.posix.ChildProcess;

/**
 * Starts processes where there is no POSIX layer. The JDK can give a child a named file or this
 * process's own stream; for all else, a thread copies through a pipe.
 */
final class JdkSpawner implements Spawner {
  /** What needs a pump once its process has started. */
  private record Copied(int stage, int descriptor, ChildConnection connection) {}

  private final InterpInternals interp;
  private final Host host;
  private final EventLoop loop;
  private final Pumps pumps;
  private final List<Copied> copied = new ArrayList<>();

  JdkSpawner(InterpInternals interp, EventLoop loop, Pumps pumps) {
    this.interp = interp;
    this.host = interp.host();
    this.loop = loop;
    this.pumps = pumps;
  }

  @Override
  public @Nullable Device start(
      List<PipelineSyntax.Stage> stages, Streams streams, Consumer<ChildProcess> started)
      throws IOException, TclException {
    List<Process> processes = List.of();
    try {
      processes = startAll(builders(stages, streams), stages);
    } finally {
      for (Copied each : copied) {
        startPump(each, processes.isEmpty() ? null : processes.get(each.stage));
      }
    }
    processes.forEach(process -> started.accept(new JdkProcess(process)));
    return streams.input() == null ? new Input(loop, processes.get(0).getOutputStream()) : null;
  }

  private List<ProcessBuilder> builders(List<PipelineSyntax.Stage> stages, Streams streams)
      throws IOException, TclException {
    List<ProcessBuilder> builders = new ArrayList<>();
    Target input = streams.input();
    int last = stages.size() - 1;
    for (int i = 0; i <= last; i++) {
      ProcessBuilder builder = builderFor(stages.get(i).words());
      if (i == 0 && input != null) {
        builder.redirectInput(redirect(i, 0, input.connect()));
      }
      if (i == last) {
        builder.redirectOutput(redirect(i, 1, streams.output().connect()));
      }
      if (stages.get(i).pipesErrors() || (i == last && streams.errors().equals(streams.output()))) {
        builder.redirectErrorStream(true);
      } else {
        builder.redirectError(redirect(i, 2, streams.errors().connect()));
      }
      builders.add(builder);
    }
    return builders;
  }

  private Redirect redirect(int stage, int descriptor, ChildConnection connection) {
    if (connection instanceof ChildConnection.NamedFile named) {
      File file = named.path().toFile();
      return switch (named.use()) {
        case READ -> Redirect.from(file);
        case REPLACE -> Redirect.to(file);
        case APPEND -> Redirect.appendTo(file);
      };
    } else if (connection instanceof ChildConnection.Inherited inherited) {
      return inherited.descriptor() == descriptor
          ? Redirect.INHERIT
          : redirect(stage, descriptor, inherited.otherwise());
    } else if (connection instanceof ChildConnection.Nothing) {
      return descriptor == 0 ? Redirect.from(Redirect.DISCARD.file()) : Redirect.DISCARD;
    }
    copied.add(new Copied(stage, descriptor, connection));
    return Redirect.PIPE;
  }

  /** Without a process, it closes the stream that was meant for one. */
  private void startPump(Copied each, @Nullable Process process) {
    if (each.connection instanceof ChildConnection.Source source) {
      if (process == null) {
        Pipeline.closeQuietly(source.stream());
      } else {
        pumps.feed(source, process.getOutputStream());
      }
    } else if (each.connection instanceof ChildConnection.Sink sink) {
      if (process == null) {
        Pipeline.closeQuietly(sink.stream());
      } else {
        pumps.drain(
            each.descriptor == 1 ? process.getInputStream() : process.getErrorStream(), sink);
      }
    }
  }

  private ProcessBuilder builderFor(List<String> words) throws TclException {
    File directory = WorkingDirectory.of(interp).path().toFile();
    List<String> command = new ArrayList<>(words);
    command.set(0, locate(command.get(0), directory));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory);
    setEnvironment(builder.environment());
    return builder;
  }

  /** Changes only what differs, since a value that the JDK could not decode survives no rewrite. */
  private void setEnvironment(Map<String, String> inherited) {
    Map<String, String> wanted = host.environment();
    inherited.keySet().removeIf(name -> !wanted.containsKey(name));
    wanted.forEach(
        (name, value) -> {
          boolean valid = !name.isEmpty() && name.indexOf('=') < 0 && (name + value).indexOf(0) < 0;
          if (valid && !Spawner.isAsGiven(host, name, value)) {
            inherited.put(name, value);
          }
        });
  }

  /**
   * The JDK searches the JVM's own PATH. While that is the script's too, the name is left as it is,
   * because programs show it in their messages.
   */
  private String locate(String program, File working) throws TclException {
    String searchPath = host.environment().getOrDefault("PATH", DEFAULT_PATH);
    if (program.contains("/")
        || File.separatorChar != '/'
        || searchPath.equals(System.getenv("PATH"))) {
      return program;
    }
    for (String directory : searchPath.split(File.pathSeparator, -1)) {
      File file = new File(directory.isEmpty() ? "." : directory, program);
      File absolute = file.isAbsolute() ? file : new File(working, file.getPath());
      if (absolute.isFile() && absolute.canExecute()) {
        return absolute.getPath();
      }
    }
    throw PosixError.ENOENT.error(Spawner.cannotExecute(program));
  }

  /** Starts them all, or none. */
  private static List<Process> startAll(
      List<ProcessBuilder> builders, List<PipelineSyntax.Stage> stages) throws TclException {
    try {
      return ProcessBuilder.startPipeline(builders);
    } catch (IOException failure) {
      // Only the message tells which one failed.
      String message = String.valueOf(failure.getMessage());
      int culprit = builders.size() - 1;
      while (culprit > 0 && !message.contains('"' + builders.get(culprit).command().get(0) + '"')) {
        culprit--;
      }
      throw PosixError.error(Spawner.cannotExecute(stages.get(culprit).words().get(0)), failure);
    }
  }

  /** The standard input of a process. */
  private static final class Input implements Device {
    private final StreamWriter writer;
    private boolean blocking = true;

    Input(EventLoop loop, OutputStream stream) {
      writer = new StreamWriter(loop, stream, () -> Pipeline.closeQuietly(stream));
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      throw PosixError.EBADF.exception();
    }

    @Override
    public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
      return writer.write(bytes, offset, length, blocking);
    }

    @Override
    public void close() throws IOException {
      writer.close();
    }

    @Override
    public void setBlocking(boolean mode) {
      blocking = mode;
    }

    @Override
    public boolean isReady(Direction side) {
      return writer.isReady();
    }

    @Override
    public void moveTo(InterpInternals user, EventLoop destination) {
      writer.moveTo(destination);
    }

    @Override
    public ChildConnection lend(Direction side) {
      return writer.lend();
    }
  }
}
