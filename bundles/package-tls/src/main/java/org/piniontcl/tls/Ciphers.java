package org.piniontcl.tls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.piniontcl.api.TclException;

/** Cipher suites, by the names and in the lists that scripts know from OpenSSL. */
final class Ciphers {
  /** The words that stand for all that the JVM allows, as it allows nothing weak. */
  private static final Set<String> EVERYTHING =
      Set.of("ALL", "DEFAULT", "HIGH", "SSLv3", "TLSv1", "TLSv1.0", "TLSv1.2");

  /** For other words, a part of the Java name. */
  private static final Map<String, String> PARTS =
      Map.ofEntries(
          Map.entry("AES", "_AES_"),
          Map.entry("AESGCM", "_GCM_"),
          Map.entry("DH", "_DHE_"),
          Map.entry("ECDH", "_ECDHE_"),
          Map.entry("EDH", "_DHE_"),
          Map.entry("EECDH", "_ECDHE_"),
          Map.entry("RSA", "TLS_RSA_"),
          Map.entry("aECDSA", "_ECDSA_"),
          Map.entry("aRSA", "_RSA_"),
          Map.entry("kDHE", "_DHE_"),
          Map.entry("kECDHE", "_ECDHE_"),
          Map.entry("kRSA", "TLS_RSA_"));

  private Ciphers() {}

  static String name(String suite) {
    if (isForTls13(suite)) {
      return suite;
    }
    return suite
        .replaceFirst("^(TLS|SSL)_(RSA_WITH_)?", "")
        .replaceAll("WITH_|CBC_|(?<=AES)_|(?<=POLY1305)_SHA256", "")
        .replace('_', '-');
  }

  static int keyBits(String suite) {
    return suite.contains("_128_") ? 128 : 256;
  }

  private static boolean isForTls13(String suite) {
    return !suite.contains("_WITH_");
  }

  static List<String> list(String protocol, String[] suites, boolean verbose) {
    return Arrays.stream(suites)
        .filter(
            suite -> !suite.endsWith("_SCSV") && isForTls13(suite) == protocol.equals("TLSv1.3"))
        .map(suite -> verbose ? name(suite) + " " + protocol + " " + suite : name(suite))
        .toList();
  }

  /** The suites that a {@code -cipher} leaves. As in OpenSSL, it has no say in TLS 1.3. */
  static String[] select(String[] enabled, String list) throws TclException {
    Set<String> chosen = new LinkedHashSet<>();
    List<String> banned = new ArrayList<>();
    for (String item : list.split("[:, ]+", -1)) {
      String words = item.replaceFirst("^[-+!]", "").replaceFirst("@.*", "");
      List<String> suites = Arrays.stream(enabled).filter(suite -> matches(suite, words)).toList();
      if (item.startsWith("!")) {
        banned.addAll(suites);
      } else if (item.startsWith("-")) {
        suites.forEach(chosen::remove);
      } else if (!item.startsWith("+")) {
        chosen.addAll(suites);
      }
    }
    banned.forEach(chosen::remove);
    if (chosen.isEmpty()) {
      throw new TclException(
          "no cipher that the JVM allows matches \"" + list + "\"", "TLS", "IMPORT", "CIPHER");
    }
    Set<String> all =
        new LinkedHashSet<>(Arrays.stream(enabled).filter(Ciphers::isForTls13).toList());
    all.addAll(chosen);
    return all.toArray(String[]::new);
  }

  private static boolean matches(String suite, String words) {
    return Arrays.stream(words.split("\\+", -1)).allMatch(word -> has(suite, word));
  }

  private static boolean has(String suite, String word) {
    String part = PARTS.get(word);
    if (part != null) {
      return suite.contains(part);
    }
    return EVERYTHING.contains(word)
        || word.equals(suite)
        || word.equals(name(suite))
        || List.of(name(suite).split("-", -1)).contains(word.equals("SHA1") ? "SHA" : word);
  }
}
