package org.piniontcl.osgi.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.spi.service.ScriptHost;

/**
 * An interpreter's standard streams. While no shell command has diverted them to its own, the input
 * is empty and the output goes to the log.
 */
public final class LoggedStreams {
  /** Output with no line end is logged at this length, so that it cannot fill the heap. */
  private static final int LONGEST_ENTRY = 64 * 1024;

  private final ScriptHost log;
  private final Output out = new Output(false);
  private final Output err = new Output(true);
  private volatile @Nullable Diversion diversion;

  /** The streams of a shell command. */
  public interface Diversion {
    int read(byte[] bytes, int offset, int length) throws IOException;

    void write(boolean isError, byte[] bytes, int offset, int length) throws IOException;
  }

  public LoggedStreams(ScriptHost log) {
    this.log = log;
  }

  public InterpOptions options() {
    return InterpOptions.defaults().withStdin(new Input()).withStdout(out).withStderr(err);
  }

  public void divert(@Nullable Diversion target) {
    diversion = target;
  }

  /** Logs what has had no line end yet. */
  public void finishLines() {
    out.logPending();
    err.logPending();
  }

  private final class Input extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) == 1 ? Byte.toUnsignedInt(one[0]) : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      Diversion source = diversion;
      return source == null ? -1 : source.read(bytes, offset, length);
    }
  }

  /** The lines of one {@code puts} make one entry. The threads that a script creates share it. */
  private final class Output extends OutputStream {
    private final boolean isError;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    Output(boolean isError) {
      this.isError = isError;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      Diversion target = diversion;
      if (target != null) {
        target.write(isError, bytes, offset, length);
      } else if (length > 0) {
        log(append(bytes, offset, length));
      }
    }

    /** Gives the entry that the bytes complete, or else the empty string. */
    private synchronized String append(byte[] bytes, int offset, int length) {
      pending.write(bytes, offset, length);
      return bytes[offset + length - 1] == '\n' || pending.size() >= LONGEST_ENTRY ? take() : "";
    }

    private synchronized String take() {
      String text = pending.toString(UTF_8).stripTrailing();
      pending.reset();
      return text;
    }

    void logPending() {
      log(take());
    }

    private void log(String entry) {
      if (!entry.isEmpty()) {
        log.log(isError ? Level.WARNING : Level.INFO, entry);
      }
    }
  }
}
