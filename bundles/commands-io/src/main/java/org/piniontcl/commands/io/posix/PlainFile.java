package org.piniontcl.commands.io.posix;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * A regular file, through {@code java.io}. It needs no native library, and unlike a channel of NIO
 * it is not closed by an interrupt. Its buffers must have arrays.
 */
public final class PlainFile implements SeekableByteChannel {
  private final RandomAccessFile file;

  /** For a file that is appended to: only this class has the system do that atomically. */
  private final @Nullable FileOutputStream appender;

  /** Whether the last write was an append, which leaves the position at the end. */
  private boolean appended;

  private boolean open = true;

  /** One that is opened for writing is created if need be, and must be readable too. */
  public PlainFile(File name, boolean writes, boolean appends) throws IOException {
    file = new RandomAccessFile(name, writes ? "rw" : "r");
    try {
      appender = writes && appends ? new FileOutputStream(name, true) : null;
    } catch (IOException failure) {
      file.close();
      throw failure;
    }
  }

  /** What a child process must have, to read or to write as this object does. */
  public FileDescriptor descriptor(boolean forWriting) throws IOException {
    if (forWriting && appender != null) {
      appended = true;
      return appender.getFD();
    }
    return positioned().getFD();
  }

  private RandomAccessFile positioned() throws IOException {
    if (appended) {
      position(file.length());
    }
    return file;
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    int count = positioned().read(into.array(), into.position(), into.remaining());
    into.position(into.position() + Math.max(count, 0));
    return count;
  }

  @Override
  public int write(ByteBuffer from) throws IOException {
    int count = from.remaining();
    if (appender == null) {
      file.write(from.array(), from.position(), count);
    } else {
      appended = true;
      appender.write(from.array(), from.position(), count);
    }
    from.position(from.limit());
    return count;
  }

  @Override
  public long position() throws IOException {
    return positioned().getFilePointer();
  }

  @Override
  public PlainFile position(long position) throws IOException {
    file.seek(position);
    appended = false;
    return this;
  }

  @Override
  public long size() throws IOException {
    return file.length();
  }

  @Override
  public PlainFile truncate(long size) throws IOException {
    file.setLength(Math.min(size, file.length()));
    return this;
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    open = false;
    try (file) {
      if (appender != null) {
        appender.close();
      }
    }
  }
}
