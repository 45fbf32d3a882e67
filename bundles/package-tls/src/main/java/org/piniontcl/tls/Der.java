package org.piniontcl.tls;

import java.io.ByteArrayOutputStream;
import java.security.PublicKey;
import java.util.Arrays;

/** As much of DER as it takes to give the JDK a key in one of OpenSSL's older forms. */
final class Der {
  private static final int OCTET_STRING = 0x04;
  private static final int SEQUENCE = 0x30;
  private static final int LONG_LENGTH = 0x80;
  private static final byte[] VERSION_ZERO = {0x02, 0x01, 0x00};

  private Der() {}

  /** A text may begin with "0" too, but not with a byte beyond ASCII after it. */
  static boolean beginsSequence(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == SEQUENCE && (bytes[1] & LONG_LENGTH) != 0;
  }

  /**
   * PKCS #8 is a key of PKCS #1 or SEC 1 after the name of its algorithm, which the public key has.
   */
  static byte[] toPkcs8(byte[] privateKey, PublicKey publicKey) {
    byte[] info = publicKey.getEncoded();
    int start = contentStart(info, 0);
    byte[] algorithm =
        Arrays.copyOfRange(info, start, contentStart(info, start) + length(info, start));
    return element(SEQUENCE, VERSION_ZERO, algorithm, element(OCTET_STRING, privateKey));
  }

  private static int contentStart(byte[] der, int at) {
    return at + 2 + Math.max(0, Byte.toUnsignedInt(der[at + 1]) - LONG_LENGTH);
  }

  private static int length(byte[] der, int at) {
    int length = (der[at + 1] & LONG_LENGTH) == 0 ? der[at + 1] : 0;
    for (int i = at + 2; i < contentStart(der, at); i++) {
      length = (length << Byte.SIZE) | Byte.toUnsignedInt(der[i]);
    }
    return length;
  }

  private static byte[] element(int tag, byte[]... contents) {
    int length = Arrays.stream(contents).mapToInt(content -> content.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    int bytes = Integer.BYTES - Integer.numberOfLeadingZeros(length | 1) / Byte.SIZE;
    if (length >= LONG_LENGTH) {
      out.write(LONG_LENGTH | bytes);
    }
    for (int i = bytes - 1; i >= 0; i--) {
      out.write(length >> (i * Byte.SIZE));
    }
    Arrays.stream(contents).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
