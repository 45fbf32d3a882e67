package org.piniontcl.tls;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Has the JDK check the peer's certificate and name, and gives the script the last word. */
final class PeerCheck extends X509ExtendedTrustManager {
  private final X509ExtendedTrustManager checks;
  private final List<X509Certificate> authorities;

  /** Whether a certificate that fails the checks is refused, unless the callback accepts it. */
  private final boolean mustPass;

  private final Callback callback;

  private interface Check {
    void run() throws CertificateException;
  }

  private PeerCheck(List<X509Certificate> authorities, boolean mustPass, Callback callback)
      throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(authorities.isEmpty() ? null : storeOf(authorities));
    this.checks = (X509ExtendedTrustManager) factory.getTrustManagers()[0];
    this.authorities = authorities;
    this.mustPass = mustPass;
    this.callback = callback;
  }

  /** It trusts the authorities that the script names, or else those of the JVM. */
  static PeerCheck load(Interp interp, Settings settings, Callback callback)
      throws GeneralSecurityException, TclException {
    List<X509Certificate> authorities = new ArrayList<>();
    for (String option : List.of("-cafile", "-cadir")) {
      if (settings.hasAny(option)) {
        authorities.addAll(read(interp, option, settings.value(option).orElseThrow()));
      }
    }
    return new PeerCheck(authorities, settings.checksPeer(), callback);
  }

  private static List<X509Certificate> read(Interp interp, String option, Value path)
      throws TclException {
    boolean isFolder = option.equals("-cadir");
    List<X509Certificate> found = new ArrayList<>();
    String reason = "it holds no certificate";
    for (Value file : isFolder ? Tcl.filesIn(interp, path.toString()) : List.of(path)) {
      try {
        found.addAll(Pem.certificatesOf(Tcl.readFile(interp, file.toString())));
      } catch (CertificateException damaged) {
        reason = Faults.reason(damaged);
      }
    }
    if (found.isEmpty()) {
      throw Faults.unusable(option + " \"" + path + "\"", reason);
    }
    return found;
  }

  private static KeyStore storeOf(List<X509Certificate> certificates)
      throws GeneralSecurityException {
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    try {
      store.load(null, null);
    } catch (IOException impossible) {
      throw new GeneralSecurityException(impossible);
    }
    for (X509Certificate certificate : certificates) {
      store.setCertificateEntry(Integer.toString(store.size()), certificate);
    }
    return store;
  }

  private void decide(X509Certificate[] chain, Check check) throws CertificateException {
    String fault = faultOf(chain, check);
    // The JDK does not say where a chain fails, so no certificate of it is called valid.
    for (int depth = chain.length - 1; depth >= 0; depth--) {
      if (!callback.accepts(depth, chain[depth], fault, fault == null || !mustPass)) {
        throw new CertificateException(
            Objects.requireNonNullElse(fault, "the -command refused it"));
      }
    }
  }

  private static @Nullable String faultOf(X509Certificate[] chain, Check check) {
    try {
      check.run();
      // The JDK leaves this out for a certificate that is itself among the trusted.
      chain[0].checkValidity();
      return null;
    } catch (CertificateException fault) {
      return Faults.reason(fault);
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    decide(chain, () -> checks.checkServerTrusted(chain, type, engine));
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    checks.checkServerTrusted(chain, type, socket);
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
    checks.checkServerTrusted(chain, type);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    decide(chain, () -> checks.checkClientTrusted(chain, type, engine));
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    checks.checkClientTrusted(chain, type, socket);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
    checks.checkClientTrusted(chain, type);
  }

  /** What a server tells clients that it trusts. The JVM's own list would be too long to send. */
  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return mustPass ? authorities.toArray(X509Certificate[]::new) : new X509Certificate[0];
  }
}
