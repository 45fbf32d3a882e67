package org.piniontcl.commands.io.channel;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.commands.io.device.ByteQueue;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.FileDevice;
import org.piniontcl.commands.io.device.Layer;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.spi.host.PosixError;

/** The input side of a channel. Its buffer holds bytes as the device gave them. */
public final class ChannelReader {
  /** A count that stands for all there is. */
  public static final int ALL = Integer.MAX_VALUE;

  private final Channel channel;
  private final ByteQueue buffer = new ByteQueue();
  private final TextScanner scanner;

  /**
   * Where the device puts its bytes: a script behind it may meanwhile do anything to the buffer.
   */
  private byte[] chunk = {};

  private boolean eof;
  private boolean atEofChar;
  private boolean blocked;

  /** Whether the device, during this operation, has told of its end. */
  private boolean ended;

  /** Whether the device, during this operation, has given less than was asked. */
  private boolean exhausted;

  /** Counts the times that the buffer was emptied under an operation. */
  private int discards;

  ChannelReader(Channel channel, Encoding encoding) {
    this.channel = channel;
    this.scanner = new TextScanner(buffer, encoding);
  }

  public TextScanner scanner() {
    return scanner;
  }

  public boolean isEof() {
    return eof;
  }

  public boolean isBlocked() {
    return blocked;
  }

  public int buffered() {
    return buffer.size();
  }

  /** Whether a read would get on without the device. */
  boolean isReady() {
    return atEofChar || (!blocked && !buffer.isEmpty());
  }

  /** Forgets why the last read stopped, as the bytes may now mean something else. */
  void reconsider() {
    eof = false;
    atEofChar = false;
    blocked = false;
  }

  /** Has the event loop offer the buffered bytes again, as they may now be enough. */
  void unblock() {
    blocked = false;
  }

  /** Empties the buffer, and gives what it held. */
  byte[] discard() {
    reconsider();
    scanner.forgetCr();
    discards++;
    return buffer.take(buffer.size());
  }

  private void begin() {
    eof = atEofChar;
    blocked = false;
    ended = false;
    exhausted = false;
  }

  /** The next line, or null at the end or if it has not all come. An error leaves it unread. */
  @Nullable String readLine() throws IOException, TclException {
    begin();
    String line = scanner.quickLine();
    return line != null || atEofChar ? line : scanLine();
  }

  private @Nullable String scanLine() throws IOException, TclException {
    StringBuilder line = new StringBuilder();
    scanner.begin(ALL);
    TextScanner.Stop stop;
    while ((stop = scanner.scan(line, true, ended)) == TextScanner.Stop.NEED_BYTES && !ended) {
      int discardsBefore = discards;
      if (!fill()) {
        return null;
      } else if (discards != discardsBefore) {
        line.setLength(0);
        scanner.begin(ALL);
      }
    }
    if (stop == TextScanner.Stop.INVALID) {
      throw PosixError.EILSEQ.exception();
    }
    scanner.commit();
    if (stop == TextScanner.Stop.LINE_END) {
      finishLineEnd();
      return line.toString();
    }
    eof = true;
    atEofChar = stop == TextScanner.Stop.EOF_CHAR;
    return line.isEmpty() ? null : line.toString();
  }

  /** Keeps the position in a file from falling between a CR and its LF. */
  private void finishLineEnd() throws IOException, TclException {
    if (scanner.awaitsLineFeed() && !ended && channel.top().device() instanceof FileDevice) {
      exhausted = false;
      fill();
      scanner.finishLineEnd();
    }
  }

  /**
   * Reads up to {@code count} characters.
   *
   * @param some whether to be content with the first that come
   */
  Value read(int count, boolean some) throws IOException, TclException {
    begin();
    if (atEofChar || count == 0) {
      return Value.empty();
    }
    return scanner.isBinary() ? readBytes(count, some) : readText(count, some);
  }

  /** Reads the first bytes that come, whatever the encoding and translation are. */
  byte[] readRaw(int limit) throws IOException, TclException {
    begin();
    if (atEofChar || limit == 0) {
      return new byte[0];
    }
    // The LF of a line that was read up to its CR is no part of what follows.
    if (scanner.awaitsLineFeed() && (!buffer.isEmpty() || fill())) {
      scanner.finishLineEnd();
    }
    return readBytes(limit, true).asBytes();
  }

  private Value readBytes(int count, boolean some) throws IOException, TclException {
    while (buffer.size() < (some ? 1 : count) && !ended && fillWhileOpen()) {
      Sizes.checkString(buffer.size());
    }
    eof = ended;
    return BytesValue.wrap(buffer.take(Math.min(count, buffer.size())));
  }

  private Value readText(int count, boolean some) throws IOException, TclException {
    StringBuilder text = new StringBuilder();
    scanner.begin(count);
    TextScanner.Stop stop;
    do {
      Sizes.checkString((long) text.length() + buffer.size());
      stop = scanner.scan(text, false, ended);
      scanner.commit();
    } while (stop == TextScanner.Stop.NEED_BYTES
        && !ended
        && (text.isEmpty() || !some)
        && fillWhileOpen());
    atEofChar = stop == TextScanner.Stop.EOF_CHAR;
    eof = atEofChar || (ended && stop == TextScanner.Stop.NEED_BYTES);
    Value result = Value.of(text.toString());
    if (stop == TextScanner.Stop.INVALID) {
      if (channel.isBlocking() && !some) {
        TclException error = channel.error("error reading", PosixError.EILSEQ.exception());
        throw Completion.of(error).withOption("-data", result).toException();
      } else if (text.isEmpty()) {
        throw PosixError.EILSEQ.exception();
      }
    }
    return result;
  }

  private boolean fillWhileOpen() throws IOException, TclException {
    boolean filled = fill();
    if (channel.isClosed() && !ended) {
      throw PosixError.EINVAL.exception();
    }
    return filled;
  }

  /** Gets more bytes from the device, or learns of its end. Gives false if it would block. */
  private boolean fill() throws IOException, TclException {
    if (exhausted && !channel.isBlocking()) {
      blocked = true;
      return false;
    }
    channel.beforeFill();
    int size = channel.bufferSize();
    byte[] bytes = chunk.length < size ? new byte[size] : chunk;
    chunk = bytes;
    Layer layer;
    int count;
    do {
      layer = channel.top();
      count = channel.isClosed() ? Device.END : layer.read(bytes, 0, size);
    } while (layer != channel.top()); // A transform that was popped meanwhile has no more say.
    buffer.add(bytes, 0, Math.max(count, 0));
    ended = count == Device.END;
    exhausted = count < size;
    blocked = count == 0;
    return !blocked;
  }
}
