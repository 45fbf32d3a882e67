package org.piniontcl.commands.io.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.spi.host.PosixError;

/** An open member, which is a copy in memory. Closing it makes what was written the contents. */
final class MemberChannel implements SeekableByteChannel {
  private final ZipFileSystem archive;
  private final Member member;
  private final boolean writes;
  private final boolean appends;
  private byte[] bytes;
  private int size;
  private long position;
  private boolean open = true;

  MemberChannel(
      ZipFileSystem archive, Member member, byte[] contents, boolean writes, boolean appends) {
    this.archive = archive;
    this.member = member;
    this.writes = writes;
    this.appends = appends;
    this.bytes = writes ? contents.clone() : contents;
    this.size = contents.length;
    archive.openMembers.incrementAndGet();
  }

  @Override
  public int read(ByteBuffer into) {
    if (position >= size) {
      return -1;
    }
    int count = (int) Math.min(into.remaining(), size - position);
    into.put(bytes, (int) position, count);
    position += count;
    return count;
  }

  @Override
  public int write(ByteBuffer from) throws IOException {
    requireWritable();
    int count = from.remaining();
    long start = appends ? size : position;
    if (start > Sizes.MAX_STRING - count) {
      throw PosixError.EFBIG.exception();
    }
    int end = (int) start + count;
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, Sizes.withRoom(end));
    }
    from.get(bytes, (int) start, count);
    size = Math.max(size, end);
    position = end;
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long newPosition) {
    position = newPosition;
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public SeekableByteChannel truncate(long length) throws IOException {
    requireWritable();
    size = (int) Math.min(size, length);
    bytes = Arrays.copyOf(bytes, size);
    position = Math.min(position, length);
    return this;
  }

  private void requireWritable() throws IOException {
    if (!writes) {
      throw PosixError.EBADF.exception();
    }
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() {
    if (open) {
      open = false;
      archive.openMembers.decrementAndGet();
      if (writes) {
        member.rewritten = Arrays.copyOf(bytes, size);
      }
    }
  }
}
