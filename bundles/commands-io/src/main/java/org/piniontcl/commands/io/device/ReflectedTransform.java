package org.piniontcl.commands.io.device;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;

/** A transform that a script implements: {@code chan push}. */
public final class ReflectedTransform extends Transform {
  private final ScriptHandler handler;
  private final Set<Direction> sides;

  /** What the handler has made of the input, and no one has read yet. */
  private final ByteQueue transformed = new ByteQueue();

  private boolean blocking = true;
  private boolean endPending;
  private boolean drained;
  private boolean flushing;
  private boolean closed;

  public ReflectedTransform(ScriptHandler handler, Set<Direction> open) throws TclException {
    this.handler = handler;
    handler.initialize(
        open,
        List.of("initialize", "finalize"),
        "clear",
        "drain",
        "finalize",
        "flush",
        "initialize",
        "limit?",
        "read",
        "write");
    sides =
        Direction.setOf(
            open.contains(Direction.READ) && handler.has("read"),
            open.contains(Direction.WRITE) && handler.has("write"));
    if (sides.isEmpty()) {
      throw handler.fault("makes the channel inaccessible");
    }
    handler.checkPair("drain", "read");
    handler.checkPair("flush", "write");
  }

  /** The sides that stay open. */
  public Set<Direction> sides() {
    return sides;
  }

  @Override
  protected boolean hasInput() {
    return endPending || !transformed.isEmpty();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    // In blocking mode, to ask for more once there is something might wait for ever.
    while (transformed.size() < (blocking ? 1 : length) && !endPending && !closed) {
      if (!pull(length)) {
        break;
      }
    }
    if (transformed.isEmpty() && endPending) {
      endPending = false;
      return END;
    }
    return transformed.take(bytes, offset, length);
  }

  /** Passes one read from below through the handler. Gives false if that would block. */
  private boolean pull(int length) throws IOException, TclException {
    int limit = handler.has("limit?") ? handler.call("limit?").asInt() : -1;
    if (limit == 0) {
      endPending = true;
      return true;
    }
    byte[] raw = new byte[limit < 0 ? length : Math.min(limit, length)];
    int count = below().read(raw, 0, raw.length);
    if (count > 0) {
      drained = false;
      keep(handler.callForBytes("read", BytesValue.wrap(raw, count)));
    } else if (count == END) {
      endPending = true;
      drain();
    }
    return count != 0;
  }

  private void drain() throws TclException {
    if (handler.has("drain") && !drained) {
      drained = true;
      keep(handler.callForBytes("drain"));
    }
  }

  private void keep(BytesValue bytes) {
    transformed.add(bytes.array(), 0, bytes.length());
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    Value data = ScriptHandler.valueOf(bytes, offset, length);
    if (handler.has("clear")) {
      clear();
    }
    pass(handler.callForBytes("write", data));
    return length;
  }

  private void pass(BytesValue bytes) throws IOException, TclException {
    below().write(bytes.array(), 0, bytes.length());
  }

  /** Takes the output that the handler has held back, unless it is being asked for that already. */
  private BytesValue flush() throws TclException {
    if (flushing || !sides.contains(Direction.WRITE) || !handler.has("flush")) {
      return BytesValue.wrap(new byte[0]);
    }
    flushing = true;
    try {
      return handler.callForBytes("flush");
    } finally {
      flushing = false;
    }
  }

  private void clear() {
    if (handler.has("clear")) {
      handler.callQuietly("clear");
    }
    transformed.clear();
    endPending = false;
    drained = false;
  }

  @Override
  public void close() throws IOException, TclException {
    closed = true;
    if (handler.interp().isClosed()) {
      return;
    }
    try {
      if (sides.contains(Direction.READ)) {
        drain();
      }
      pass(flush());
    } catch (IOException | TclException failure) {
      handler.callQuietly("finalize");
      throw failure;
    }
    handler.call("finalize");
  }

  @Override
  public void setBlocking(boolean mode) throws IOException, TclException {
    super.setBlocking(mode);
    blocking = mode;
  }

  @Override
  public boolean canSeek() {
    return below().device().canSeek();
  }

  @Override
  public long seek(long offset, Origin origin) throws IOException, TclException {
    if (canSeek() && offset == 0 && origin == Origin.CURRENT) {
      return below().tell();
    } else if (canSeek()) {
      clear();
      if (!closed) {
        // What it held back belongs at a position that is being left.
        flush();
      }
    }
    return below().seek(offset, origin);
  }

  @Override
  public boolean canMove() {
    return false;
  }
}
