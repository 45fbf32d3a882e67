package org.piniontcl.commands.io.event;

import java.io.IOException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/** What the event loop knows of one socket, which must be in non-blocking mode. */
public final class Readiness {
  private final EventLoop loop;
  private final Poller poller;
  private final SelectableChannel socket;
  private @Nullable SelectionKey watchKey;
  private @Nullable SelectionKey waitKey;
  private int readyOps;
  private long round;

  public Readiness(EventLoop loop, SelectableChannel socket) {
    this.loop = loop;
    this.poller = loop.poller();
    this.socket = socket;
  }

  /** Has the event loop look out for these {@link SelectionKey} operations. */
  public void watch(int ops) throws IOException {
    if (socket.isOpen() && (ops != 0 || watchKey != null)) {
      watchKey = socket.register(poller.watched(), ops, this);
    }
  }

  /** Whether the last poll found one of these operations possible. */
  public boolean isReady(int ops) {
    return round == poller.round() && (readyOps & ops) != 0;
  }

  /** Notes that these operations were done, and may not be possible again. */
  public void forget(int ops) {
    readyOps &= ~ops;
  }

  void found(int ops) {
    readyOps = ops;
    round = poller.round();
  }

  /** Blocks, handling no events, until one of the operations may be possible. */
  public void await(int ops) throws IOException, TclException {
    SelectionKey key = socket.register(poller.single(), ops);
    waitKey = key;
    try {
      loop.select(key.selector());
    } finally {
      if (key.isValid()) {
        key.interestOps(0);
      }
    }
  }

  /** Has the selectors let go of the socket. Until then, the system does not hear of a close. */
  public void release() throws IOException {
    for (SelectionKey key : Arrays.asList(watchKey, waitKey)) {
      if (key != null && key.selector().isOpen()) {
        key.cancel();
        key.selector().selectNow(other -> {});
      }
    }
  }
}
