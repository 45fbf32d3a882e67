package org.piniontcl.tls;

import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManager;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Makes the {@link SSLEngine} that a script's options describe. */
final class Engines {
  private Engines() {}

  static SSLEngine create(Interp interp, Settings settings, Peer peer, Callback callback)
      throws TclException {
    SSLContext context = context(interp, settings, callback);
    SSLEngine engine =
        peer.host().isEmpty()
            ? context.createSSLEngine()
            : context.createSSLEngine(peer.host(), peer.port());
    engine.setUseClientMode(!settings.isServer());
    SSLParameters parameters = engine.getSSLParameters();
    parameters.setProtocols(Protocols.allowed(parameters.getProtocols(), settings));
    Optional<Value> ciphers = settings.value("-cipher");
    if (ciphers.isPresent()) {
      parameters.setCipherSuites(
          Ciphers.select(parameters.getCipherSuites(), ciphers.get().toString()));
    }
    if (!settings.isServer()) {
      parameters.setEndpointIdentificationAlgorithm(peer.host().isEmpty() ? null : "HTTPS");
      parameters.setServerNames(serverNames(settings, peer));
    } else if (settings.flag("-require", false)) {
      parameters.setNeedClientAuth(true);
    } else {
      parameters.setWantClientAuth(settings.asksForClientCertificate());
    }
    engine.setSSLParameters(parameters);
    return engine;
  }

  private static List<SNIServerName> serverNames(Settings settings, Peer peer) {
    if (!peer.hasName()
        || !(settings.hasAny("-servername") || settings.flag("-autoservername", true))) {
      return List.of();
    }
    try {
      return List.of(new SNIHostName(peer.host()));
    } catch (IllegalArgumentException notAllowedThere) {
      return List.of();
    }
  }

  /** Where the script has no say in certificates, the JVM's own choices hold, or an embedder's. */
  private static SSLContext context(Interp interp, Settings settings, Callback callback)
      throws TclException {
    if (settings.checksPeer()
        && !settings.hasAny(
            "-cadir", "-cafile", "-cert", "-certfile", "-command", "-key", "-keyfile")) {
      return defaultContext();
    }
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      KeyManager[] identity = Identity.load(interp, settings).stream().toArray(KeyManager[]::new);
      context.init(identity, new TrustManager[] {PeerCheck.load(interp, settings, callback)}, null);
      return context;
    } catch (GeneralSecurityException failure) {
      throw cannotSetUp(failure);
    }
  }

  static SSLContext defaultContext() throws TclException {
    try {
      return SSLContext.getDefault();
    } catch (GeneralSecurityException failure) {
      throw cannotSetUp(failure);
    }
  }

  static SSLParameters defaults() throws TclException {
    return defaultContext().getDefaultSSLParameters();
  }

  private static TclException cannotSetUp(GeneralSecurityException failure) {
    return new TclException("cannot set up TLS: " + Faults.reason(failure), "TLS", "IMPORT");
  }
}
