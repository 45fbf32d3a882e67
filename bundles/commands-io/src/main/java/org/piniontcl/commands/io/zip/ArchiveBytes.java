package org.piniontcl.commands.io.zip;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.spi.host.PosixError;

/** An archive's bytes, in memory or in a file. Unlike a channel, no interrupt closes it. */
public final class ArchiveBytes implements Closeable {
  private final @Nullable RandomAccessFile file;
  private final byte[] data;
  private final long size;

  private ArchiveBytes(@Nullable RandomAccessFile file, byte[] data) throws IOException {
    this.file = file;
    this.data = data;
    this.size = file == null ? data.length : file.length();
  }

  public static ArchiveBytes of(byte[] data) throws IOException {
    return new ArchiveBytes(null, data);
  }

  public static ArchiveBytes of(Path path) throws IOException {
    return path.getFileSystem().equals(FileSystems.getDefault())
        ? new ArchiveBytes(new RandomAccessFile(path.toFile(), "r"), new byte[0])
        : of(Files.readAllBytes(path));
  }

  long size() {
    return size;
  }

  boolean has(long from, long count) {
    return from >= 0 && count >= 0 && from <= size && count <= size - from;
  }

  /** A copy, in the byte order of the format's fields. */
  ByteBuffer read(long from, long count) throws IOException {
    if (!has(from, count)) {
      throw new ZipFault("archive is truncated", "TRUNCATED");
    }
    if (count > Sizes.MAX_STRING) {
      throw PosixError.EFBIG.exception();
    }
    byte[] bytes = new byte[(int) count];
    if (file == null) {
      System.arraycopy(data, (int) from, bytes, 0, bytes.length);
    } else {
      file.seek(from);
      file.readFully(bytes);
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
