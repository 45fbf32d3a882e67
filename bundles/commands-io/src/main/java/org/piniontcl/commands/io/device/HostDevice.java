package org.piniontcl.commands.io.device;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.posix.StandardStream;
import org.piniontcl.commands.io.posix.TerminalOptions;
import org.piniontcl.spi.host.OwnedStream;

/** One of the host's three streams, which is closed only if it is an {@link OwnedStream}. */
abstract class HostDevice implements Device {
  final EventLoop loop;

  /** Null unless the host's stream is the process's own. */
  final @Nullable StandardStream standard;

  private final Closeable stream;

  HostDevice(EventLoop loop, Closeable stream) {
    this.loop = loop;
    this.stream = stream;
    this.standard = StandardStream.behind(stream);
  }

  @Override
  public void close() throws IOException, TclException {
    if (standard != null) {
      standard.release();
    }
    // With no caller it is the interpreter that closes, and the host may yet have something to say.
    if (stream instanceof OwnedStream && loop.caller() != null) {
      stream.close();
    }
  }

  @Override
  public @Nullable TerminalOptions terminal() {
    return standard == null ? null : standard.terminal();
  }

  /** The process's own stream if this is one, and else a copy. */
  ChildConnection lendOr(ChildConnection copy) {
    return standard == null ? copy : new ChildConnection.Inherited(standard.number(), copy);
  }
}
