package org.piniontcl.commands.io.device;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.posix.PlainFile;
import org.piniontcl.commands.io.posix.PosixLayer;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.posix.Descriptor;
import org.piniontcl.spi.posix.Posix;

/** A file with a position, in any file system. It is always ready. */
public final class FileDevice implements Device {
  private interface Access {
    long apply() throws IOException;
  }

  private final SeekableByteChannel file;
  private final @Nullable Path path;
  private final boolean appends;
  private final Lease lease;

  /** Whether a child process appends to the file, and so moves what was a shared position. */
  private boolean followsEnd;

  /** With {@code appends}, each write goes to the end, although the file was not opened so. */
  public FileDevice(SeekableByteChannel file, @Nullable Path path, boolean appends) {
    this.file = file;
    this.path = path;
    this.appends = appends;
    this.lease = new Lease(file);
  }

  /** NIO closes a file that an interrupted thread touches, and its output would be lost. */
  private static long uninterrupted(Access access) throws IOException {
    boolean interrupted = Thread.interrupted();
    try {
      return access.apply();
    } catch (UnsupportedOperationException | IllegalStateException refusal) {
      throw PosixError.of(refusal).exception();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return (int)
        uninterrupted(() -> positioned(false).read(ByteBuffer.wrap(bytes, offset, length)));
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException {
    return (int)
        uninterrupted(() -> positioned(appends).write(ByteBuffer.wrap(bytes, offset, length)));
  }

  private SeekableByteChannel positioned(boolean atEnd) throws IOException {
    return atEnd || followsEnd ? file.position(file.size()) : file;
  }

  @Override
  public void close() throws IOException {
    lease.release();
  }

  @Override
  public boolean isReady(Direction side) {
    return true;
  }

  @Override
  public boolean canMove() {
    return true;
  }

  @Override
  public boolean canSeek() {
    return true;
  }

  @Override
  public long seek(long offset, Origin origin) throws IOException {
    uninterrupted(() -> positioned(false).position());
    followsEnd &= offset == 0 && origin == Origin.CURRENT;
    return seek(file, offset, origin);
  }

  public static long seek(SeekableByteChannel file, long offset, Origin origin) throws IOException {
    return uninterrupted(
        () -> {
          long base =
              switch (origin) {
                case START -> 0;
                case CURRENT -> file.position();
                case END -> file.size();
              };
          if (base + offset < 0) {
            throw PosixError.EINVAL.exception();
          }
          file.position(base + offset);
          return base + offset;
        });
  }

  @Override
  public void truncate(long length) throws IOException {
    uninterrupted(
        () -> {
          long position = file.position();
          long size = file.truncate(length).size();
          if (size < length) {
            // NIO only shortens. In append mode the position is the end, whatever was asked.
            for (long at = file.position(length - 1).position(); at < length; ) {
              at += file.write(ByteBuffer.allocate((int) Math.min(length - at, 1 << 16)));
            }
          }
          return file.position(position).position();
        });
  }

  @Override
  public @Nullable Value option(String name) throws TclException {
    if (name.length() < 2 || !"-stat".startsWith(name)) {
      return null;
    }
    try {
      Map<String, Value> status = new LinkedHashMap<>(Map.of("type", Value.of("file")));
      if (path != null && Files.exists(path)) {
        status.putAll(FileStatus.fieldsOf(path));
      }
      status.put("size", Value.of(uninterrupted(file::size)));

      return Value.dict(status);
    } catch (IOException failure) {
      throw PosixError.error("couldn't read file channel status", failure);
    }
  }

  @Override
  public List<String> optionNames(boolean settable) {
    return settable ? List.of() : List.of("-stat");
  }

  @Override
  public ChildConnection lend(Direction side) throws IOException {
    if (file instanceof Descriptor descriptor) {
      return new ChildConnection.Shared(descriptor.duplicate());
    }
    Posix posix = PosixLayer.get();
    if (posix != null && file instanceof PlainFile plain) {
      return new ChildConnection.Shared(posix.duplicate(plain.descriptor(side == Direction.WRITE)));
    } else if (side == Direction.READ) {
      return lease.source(this::read, () -> {});
    } else if (path != null
        && path.getFileSystem() == FileSystems.getDefault()
        && isAtEndOf(path)) {
      // Written by the child itself, the file is complete even if the child outlives us.
      followsEnd = true;
      return new ChildConnection.NamedFile(path, ChildConnection.Use.APPEND);
    }
    return lease.sink(this::write, () -> {});
  }

  private boolean isAtEndOf(Path name) throws IOException {
    return Files.isWritable(name) && Files.size(name) == seek(0, Origin.CURRENT);
  }
}
