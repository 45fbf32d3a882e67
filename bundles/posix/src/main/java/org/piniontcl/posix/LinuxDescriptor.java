package org.piniontcl.posix;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.posix.Descriptor;
import org.piniontcl.spi.posix.Terminal;

/** A descriptor that this object owns. */
final class LinuxDescriptor implements Descriptor {
  static final int POLLIN = 1;
  static final int F_SETFL = 4;

  private static final int POLLOUT = 4;

  /** An error, a hang-up or a bad descriptor: neither a read nor a write would block. */
  private static final int POLL_TROUBLE = 0x38;

  private static final int F_GETFL = 3;
  private static final int F_DUPFD_CLOEXEC = 1030;
  private static final int SEEK_SET = 0;
  private static final int SEEK_CUR = 1;
  private static final int SEEK_END = 2;
  private static final int CLOSED = -1;

  private final ReadinessWatcher watcher;
  private volatile int number;
  private boolean watched;

  LinuxDescriptor(int number, ReadinessWatcher watcher) {
    this.number = number;
    this.watcher = watcher;
  }

  static LinuxDescriptor copyOf(int number, ReadinessWatcher watcher) throws IOException {
    int copy = Libc.checked(Libc.fcntl(number, F_DUPFD_CLOEXEC, Spawning.STANDARD_STREAMS));
    return new LinuxDescriptor(copy, watcher);
  }

  /** The events that have come, of those asked for and of the troubles. */
  static int poll(int number, int events, int millis) {
    // A struct pollfd ends in two shorts, the events asked for and those that came.
    int[] request = {number, events};
    return Libc.poll(request, 1, millis) > 0 ? request[1] >>> Short.SIZE : 0;
  }

  int number() {
    return number;
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    int length = into.remaining();
    boolean whole = length == into.array().length;
    byte[] bytes = whole ? into.array() : new byte[length];
    long count;
    do {
      count = Libc.read(number, bytes, length);
    } while (Libc.wasInterrupted(count));
    if (count <= 0) {
      return count == 0 && length > 0 ? -1 : transferred(count);
    } else if (whole) {
      into.position((int) count);
    } else {
      into.put(bytes, 0, (int) count);
    }
    return (int) count;
  }

  @Override
  public int write(ByteBuffer from) throws IOException {
    byte[] bytes = new byte[from.remaining()];
    from.get(from.position(), bytes);
    long result;
    do {
      result = Libc.write(number, bytes, bytes.length);
    } while (Libc.wasInterrupted(result));
    int count = transferred(result);
    from.position(from.position() + count);
    return count;
  }

  private static int transferred(long result) throws IOException {
    return result < 0 && Libc.errno() == Libc.EAGAIN ? 0 : Libc.checked(result);
  }

  @Override
  public long position() throws IOException {
    return seek(0, SEEK_CUR);
  }

  @Override
  public Descriptor position(long position) throws IOException {
    seek(position, SEEK_SET);
    return this;
  }

  @Override
  public long size() throws IOException {
    long position = position();
    long size = seek(0, SEEK_END);
    if (size != position) {
      position(position);
    }
    return size;
  }

  private long seek(long offset, int whence) throws IOException {
    long position = Libc.lseek(number, offset, whence);
    Libc.checked(position);
    return position;
  }

  @Override
  public Descriptor truncate(long size) throws IOException {
    if (size < size()) {
      Libc.checked(Libc.ftruncate(number, size));
    }
    return position(Math.min(size, position()));
  }

  @Override
  public Descriptor duplicate() throws IOException {
    return copyOf(number, watcher);
  }

  @Override
  public void setBlocking(boolean blocking) throws IOException {
    int others = Libc.checked(Libc.fcntl(number, F_GETFL, 0)) & ~LinuxPosix.O_NONBLOCK;
    Libc.checked(Libc.fcntl(number, F_SETFL, blocking ? others : others | LinuxPosix.O_NONBLOCK));
  }

  @Override
  public boolean awaitReadable(int millis) {
    return !isOpen() || poll(number, POLLIN, millis) != 0;
  }

  @Override
  public boolean awaitWritable(int millis) {
    return !isOpen() || poll(number, POLLOUT, millis) != 0;
  }

  @Override
  public boolean isReadable(Runnable onChange) {
    return isReady(POLLIN, onChange);
  }

  @Override
  public boolean isWritable(Runnable onChange) {
    return isReady(POLLOUT, onChange);
  }

  private boolean isReady(int event, Runnable onChange) {
    int ready = poll(number, POLLIN | POLLOUT, 0);
    if (!isOpen() || (ready & (event | POLL_TROUBLE)) != 0) {
      return true;
    }
    // Both sides are watched, since this replaces a watch for the other.
    watched = true;
    watcher.watch(number, (POLLIN | POLLOUT) & ~ready, onChange);
    return false;
  }

  @Override
  public @Nullable Terminal terminal() {
    return LinuxTerminal.of(this);
  }

  @Override
  public boolean isOpen() {
    return number != CLOSED;
  }

  @Override
  public synchronized void close() throws IOException {
    int closing = number;
    if (closing == CLOSED) {
      return;
    }
    number = CLOSED;
    if (watched) {
      watcher.forget(closing);
    }
    // Linux has closed it even if a signal came.
    int result = Libc.close(closing);
    if (!Libc.wasInterrupted(result)) {
      Libc.checked(result);
    }
  }
}
