package org.piniontcl.tls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/** {@code tls::socket}, and its defaults. */
final class SocketCommands {
  private static final String SOCKET_COMMAND = "::tls::socketCmd";
  private static final String ACCEPT = "::tls::Accept";
  private static final Set<String> SOCKET_OPTIONS =
      Set.of("-async", "-backlog", "-myaddr", "-myport", "-reuseaddr", "-reuseport", "-server");

  private final ChannelCommands channels;
  private final Map<String, Value> defaults = new LinkedHashMap<>();

  SocketCommands(ChannelCommands channels) {
    this.channels = channels;
  }

  static void setDefaultSocketCommand(Interp interp) throws TclException {
    if (!interp.hasVariable(SOCKET_COMMAND)) {
      interp.setVariable(SOCKET_COMMAND, Value.of("::socket"));
    }
  }

  @TclCommand(value = "::tls::init", help = "Replaces the default options of tls::socket")
  List<Value> init(Words words) throws TclException {
    Map<String, Value> options = new LinkedHashMap<>();
    if (parseOptions(words, options) < words.size()) {
      throw words.wrongArgs(1, "?-option value ...?");
    }
    Settings.of(tlsOptions(options));
    defaults.clear();
    defaults.putAll(options);
    return words.from(1);
  }

  @TclCommand(value = "::tls::socket", help = "Opens a TCP connection or server that uses TLS")
  Step socket(Interp interp, Words words) throws TclException {
    Map<String, Value> options = new LinkedHashMap<>(defaults);
    List<Value> address = words.from(parseOptions(words, options));
    Value callback = options.get("-server");
    if (address.size() != (callback == null ? 2 : 1)) {
      throw words.wrongArgs(
          1, callback == null ? "?options? host port" : "-server command ?options? port");
    }
    List<Value> tlsOptions = tlsOptions(options);
    if (callback != null) {
      Collections.addAll(tlsOptions, Value.of("-server"), Value.of(true));
      // A fault in a file should show now, and not when the first client comes.
      channels.check(interp, Settings.of(tlsOptions));
      options.put("-server", Value.list(Value.of(ACCEPT), Value.list(tlsOptions), callback));
      return Step.invoke(socketCall(interp, options, address));
    }
    Settings settings = Settings.of(tlsOptions);
    return Step.invoke(socketCall(interp, options, address))
        .then(
            (same, opened) ->
                opened.isOk() ? secure(same, opened.value(), settings, address) : opened);
  }

  private Value secure(Interp interp, Value socket, Settings settings, List<Value> address)
      throws TclException {
    try {
      channels.secure(interp, socket.toString(), settings, Peer.of(address.get(0), address.get(1)));
      return socket;
    } catch (TclException failure) {
      interp.run(Step.invoke(List.of(Value.of("::close"), socket)));
      throw failure;
    }
  }

  /** The callback of a server's socket. */
  @TclCommand(ACCEPT)
  Step accept(
      Interp interp, List<Value> options, Value callback, Value socket, Value host, Value port)
      throws TclException {
    channels.secure(interp, socket.toString(), Settings.of(options), Peer.UNKNOWN);
    return Step.eval(Value.of(callback + " " + Value.list(socket, host, port)));
  }

  /** Gives the position of the first word that is no option. */
  private static int parseOptions(Words words, Map<String, Value> options) throws TclException {
    int next = 1;
    while (next < words.size() && words.get(next).toString().startsWith("-")) {
      String option = words.get(next++).toString();
      if (option.equals("-async")) {
        options.put(option, Value.empty());
      } else if (next == words.size()) {
        throw Settings.noValue(option);
      } else {
        options.put(option, words.get(next++));
      }
    }
    return next;
  }

  private static List<Value> tlsOptions(Map<String, Value> options) {
    List<Value> words = new ArrayList<>();
    options.forEach(
        (option, value) -> {
          if (!SOCKET_OPTIONS.contains(option)) {
            Collections.addAll(words, Value.of(option), value);
          }
        });
    return words;
  }

  private static List<Value> socketCall(
      Interp interp, Map<String, Value> options, List<Value> address) throws TclException {
    List<Value> words = new ArrayList<>(interp.getVariable(SOCKET_COMMAND).asList());
    options.forEach(
        (option, value) -> {
          if (option.equals("-async")) {
            words.add(Value.of(option));
          } else if (SOCKET_OPTIONS.contains(option)) {
            Collections.addAll(words, Value.of(option), value);
          }
        });
    words.addAll(address);
    return words;
  }
}
