package org.piniontcl.commands.io.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.DescriptorDevice;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.encoding.SystemNames;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.open.FileDevices;
import org.piniontcl.commands.io.open.SlowOpen;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.NameEncoding;
import org.piniontcl.commands.io.path.NativeNames;
import org.piniontcl.commands.io.path.WorkingDirectory;
import org.piniontcl.commands.io.posix.StandardStream;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.posix.ChildProcess;
import org.piniontcl.spi.posix.Descriptor;
import org.piniontcl.spi.posix.Posix;

/** Starts processes through the POSIX layer, and hands them the descriptors themselves. */
final class PosixSpawner implements Spawner {
  private final Posix posix;
  private final InterpInternals interp;
  private final EventLoop loop;
  private final Pumps pumps;
  private final NameEncoding encoding;

  /** One descriptor for each target, so that those who write to it share a position. */
  private final Map<Target, Descriptor> connected = new HashMap<>();

  /** What this process must close, once the children have their copies. */
  private final List<Descriptor> lent = new ArrayList<>();

  PosixSpawner(Posix posix, InterpInternals interp, EventLoop loop, Pumps pumps) {
    this.posix = posix;
    this.interp = interp;
    this.loop = loop;
    this.pumps = pumps;
    this.encoding = new SystemNames(interp);
  }

  @Override
  public @Nullable Device start(
      List<PipelineSyntax.Stage> stages, Streams streams, Consumer<ChildProcess> started)
      throws IOException, TclException {
    try {
      Target source = streams.input();
      if (source != null) {
        startStages(stages, connect(source), streams, started);
        return null;
      }
      Posix.PipeEnds pipe = pipe();
      startStages(stages, pipe.readEnd(), streams, started);
      lent.remove(pipe.writeEnd());
      return DescriptorDevice.ofPipe(loop, pipe.writeEnd());
    } finally {
      lent.forEach(Pipeline::closeQuietly);
    }
  }

  private void startStages(
      List<PipelineSyntax.Stage> stages,
      Descriptor first,
      Streams streams,
      Consumer<ChildProcess> started)
      throws IOException, TclException {
    Descriptor last = connect(streams.output());
    Descriptor errors = connect(streams.errors());
    Descriptor input = first;
    for (int i = 0; i < stages.size(); i++) {
      PipelineSyntax.Stage stage = stages.get(i);
      Posix.PipeEnds pipe = i < stages.size() - 1 ? pipe() : null;
      Descriptor output = pipe == null ? last : pipe.writeEnd();
      started.accept(
          spawn(stage.words(), List.of(input, output, stage.pipesErrors() ? output : errors)));
      input = pipe == null ? input : pipe.readEnd();
    }
  }

  private Posix.PipeEnds pipe() throws IOException {
    Posix.PipeEnds pipe = posix.pipe();
    Collections.addAll(lent, pipe.readEnd(), pipe.writeEnd());
    return pipe;
  }

  private Descriptor connect(Target target) throws IOException, TclException {
    Descriptor descriptor = connected.get(target);
    if (descriptor == null) {
      descriptor = descriptorFor(target.connect());
      connected.put(target, descriptor);
      lent.add(descriptor);
    }
    return descriptor;
  }

  private Descriptor descriptorFor(ChildConnection connection) throws IOException, TclException {
    if (connection instanceof ChildConnection.Shared shared) {
      return shared.descriptor();
    } else if (connection instanceof ChildConnection.Inherited inherited) {
      return StandardStream.duplicate(posix, inherited.descriptor());
    } else if (connection instanceof ChildConnection.NamedFile file) {
      return SlowOpen.open(
          loop, posix, file.path(), flags(file.use()), FileDevices.DEFAULT_PERMISSIONS);
    } else if (connection instanceof ChildConnection.Source source) {
      Posix.PipeEnds pipe = posix.pipe();
      pumps.feed(source, java.nio.channels.Channels.newOutputStream(pipe.writeEnd()));
      return pipe.readEnd();
    } else if (connection instanceof ChildConnection.Sink sink) {
      Posix.PipeEnds pipe = posix.pipe();
      pumps.drain(java.nio.channels.Channels.newInputStream(pipe.readEnd()), sink);
      return pipe.writeEnd();
    }
    return posix.open(
        encoding.encode("/dev/null"), Set.of(Posix.OpenFlag.READ, Posix.OpenFlag.WRITE), 0);
  }

  private static Set<Posix.OpenFlag> flags(ChildConnection.Use use) {
    Set<Posix.OpenFlag> flags = EnumSet.of(Posix.OpenFlag.NO_CONTROLLING_TERMINAL);
    if (use == ChildConnection.Use.READ) {
      flags.add(Posix.OpenFlag.READ);
    } else {
      Collections.addAll(flags, Posix.OpenFlag.WRITE, Posix.OpenFlag.CREATE);
      flags.add(
          use == ChildConnection.Use.APPEND ? Posix.OpenFlag.APPEND : Posix.OpenFlag.TRUNCATE);
    }
    return flags;
  }

  private ChildProcess spawn(List<String> words, List<Descriptor> streams) throws TclException {
    String program = words.get(0);
    try {
      List<byte[]> arguments = new ArrayList<>();
      for (String word : words) {
        arguments.add(encoding.encode(word));
      }
      Path directory = WorkingDirectory.of(interp).forChild();
      Posix.Launch launch =
          new Posix.Launch(
              arguments,
              EncodedEnvironment.of(interp, posix),
              directory == null ? null : NativeNames.bytesOf(directory),
              streams);
      return program.isEmpty() || program.contains("/")
          ? posix.spawn(arguments.get(0), launch)
          : search(program, launch);
    } catch (IOException failure) {
      throw PosixError.error(Spawner.cannotExecute(program), failure);
    }
  }

  /** Runs the first program of this name on the script's PATH that can be run. */
  private ChildProcess search(String program, Posix.Launch launch) throws IOException {
    String searchPath = interp.host().environment().getOrDefault("PATH", DEFAULT_PATH);
    List<byte[]> passedOver = new ArrayList<>();
    for (String directory : searchPath.split(":", -1)) {
      byte[] candidate = encoding.encode(FileNames.child(directory, program));
      // Asking is far cheaper than a spawn that fails, but only the child is in the right
      // directory.
      boolean likely = !directory.startsWith("/") || posix.isExecutable(candidate);
      ChildProcess child = likely ? spawnIfRunnable(candidate, launch) : null;
      if (child != null) {
        return child;
      }
      passedOver.add(candidate);
    }
    for (byte[] candidate : passedOver) {
      if (FileStatus.find(interp, encoding.decode(candidate)) != null) {
        return posix.spawn(candidate, launch); // Which says why it cannot be run.
      }
    }
    throw PosixError.ENOENT.exception();
  }

  private @Nullable ChildProcess spawnIfRunnable(byte[] program, Posix.Launch launch)
      throws IOException {
    try {
      return posix.spawn(program, launch);
    } catch (IOException failure) {
      return switch (PosixError.of(failure)) {
        case ENOENT, ENOTDIR, EACCES -> null;
        default -> throw failure;
      };
    }
  }
}
