package org.piniontcl.commands.io.process;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.posix.ChildProcess;

/** The threads that copy between one pipeline and streams that have no descriptor to give it. */
final class Pumps {
  private final EventLoop loop;
  private final List<Pump> outputs = new ArrayList<>();
  private @Nullable InputStream input;

  Pumps(EventLoop loop) {
    this.loop = loop;
  }

  void feed(ChildConnection.Source source, OutputStream toChild) {
    input = source.stream();
    loop.inBackground(new Pump(loop, source.stream(), toChild));
  }

  void drain(InputStream fromChild, ChildConnection.Sink sink) {
    Pump pump = new Pump(loop, fromChild, sink.stream());
    outputs.add(pump);
    loop.inBackground(pump);
  }

  /** Once the first process has gone, or if none started, input that comes is for someone else. */
  void feedOnlyWhile(@Nullable ChildProcess first) {
    InputStream source = input;
    if (first == null) {
      Pipeline.closeQuietly(source);
    } else if (source != null) {
      first.whenEnded(() -> Pipeline.closeQuietly(source));
    }
  }

  void moveTo(EventLoop destination) {
    outputs.forEach(pump -> pump.moveTo(destination));
  }

  /** Waits for what the processes, which have exited, wrote last. */
  void awaitOutput() throws TclException {
    for (Pump pump : outputs) {
      pump.awaitOutput();
    }
  }
}
