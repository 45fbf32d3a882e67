package org.piniontcl.tls;

import java.util.Objects;
import org.piniontcl.api.TclException;

/** Words the JDK's failures for a script. */
final class Faults {
  private Faults() {}

  /** The message of the first cause, as the others repeat it after the names of Java classes. */
  static String reason(Throwable failure) {
    String message = "unknown reason";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      message = Objects.requireNonNullElse(cause.getMessage(), message);
    }
    return message;
  }

  /** The error for a certificate or key that is of no use. */
  static TclException unusable(String what, String reason) {
    return new TclException(
        "unable to use " + what + ": " + reason, "TLS", "IMPORT", "CERTIFICATE");
  }
}
