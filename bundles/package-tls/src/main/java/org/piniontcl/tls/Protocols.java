package org.piniontcl.tls;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.TclException;

/** The versions of the protocol. A script can turn one off, but not on if the JVM forbids it. */
final class Protocols {
  private static final Map<String, String> JAVA_NAMES =
      Map.of(
          "ssl2",
          "SSLv2Hello",
          "ssl3",
          "SSLv3",
          "tls1",
          "TLSv1",
          "tls1.1",
          "TLSv1.1",
          "tls1.2",
          "TLSv1.2",
          "tls1.3",
          "TLSv1.3");

  private Protocols() {}

  static String[] allowed(String[] enabled, Settings settings) throws TclException {
    List<String> allowed = new ArrayList<>(List.of(enabled));
    JAVA_NAMES.forEach(
        (name, javaName) -> {
          if (!settings.flag("-" + name, name.startsWith("tls"))) {
            allowed.remove(javaName);
          }
        });
    if (allowed.isEmpty()) {
      throw new TclException(
          "no valid protocol selected: the JVM allows " + String.join(" and ", enabled),
          "TLS",
          "IMPORT",
          "PROTOCOL");
    }
    return allowed.toArray(String[]::new);
  }

  /** Java's name for a version of TLS. */
  static String named(String name) throws TclException {
    String javaName = JAVA_NAMES.get(name);
    if (javaName == null) {
      throw new TclException(
          "bad protocol \"" + name + "\": must be ssl2, ssl3, tls1, tls1.1, tls1.2, or tls1.3",
          "TCL",
          "LOOKUP",
          "INDEX",
          "protocol",
          name);
    } else if (name.startsWith("ssl")) {
      throw new TclException("protocol not supported", "TLS", "PROTOCOL");
    }
    return javaName;
  }
}
