package org.piniontcl.commands.io.device;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/** A transform of the public API, as a layer of a channel. */
public final class JavaTransform extends Transform {
  private final org.piniontcl.api.Transform transform;
  private final ByteChannel lower = new Lower();
  private boolean blocking = true;
  private boolean readBelow;
  private boolean wroteLast;
  private @Nullable IOException unreported;

  /** Carries a Tcl error, such as a cancel, from below and through the transform's code. */
  private static final class Passing extends IOException {
    private static final long serialVersionUID = 1L;

    private final TclException error;

    Passing(TclException error) {
      super(error.getMessage(), error);
      this.error = error;
    }
  }

  private interface Call {
    int run() throws IOException;
  }

  public JavaTransform(org.piniontcl.api.Transform transform) {
    this.transform = transform;
  }

  /** A fault in the transform must not keep the layers beneath from closing. */
  private static int guarded(Call call) throws IOException, TclException {
    try {
      return call.run();
    } catch (Passing passing) {
      throw passing.error;
    } catch (RuntimeException | LinkageError failure) {
      throw new IOException(failure.toString(), failure);
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    IOException earlier = unreported;
    if (earlier != null) {
      unreported = null;
      throw earlier;
    }
    ByteBuffer into = ByteBuffer.wrap(bytes, offset, length).slice();
    int count;
    do {
      readBelow = false;
      count = guarded(() -> transform.read(lower, into));
    } while (count == 0 && blocking && readBelow);
    wroteLast &= count == 0;
    return count < 0 ? END : Math.min(count, length);
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    wroteLast |= length > 0;
    return guarded(
        () -> {
          transform.write(lower, ByteBuffer.wrap(bytes, offset, length).slice());
          return length;
        });
  }

  @Override
  public void close() throws IOException, TclException {
    if (wroteLast) {
      expectUnreadInput();
    }
    guarded(
        () -> {
          transform.close(lower);
          return 0;
        });
  }

  /** A fault here would fail every wait for any event, so it is kept for the next read. */
  @Override
  protected boolean hasInput() {
    try {
      return unreported != null || transform.hasBufferedInput();
    } catch (RuntimeException | LinkageError failure) {
      unreported = new IOException(failure.toString(), failure);
      return true;
    }
  }

  @Override
  public void setBlocking(boolean mode) throws IOException, TclException {
    super.setBlocking(mode);
    blocking = mode;
  }

  /** The layer beneath, as the transform sees it. */
  private final class Lower implements ByteChannel {
    @Override
    public int read(ByteBuffer into) throws IOException {
      if (!into.hasRemaining()) {
        return 0;
      }
      byte[] bytes = into.hasArray() ? into.array() : new byte[into.remaining()];
      int offset = into.hasArray() ? into.arrayOffset() + into.position() : 0;
      int count;
      try {
        count = below().read(bytes, offset, into.remaining());
      } catch (TclException error) {
        throw new Passing(error);
      }
      if (count > 0 && into.hasArray()) {
        into.position(into.position() + count);
      } else if (count > 0) {
        into.put(bytes, 0, count);
      }
      readBelow |= count > 0;
      return count;
    }

    @Override
    public int write(ByteBuffer from) throws IOException {
      byte[] bytes = new byte[from.remaining()];
      from.get(bytes);
      try {
        below().drain();
        below().write(bytes, 0, bytes.length);
      } catch (TclException error) {
        throw new Passing(error);
      }
      return bytes.length;
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() {}
  }
}
