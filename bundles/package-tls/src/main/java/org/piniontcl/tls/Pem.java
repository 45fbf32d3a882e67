package org.piniontcl.tls;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One block of a PEM file.
 *
 * @param label what it says that it holds, such as {@code CERTIFICATE}
 * @param text what stands between its first line and its last
 */
record Pem(String label, String text) {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);

  static List<Pem> blocksOf(byte[] file) {
    return BLOCK
        .matcher(new String(file, StandardCharsets.ISO_8859_1))
        .results()
        .map(block -> new Pem(block.group(1), block.group(2)))
        .toList();
  }

  /** The certificates in a PEM file, which may hold keys too, or the one in a DER file. */
  static List<X509Certificate> certificatesOf(byte[] file) throws CertificateException {
    if (Der.beginsSequence(file)) {
      return List.of(certificate(file));
    }
    List<X509Certificate> certificates = new ArrayList<>();
    for (Pem block : blocksOf(file)) {
      if (block.label.endsWith("CERTIFICATE")) {
        certificates.add(certificate(block.der()));
      }
    }
    return certificates;
  }

  private static X509Certificate certificate(byte[] der) throws CertificateException {
    return (X509Certificate)
        CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der));
  }

  byte[] der() throws CertificateException {
    try {
      return Base64.getMimeDecoder().decode(text);
    } catch (IllegalArgumentException damaged) {
      throw new CertificateException("its " + label + " is damaged");
    }
  }
}
