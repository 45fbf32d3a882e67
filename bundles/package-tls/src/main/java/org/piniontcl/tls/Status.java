package org.piniontcl.tls;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.security.auth.x500.X500Principal;
import org.piniontcl.api.Value;

/** The dictionaries that describe a session and a certificate. */
final class Status {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("MMM ppd HH:mm:ss yyyy 'GMT'", Locale.US)
          .withZone(ZoneOffset.UTC);
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Map<String, String> ATTRIBUTE_NAMES =
      Map.of("1.2.840.113549.1.9.1", "emailAddress");
  private static final int PEM_WIDTH = 64;

  private Status() {}

  static Map<String, Value> of(SSLSession session, boolean local) {
    Map<String, Value> status = new LinkedHashMap<>();
    Certificate[] chain = local ? session.getLocalCertificates() : peerCertificates(session);
    if (chain != null && chain.length > 0 && chain[0] instanceof X509Certificate certificate) {
      status.putAll(of(certificate));
    }
    status.put("sbits", Value.of(Ciphers.keyBits(session.getCipherSuite())));
    status.put("cipher", Value.of(Ciphers.name(session.getCipherSuite())));
    status.put("version", Value.of(session.getProtocol()));
    return status;
  }

  private static Certificate[] peerCertificates(SSLSession session) {
    try {
      return session.getPeerCertificates();
    } catch (SSLPeerUnverifiedException sentNone) {
      return new Certificate[0];
    }
  }

  static Map<String, Value> of(X509Certificate certificate) {
    Map<String, Value> status = new LinkedHashMap<>();
    try {
      byte[] der = certificate.getEncoded();
      String serial = certificate.getSerialNumber().abs().toString(16).toUpperCase(Locale.ROOT);
      status.put("sha1_hash", digest("SHA-1", der));
      status.put("sha256_hash", digest("SHA-256", der));
      status.put("subject", name(certificate.getSubjectX500Principal()));
      status.put("issuer", name(certificate.getIssuerX500Principal()));
      status.put("notBefore", date(certificate.getNotBefore().toInstant()));
      status.put("notAfter", date(certificate.getNotAfter().toInstant()));
      status.put("serial", Value.of("0".repeat(serial.length() % 2) + serial));
      status.put("certificate", pem(der));
    } catch (GeneralSecurityException impossible) {
      throw new IllegalStateException("every JVM can encode and digest a certificate", impossible);
    }
    return status;
  }

  private static Value digest(String algorithm, byte[] der) throws GeneralSecurityException {
    return Value.of(HEX.formatHex(MessageDigest.getInstance(algorithm).digest(der)));
  }

  private static Value name(X500Principal principal) {
    return Value.of(principal.getName(X500Principal.RFC2253, ATTRIBUTE_NAMES));
  }

  private static Value date(Instant instant) {
    return Value.of(DATE.format(instant));
  }

  private static Value pem(byte[] der) {
    String lines =
        Base64.getMimeEncoder(PEM_WIDTH, "\n".getBytes(StandardCharsets.US_ASCII))
            .encodeToString(der);
    return Value.of("-----BEGIN CERTIFICATE-----\n" + lines + "\n-----END CERTIFICATE-----\n");
  }
}
