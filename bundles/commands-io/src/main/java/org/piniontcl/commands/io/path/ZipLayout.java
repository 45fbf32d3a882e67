package org.piniontcl.commands.io.path;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipException;

/** Where an archive and its members lie in their file, which the JDK does not tell. */
public final class ZipLayout {
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int END_SIZE = 22;
  private static final int MAX_COMMENT = 0xffff;
  private static final int DIRECTORY_SIGNATURE = 0x02014b50;
  private static final int DIRECTORY_ENTRY_SIZE = 46;
  private static final int HEADER_SIZE = 30;

  private final Path file;
  private final Map<String, Long> headers = new HashMap<>();
  private long start;

  /** Reads the archive's directory. A file that has none is taken to end in an empty archive. */
  public ZipLayout(Path file) throws IOException {
    this.file = file;
    this.start = Files.size(file);
    long tailStart = Math.max(0, start - END_SIZE - MAX_COMMENT);
    ByteBuffer tail = read(tailStart, start - tailStart);
    for (int at = tail.limit() - END_SIZE; at >= 0; at--) {
      if (tail.getInt(at) == END_SIGNATURE
          && at + END_SIZE + unsignedShort(tail, at + 20) == tail.limit()) {
        long size = unsignedInt(tail, at + 12);
        start = tailStart + at - size;
        readDirectory(read(start, size), start - unsignedInt(tail, at + 16));
        return;
      }
    }
  }

  /** The length of what precedes the archive, such as a program. */
  public long start() {
    return start;
  }

  /** Where a member's compressed data starts; 0 for a directory that is only implied. */
  long dataOffset(String member) throws IOException {
    Long header = headers.get(member);
    if (header == null) {
      return 0;
    }
    ByteBuffer fields = read(header, HEADER_SIZE);
    return header + HEADER_SIZE + unsignedShort(fields, 26) + unsignedShort(fields, 28);
  }

  /** Offsets count from the base, which is the start of either the file or the archive. */
  private void readDirectory(ByteBuffer directory, long base) throws IOException {
    int at = 0;
    while (at < directory.limit()) {
      int name = at + DIRECTORY_ENTRY_SIZE;
      if (name > directory.limit() || directory.getInt(at) != DIRECTORY_SIGNATURE) {
        throw unreadable();
      }
      int length = unsignedShort(directory, at + 28);
      long header = base + unsignedInt(directory, at + 42);
      if (length > directory.limit() - name || header < 0) {
        throw unreadable();
      }
      headers.put(new String(directory.array(), name, length, StandardCharsets.UTF_8), header);
      start = Math.min(start, header);
      at = name + length + unsignedShort(directory, at + 30) + unsignedShort(directory, at + 32);
    }
  }

  private ByteBuffer read(long from, long count) throws IOException {
    if (from < 0 || count > Integer.MAX_VALUE / 2) {
      throw unreadable();
    }
    ByteBuffer buffer = ByteBuffer.allocate((int) count).order(ByteOrder.LITTLE_ENDIAN);
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      channel.position(from);
      while (buffer.hasRemaining()) {
        if (channel.read(buffer) < 0) {
          throw unreadable();
        }
      }
    }
    return buffer;
  }

  private static int unsignedShort(ByteBuffer buffer, int at) {
    return Short.toUnsignedInt(buffer.getShort(at));
  }

  private static long unsignedInt(ByteBuffer buffer, int at) {
    return Integer.toUnsignedLong(buffer.getInt(at));
  }

  private static ZipException unreadable() {
    return new ZipException("the zip directory is damaged or in the zip64 format");
  }
}
