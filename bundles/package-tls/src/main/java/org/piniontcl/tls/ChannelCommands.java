package org.piniontcl.tls;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLEngine;
import org.piniontcl.api.Channel;
import org.piniontcl.api.Default;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Option;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** The commands that put TLS on one interpreter's channels, and ask about it. */
final class ChannelCommands {
  /**
   * The topmost layer of TLS on each channel that has one. A channel may close in another thread.
   */
  private final Map<String, SecureChannel> secured = new ConcurrentHashMap<>();

  @TclCommand(
      value = "::tls::import",
      usage = "channel ?options?",
      help = "Starts TLS on a channel")
  String importChannel(Interp interp, String channel, Value... options) throws TclException {
    secure(interp, channel, Settings.of(List.of(options)), Peer.UNKNOWN);
    return channel;
  }

  void secure(Interp interp, String name, Settings given, Peer dialled) throws TclException {
    Channel channel = interp.channel(name);
    Settings settings = withModel(interp, given);
    Callback callback = new Callback(interp, settings, name);
    Peer peer = settings.isServer() ? Peer.UNKNOWN : serverOf(interp, name, settings, dialled);
    SSLEngine engine = Engines.create(interp, settings, peer, callback);
    SecureChannel beneath = secured.get(name);
    Runnable forget = () -> secured.compute(name, (same, closing) -> beneath);
    SecureChannel layer =
        new SecureChannel(interp, channel, settings, new Session(engine, callback), forget);
    channel.push(layer);
    secured.put(name, layer);
    layer.start();
  }

  /** Throws what {@link #secure} would for these settings of a server. */
  void check(Interp interp, Settings given) throws TclException {
    Settings settings = withModel(interp, given);
    Engines.create(interp, settings, Peer.UNKNOWN, new Callback(interp, settings, ""));
  }

  private Settings withModel(Interp interp, Settings settings) throws TclException {
    Optional<Value> model = settings.value("-model");
    return model.isEmpty()
        ? settings
        : settings.modelledOn(find(interp, model.get().toString()).settings());
  }

  private static Peer serverOf(Interp interp, String channel, Settings settings, Peer dialled)
      throws TclException {
    Optional<Value> name = settings.value("-servername");
    if (name.isEmpty() && dialled.host().isEmpty()) {
      // Not -peername, which is whatever the owner of the address says.
      name = Tcl.channelOption(interp, channel, "-requestedhost");
    }
    Peer peer = name.map(dialled::named).orElse(dialled);
    if (peer.host().isEmpty() && settings.checksPeer()) {
      throw new TclException(
          "cannot tell which host \"" + channel + "\" leads to: give -servername, or -require 0",
          "TLS",
          "IMPORT",
          "SERVERNAME");
    }
    return peer;
  }

  @TclCommand(value = "::tls::unimport", help = "Ends TLS on a channel, which stays open")
  void unimport(Interp interp, String channel) throws TclException {
    find(interp, channel).leaveQuietly();
    Tcl.call(interp, "::chan", "pop", channel);
  }

  @TclCommand(value = "::tls::handshake", help = "Advances the handshake, and tells if it is over")
  boolean handshake(Interp interp, String channel) throws TclException {
    return find(interp, channel).handshake();
  }

  @TclCommand(
      value = "::tls::status",
      usage = "?-local? channel",
      help = "Describes a channel's cipher and certificate")
  Map<String, Value> status(Interp interp, @Option("-local") boolean local, String channel)
      throws TclException {
    return find(interp, channel)
        .session()
        .established()
        .map(s -> Status.of(s, local))
        .orElse(Map.of());
  }

  @TclCommand(value = "::tls::ciphers", help = "Lists the ciphers of a protocol")
  List<String> ciphers(String protocol, @Default("0") boolean verbose) throws TclException {
    return Ciphers.list(Protocols.named(protocol), Engines.defaults().getCipherSuites(), verbose);
  }

  @TclCommand(value = "::tls::version", help = "Names the library that does the cryptography")
  String version() throws TclException {
    return Engines.defaultContext().getProvider().getName() + " " + Runtime.version();
  }

  /** The manual's sample of a {@code -command}. It leaves every decision as it is. */
  @TclCommand("::tls::callback")
  void callback(Value... args) {}

  private SecureChannel find(Interp interp, String name) throws TclException {
    SecureChannel channel = secured.get(interp.channel(name).name());
    if (channel == null) {
      throw new TclException(
          "bad channel \"" + name + "\": not a TLS channel", "TLS", "CHANNEL", "INVALID");
    }
    return channel;
  }
}
