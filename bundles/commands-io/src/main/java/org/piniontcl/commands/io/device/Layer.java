package org.piniontcl.commands.io.device;

import java.io.IOException;
import org.piniontcl.api.TclException;

/** A device in a channel's stack, as the transform or the channel above it sees it. */
public final class Layer {
  private static final int BACKLOG_CHUNK = 1 << 16;

  private final Device device;
  private final ByteQueue unread = new ByteQueue();
  private final ByteQueue backlog = new ByteQueue();

  public Layer(Device device) {
    this.device = device;
  }

  public Device device() {
    return device;
  }

  /** As {@link Device#read}. */
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    return unread.isEmpty()
        ? device.read(bytes, offset, length)
        : unread.take(bytes, offset, length);
  }

  /** Gives back bytes that were read but not wanted, to be read again first. */
  public void unread(byte[] bytes, int offset, int length) {
    unread.addFirst(bytes, offset, length);
  }

  /** Takes all the bytes. Those that the device cannot take now go out in the background. */
  public void write(byte[] bytes, int offset, int length) throws IOException, TclException {
    int done = 0;
    if (backlog.isEmpty()) {
      for (int count = 1; count > 0 && done < length; done += count) {
        count = device.write(bytes, offset + done, length - done);
      }
    }
    backlog.add(bytes, offset + done, length - done);
  }

  /** The number of bytes that wait for the device to take them. */
  public int backlog() {
    return backlog.size();
  }

  /** Writes as much of the backlog as the device takes. After an error there is none. */
  public void drain() throws IOException, TclException {
    try {
      for (int count = 1; count > 0 && !backlog.isEmpty(); backlog.skip(count)) {
        int length = Math.min(backlog.size(), BACKLOG_CHUNK);
        count = device.write(backlog.array(), backlog.start(), length);
      }
    } catch (IOException | TclException failure) {
      backlog.clear();
      throw failure;
    }
  }

  public void dropBacklog() {
    backlog.clear();
  }

  /** Whether there is input here or in a transform beneath, without asking the device. */
  public boolean holdsInput() {
    return !unread.isEmpty()
        || (device instanceof Transform transform
            && (transform.hasInput() || transform.below().holdsInput()));
  }

  boolean isReady(Direction side) {
    return (side == Direction.READ && !unread.isEmpty()) || device.isReady(side);
  }

  public long tell() throws IOException, TclException {
    return device.seek(0, Origin.CURRENT) - unread.size() + backlog.size();
  }

  public long seek(long offset, Origin origin) throws IOException, TclException {
    long position = device.seek(origin == Origin.CURRENT ? offset - unread.size() : offset, origin);
    unread.clear();
    return position;
  }
}
