package org.piniontcl.commands.io.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipEntry;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.parser.internal.LongWork;
import org.piniontcl.spi.host.PosixError;

/**
 * What the central directory says of a member, which is enough to extract it.
 *
 * @param dosTime the date in the upper half, and the local time in the lower
 * @param offset where its local header is
 */
record MemberHeader(
    String name,
    int flags,
    int method,
    int dosTime,
    int crc,
    long compressedSize,
    long size,
    long offset) {
  static final int LOCAL_SIGNATURE = 0x04034b50;
  static final int LOCAL_SIZE = 30;
  static final int ENCRYPTED = 1;
  static final int UTF_8_NAME = 1 << 11;

  /** The checksum came after the data, so a password is checked against the time instead. */
  private static final int STREAMED = 1 << 3;

  private static final int STRONGLY_ENCRYPTED = 1 << 6;
  private static final int DOS_EPOCH = 1980;
  private static final int DOS_YEARS = 128;
  private static final int CHUNK = 1 << 16;

  static int dosTimeOf(Instant instant) {
    LocalDateTime time = LocalDateTime.ofInstant(instant, ZoneId.systemDefault());
    int year = Math.max(0, Math.min(DOS_YEARS - 1, time.getYear() - DOS_EPOCH));
    int date = year << 9 | time.getMonthValue() << 5 | time.getDayOfMonth();
    return date << 16 | time.getHour() << 11 | time.getMinute() << 5 | time.getSecond() / 2;
  }

  /** A field that is out of range carries into the next, as some tools write zeros. */
  Instant modified() {
    return LocalDateTime.of(DOS_EPOCH + (dosTime >>> 25), 1, 1, 0, 0)
        .plusMonths((dosTime >> 21 & 0xf) - 1)
        .plusDays((dosTime >> 16 & 0x1f) - 1)
        .plusHours(dosTime >> 11 & 0x1f)
        .plusMinutes(dosTime >> 5 & 0x3f)
        .plusSeconds((dosTime & 0x1f) * 2L)
        .atZone(ZoneId.systemDefault())
        .toInstant();
  }

  long dataOffset(ArchiveBytes archive) throws IOException {
    ByteBuffer local = archive.read(offset, LOCAL_SIZE);
    if (local.getInt(0) != LOCAL_SIGNATURE) {
      throw CentralDirectory.noLocalHeader();
    }
    return offset + LOCAL_SIZE + local.getChar(26) + local.getChar(28);
  }

  /** The member's contents, which are known to be whole. */
  byte[] extract(ArchiveBytes archive, byte[] password) throws IOException {
    if ((method != ZipEntry.STORED && method != ZipEntry.DEFLATED)
        || (flags & STRONGLY_ENCRYPTED) != 0) {
      throw new ZipFault("unsupported compression method", "COMP_METHOD");
    }
    if (size > Sizes.MAX_STRING) {
      throw PosixError.EFBIG.exception();
    }
    byte[] data = archive.read(dataOffset(archive), compressedSize).array();
    if ((flags & ENCRYPTED) != 0) {
      data = ZipCipher.decrypt(password, data, (flags & STREAMED) != 0 ? dosTime >> 8 : crc >> 24);
    }
    byte[] contents = method == ZipEntry.STORED ? data : inflate(data);
    if (contents.length != size) {
      throw wrongSize();
    }
    if (crcOf(contents) != crc) {
      throw new ZipFault("invalid CRC", "CRC_FAILED");
    }
    return contents;
  }

  static int crcOf(byte[] contents) {
    CRC32 checksum = new CRC32();
    checksum.update(contents);
    return (int) checksum.getValue();
  }

  /** The declared size may be a lie, so it only bounds the memory. */
  private byte[] inflate(byte[] data) throws ZipFault {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] chunk = new byte[(int) Math.min(size + 1, CHUNK)];
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(data);
      while (!inflater.finished() && data.length > 0) {
        int count = inflater.inflate(chunk);
        if (count == 0 && !inflater.finished()) {
          throw undecodable();
        }
        if (count > size - out.size()) {
          throw wrongSize();
        }
        out.write(chunk, 0, count);
        LongWork.poll();
      }
      return out.toByteArray();
    } catch (DataFormatException damaged) {
      throw undecodable();
    } finally {
      inflater.end();
    }
  }

  private static ZipFault undecodable() {
    return new ZipFault("decompression error", "CORRUPT");
  }

  private static ZipFault wrongSize() {
    return new ZipFault("file size error", "FILE_SIZE");
  }
}
