package org.piniontcl.commands.io.zlib;

import java.util.zip.Adler32;
import java.util.zip.CRC32;
import org.piniontcl.api.internal.value.BytesValue;

/** Checksums that carry on from an earlier result, which the JDK's cannot be told to do. */
final class Checksums {
  private static final int ADLER_MODULUS = 65_521;
  private static final int CRC_POLYNOMIAL = 0xEDB88320;

  private Checksums() {}

  static long adler32(BytesValue data, int start) {
    Adler32 fresh = new Adler32();
    fresh.update(data.array(), 0, data.length());
    // A fresh checksum starts with sums of 1 and 0. Both are linear in where they start.
    long extra = (start & 0xFFFF) - 1L;
    long low = (fresh.getValue() & 0xFFFF) + extra;
    long high = (fresh.getValue() >> 16) + (start >>> 16) + extra * data.length();
    return (long) Math.floorMod(high, ADLER_MODULUS) << 16 | Math.floorMod(low, ADLER_MODULUS);
  }

  static long crc32(BytesValue data, int start) {
    CRC32 crc = new CRC32();
    if (start != 0) {
      // Running the register backwards gives the four bytes whose checksum is the start value.
      int register = ~start;
      for (int i = 0; i < Integer.SIZE; i++) {
        register = register < 0 ? (register ^ CRC_POLYNOMIAL) << 1 | 1 : register << 1;
      }
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        crc.update(~register >> shift);
      }
    }
    crc.update(data.array(), 0, data.length());
    return crc.getValue();
  }
}
