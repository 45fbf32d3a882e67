package org.piniontcl.commands.io.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The list of members that an archive ends in. */
public final class CentralDirectory {
  static final int ENTRY_SIGNATURE = 0x02014b50;
  static final int ENTRY_SIZE = 46;
  static final int END_SIGNATURE = 0x06054b50;
  static final int END_SIZE = 22;
  static final int MAX_SHORT = 0xffff;

  private static final int ZIP64_END_SIGNATURE = 0x06064b50;

  /** The record, and the locator that follows it. */
  private static final int ZIP64_END_SIZE = 56 + 20;

  private static final int ZIP64_FIELD = 1;
  private static final long IN_ZIP64_FIELD = 0xffffffffL;

  final List<MemberHeader> members = new ArrayList<>();

  /** Where the archive starts, after whatever precedes it, such as a program. */
  final long start;

  CentralDirectory(ArchiveBytes archive) throws IOException {
    long end = findEnd(archive);
    ByteBuffer fields = archive.read(end, END_SIZE);
    long count = fields.getChar(10);
    long size = unsigned(fields, 12);
    long offset = unsigned(fields, 16);
    if (end >= ZIP64_END_SIZE) {
      ByteBuffer wide = archive.read(end - ZIP64_END_SIZE, ZIP64_END_SIZE);
      if (wide.getInt(0) == ZIP64_END_SIGNATURE) {
        end -= ZIP64_END_SIZE;
        count = wide.getLong(32);
        size = wide.getLong(40);
        offset = wide.getLong(48);
      }
    }
    if (size < 0 || offset < 0 || size > end || offset > end - size) {
      throw new ZipFault("archive directory truncated", "NO_DIR");
    }
    // Offsets count from the start of either the file or the archive.
    readEntries(archive.read(end - size, size), end - size - offset);
    // Without zip64, the count of very many members wraps around.
    if (((members.size() - count) & MAX_SHORT) != 0) {
      throw members.size() < count ? truncated() : new ZipFault("short file count", "FILE_COUNT");
    }
    long first = end - size;
    for (MemberHeader member : members) {
      if (!archive.has(member.offset(), MemberHeader.LOCAL_SIZE)) {
        throw noLocalHeader();
      }
      first = Math.min(first, member.offset());
    }
    start = first;
  }

  /** What a file holds before any archive that it ends in, and before that archive's key. */
  public static byte[] programIn(ArchiveBytes file) throws IOException {
    long length = file.size();
    try {
      long start = new CentralDirectory(file).start;
      length = start - ZipCipher.keyBefore(file, start).length;
    } catch (ZipFault noArchive) {
      // Then it is all program.
    }
    return file.read(0, length).array();
  }

  /** A comment may hold the signature too, and other data may follow the archive. */
  private static long findEnd(ArchiveBytes archive) throws IOException {
    if (archive.size() < END_SIZE) {
      throw new ZipFault("illegal file size", "FILE_SIZE");
    }
    long from = Math.max(0, archive.size() - END_SIZE - MAX_SHORT);
    ByteBuffer tail = archive.read(from, archive.size() - from);
    int last = -1;
    for (int at = tail.limit() - END_SIZE; at >= 0; at--) {
      if (tail.getInt(at) == END_SIGNATURE) {
        if (at + END_SIZE + tail.getChar(at + 20) == tail.limit()) {
          return from + at;
        }
        last = Math.max(last, at);
      }
    }
    if (last < 0) {
      throw new ZipFault("archive directory end signature not found", "END_SIG");
    }
    return from + last;
  }

  private void readEntries(ByteBuffer entries, long base) throws ZipFault {
    for (int at = 0; at < entries.limit(); ) {
      if (entries.limit() - at < ENTRY_SIZE) {
        throw truncated();
      }
      if (entries.getInt(at) != ENTRY_SIGNATURE) {
        throw new ZipFault("wrong header signature", "HDR_SIG");
      }
      int nameLength = entries.getChar(at + 28);
      int extraLength = entries.getChar(at + 30);
      int length = ENTRY_SIZE + nameLength + extraLength + entries.getChar(at + 32);
      if (entries.limit() - at < length) {
        throw truncated();
      }
      ByteBuffer wide = zip64Field(entries, at + ENTRY_SIZE + nameLength, extraLength);
      long size = widened(unsigned(entries, at + 24), wide);
      long compressedSize = widened(unsigned(entries, at + 20), wide);
      members.add(
          new MemberHeader(
              decodeName(entries.slice(at + ENTRY_SIZE, nameLength)),
              entries.getChar(at + 8),
              entries.getChar(at + 10),
              entries.getInt(at + 12),
              entries.getInt(at + 16),
              compressedSize,
              size,
              base + widened(unsigned(entries, at + 42), wide)));
      at += length;
    }
  }

  private static ByteBuffer zip64Field(ByteBuffer entries, int from, int length) {
    int end = from + length;
    for (int at = from; at + 4 <= end; at += 4 + entries.getChar(at + 2)) {
      if (entries.getChar(at) == ZIP64_FIELD) {
        int size = Math.min(entries.getChar(at + 2), end - at - 4);
        return entries.slice(at + 4, size).order(entries.order());
      }
    }
    return ByteBuffer.allocate(0);
  }

  private static long widened(long narrow, ByteBuffer wide) {
    return narrow == IN_ZIP64_FIELD && wide.remaining() >= Long.BYTES
        ? wide.getLong() & Long.MAX_VALUE
        : narrow;
  }

  /** Many tools write UTF-8 without the flag that says so. The format's own default is cp437. */
  private static String decodeName(ByteBuffer name) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(name.duplicate()).toString();
    } catch (CharacterCodingException other) {
      return Charset.forName("IBM437").decode(name).toString();
    }
  }

  private static long unsigned(ByteBuffer buffer, int at) {
    return Integer.toUnsignedLong(buffer.getInt(at));
  }

  private static ZipFault truncated() {
    return new ZipFault("truncated directory", "TRUNC_DIR");
  }

  static ZipFault noLocalHeader() {
    return new ZipFault("Failed to find local header", "LCL_HDR");
  }
}
