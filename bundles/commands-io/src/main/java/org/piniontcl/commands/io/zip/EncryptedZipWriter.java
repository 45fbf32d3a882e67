package org.piniontcl.commands.io.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import org.piniontcl.spi.host.PosixError;

/** Writes an archive with a password, which the JDK cannot. It has no zip64 form. */
public final class EncryptedZipWriter {
  private static final short VERSION = 20;
  private static final int SHARED_FIELDS_SIZE = 26;

  private final OutputStream out;
  private final byte[] password;
  private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
  private long offset;
  private int count;

  /** The archive starts at {@code offset} in its file. */
  public EncryptedZipWriter(OutputStream out, long offset, byte[] password) {
    this.out = out;
    this.offset = offset;
    this.password = password;
  }

  public void add(String entryName, Instant modified, byte[] contents) throws IOException {
    byte[] name = entryName.getBytes(StandardCharsets.UTF_8);
    if (name.length > CentralDirectory.MAX_SHORT) {
      throw PosixError.ENAMETOOLONG.exception();
    }
    int crc = MemberHeader.crcOf(contents);
    byte[] data = ZipCipher.encrypt(password, deflate(contents), crc >> 24);
    byte[] shared =
        fields(SHARED_FIELDS_SIZE)
            .putShort(VERSION)
            .putShort((short) (MemberHeader.ENCRYPTED | MemberHeader.UTF_8_NAME))
            .putShort((short) ZipEntry.DEFLATED)
            .putInt(MemberHeader.dosTimeOf(modified))
            .putInt(crc)
            .putInt(data.length)
            .putInt(contents.length)
            .putShort((short) name.length)
            .array();
    out.write(
        fields(MemberHeader.LOCAL_SIZE).putInt(MemberHeader.LOCAL_SIGNATURE).put(shared).array());
    out.write(name);
    out.write(data);
    directory.write(
        fields(CentralDirectory.ENTRY_SIZE)
            .putInt(CentralDirectory.ENTRY_SIGNATURE)
            .putShort(VERSION)
            .put(shared)
            .putInt(42, (int) offset)
            .array());
    directory.write(name);
    offset += (long) MemberHeader.LOCAL_SIZE + name.length + data.length;
    if (++count > CentralDirectory.MAX_SHORT || offset >= 1L << Integer.SIZE) {
      throw PosixError.EFBIG.exception();
    }
  }

  public void finish() throws IOException {
    directory.writeTo(out);
    out.write(
        fields(CentralDirectory.END_SIZE)
            .putInt(CentralDirectory.END_SIGNATURE)
            .putInt(0)
            .putShort((short) count)
            .putShort((short) count)
            .putInt(directory.size())
            .putInt((int) offset)
            .array());
  }

  private static ByteBuffer fields(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] deflate(byte[] contents) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    try (OutputStream deflating = new DeflaterOutputStream(packed, deflater)) {
      deflating.write(contents);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }
}
