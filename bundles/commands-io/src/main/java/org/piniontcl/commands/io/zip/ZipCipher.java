package org.piniontcl.commands.io.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The traditional encryption of zip files, which stops only a casual reader; and the key, which is
 * a password in the shrouded form that an image carries.
 */
public final class ZipCipher {
  private static final int HEADER_SIZE = 12;
  private static final int MAX_PASSWORD = 255;
  private static final byte[] KEY_SIGNATURE = {'P', 'K', 'Z', 'Z'};

  /** A key's length byte and its signature. */
  private static final int KEY_TRAILER = 1 + KEY_SIGNATURE.length;

  private static final int[] CRC_TABLE = IntStream.range(0, 256).map(ZipCipher::crcOf).toArray();

  private int key0 = 0x12345678;
  private int key1 = 0x23456789;
  private int key2 = 0x34567890;

  private ZipCipher(byte[] password) {
    for (byte each : password) {
      absorb(each);
    }
  }

  /** The bytes of a password. None means that there is no password. */
  public static byte[] password(String text) throws ZipFault {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (bytes.length > MAX_PASSWORD) {
      throw new ZipFault("illegal password", "BAD_PASS");
    }
    return bytes;
  }

  public static byte[] keyOf(byte[] password) {
    if (password.length == 0) {
      return password;
    }
    return ByteBuffer.allocate(password.length + KEY_TRAILER)
        .put(shroud(password))
        .put((byte) password.length)
        .put(KEY_SIGNATURE)
        .array();
  }

  /** The key that ends at a place in a file, or nothing. */
  static byte[] keyBefore(ArchiveBytes file, long end) throws IOException {
    if (end >= KEY_TRAILER) {
      ByteBuffer trailer = file.read(end - KEY_TRAILER, KEY_TRAILER);
      int length = Byte.toUnsignedInt(trailer.get()) + KEY_TRAILER;
      if (trailer.equals(ByteBuffer.wrap(KEY_SIGNATURE)) && length <= end) {
        return file.read(end - length, length).array();
      }
    }
    return new byte[0];
  }

  static byte[] passwordIn(byte[] key) {
    return shroud(Arrays.copyOf(key, Math.max(0, key.length - KEY_TRAILER)));
  }

  /** Reverses the bytes, and the upper four bits of each. It is its own inverse. */
  private static byte[] shroud(byte[] bytes) {
    byte[] out = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      out[bytes.length - 1 - i] =
          (byte) (Integer.reverse(bytes[i] & 0xf0) >>> 20 | (bytes[i] & 0xf));
    }
    return out;
  }

  /** The low byte of {@code check} ends the random header, to tell a wrong password by. */
  static byte[] encrypt(byte[] password, byte[] plain, int check) {
    byte[] header = new byte[HEADER_SIZE];
    new SecureRandom().nextBytes(header);
    header[HEADER_SIZE - 1] = (byte) check;
    byte[] data = ByteBuffer.allocate(HEADER_SIZE + plain.length).put(header).put(plain).array();
    ZipCipher cipher = new ZipCipher(password);
    for (int i = 0; i < data.length; i++) {
      byte clear = data[i];
      data[i] = (byte) (clear ^ cipher.mask());
      cipher.absorb(clear);
    }
    return data;
  }

  /** Overwrites the data. */
  static byte[] decrypt(byte[] password, byte[] data, int check) throws ZipFault {
    if (password.length == 0) {
      throw new ZipFault("decryption failed - no password provided", "DECRYPT");
    }
    ZipCipher cipher = new ZipCipher(password);
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) (data[i] ^ cipher.mask());
      cipher.absorb(data[i]);
    }
    if (data.length < HEADER_SIZE || data[HEADER_SIZE - 1] != (byte) check) {
      throw new ZipFault("invalid password", "PASSWORD");
    }
    return Arrays.copyOfRange(data, HEADER_SIZE, data.length);
  }

  private int mask() {
    int low = key2 | 2;
    return (low * (low ^ 1)) >>> 8;
  }

  private void absorb(byte clear) {
    key0 = CRC_TABLE[(key0 ^ clear) & 0xff] ^ (key0 >>> 8);
    key1 = (key1 + (key0 & 0xff)) * 134_775_813 + 1;
    key2 = CRC_TABLE[(key2 ^ (key1 >>> 24)) & 0xff] ^ (key2 >>> 8);
  }

  private static int crcOf(int octet) {
    int crc = octet;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320);
    }
    return crc;
  }
}
