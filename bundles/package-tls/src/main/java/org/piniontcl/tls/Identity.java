package org.piniontcl.tls;

import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyException;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.X509ExtendedKeyManager;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** The script's own certificate and key. It is shown whichever issuers the peer asks for. */
final class Identity extends X509ExtendedKeyManager {
  private static final String ALIAS = "own";

  private final List<X509Certificate> chain;
  private final PrivateKey key;

  private Identity(List<X509Certificate> chain, PrivateKey key) {
    this.chain = chain;
    this.key = key;
  }

  static Optional<Identity> load(Interp interp, Settings settings) throws TclException {
    Optional<String> certificate = firstGiven(settings, "-certfile", "-cert");
    Optional<String> key = firstGiven(settings, "-keyfile", "-key", "-certfile", "-cert");
    if (key.isEmpty()) {
      return Optional.empty();
    } else if (certificate.isEmpty()) {
      throw Faults.unusable(key.get(), "there is no -certfile or -cert");
    }
    String option = certificate.get();
    try {
      List<X509Certificate> chain = Pem.certificatesOf(bytes(interp, settings, option));
      if (chain.isEmpty()) {
        throw new CertificateException("it holds no certificate");
      }
      option = key.get();
      byte[] file = bytes(interp, settings, option);
      PrivateKey privateKey =
          PrivateKeys.read(file, chain.get(0).getPublicKey(), () -> password(interp, settings));
      return Optional.of(new Identity(chain, privateKey));
    } catch (GeneralSecurityException failure) {
      String file =
          option.endsWith("file") ? " \"" + settings.value(option).orElseThrow() + "\"" : "";
      throw Faults.unusable(option + file, Faults.reason(failure));
    }
  }

  private static Optional<String> firstGiven(Settings settings, String... options) {
    return List.of(options).stream().filter(settings::hasAny).findFirst();
  }

  private static byte[] bytes(Interp interp, Settings settings, String option) throws TclException {
    Value value = settings.value(option).orElseThrow();
    return option.endsWith("file") ? Tcl.readFile(interp, value.toString()) : value.asBytes();
  }

  private static String password(Interp interp, Settings settings)
      throws TclException, KeyException {
    String usual = "::tls::password";
    if (!settings.hasAny("-password") && interp.findCommand(usual).isEmpty()) {
      throw new KeyException("it is encrypted, and there is no -password");
    }
    return interp
        .eval(settings.value("-password").orElse(Value.of(usual)), EvalFlag.GLOBAL)
        .toString();
  }

  private @Nullable String aliasFor(String... keyTypes) {
    return List.of(keyTypes).contains(chain.get(0).getPublicKey().getAlgorithm()) ? ALIAS : null;
  }

  @Override
  public @Nullable String chooseEngineClientAlias(
      String[] keyTypes, Principal[] issuers, SSLEngine engine) {
    return aliasFor(keyTypes);
  }

  @Override
  public @Nullable String chooseEngineServerAlias(
      String keyType, Principal[] issuers, SSLEngine engine) {
    return aliasFor(keyType);
  }

  @Override
  public @Nullable String chooseClientAlias(String[] keyTypes, Principal[] issuers, Socket socket) {
    return aliasFor(keyTypes);
  }

  @Override
  public @Nullable String chooseServerAlias(String keyType, Principal[] issuers, Socket socket) {
    return aliasFor(keyType);
  }

  @Override
  public String[] getClientAliases(String keyType, Principal[] issuers) {
    return new String[] {ALIAS};
  }

  @Override
  public String[] getServerAliases(String keyType, Principal[] issuers) {
    return new String[] {ALIAS};
  }

  @Override
  public X509Certificate[] getCertificateChain(String alias) {
    return chain.toArray(X509Certificate[]::new);
  }

  @Override
  public PrivateKey getPrivateKey(String alias) {
    return key;
  }
}
