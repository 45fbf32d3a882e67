package org.piniontcl.commands.io.socket;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.io.chan.Usage;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.event.InterpEvents;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** {@code socket}. */
public final class SocketCommand {
  private static final String FAILURE = "couldn't open socket";
  private static final int DEFAULT_BACKLOG = 4096;

  @TclCommand(value = "socket", safe = false)
  String socket(InterpInternals interp, Words words) throws TclException {
    Map<String, Value> options = new HashMap<>();
    List<Value> rest = words.from(parseOptions(words, options));
    Value callback = options.get("-server");
    checkCombination(options, callback != null);
    if (rest.size() != (callback == null ? 2 : 1)) {
      throw usage(words);
    }
    ChannelTable table = ChannelTable.of(interp);
    table.events().loop().setCaller(interp);
    try {
      return callback == null
          ? table.create("sock", connect(table, rest, options), Direction.BOTH).name()
          : table
              .create("sock", listen(table, callback, rest.get(0), options), Direction.NEITHER)
              .name();
    } catch (IOException failure) {
      throw PosixError.error(FAILURE, failure);
    }
  }

  /** Gives the position of the first word that is no option. */
  private static int parseOptions(Words words, Map<String, Value> options) throws TclException {
    int next = 1;
    while (next < words.size() && words.get(next).toString().startsWith("-")) {
      String[] names = {
        "-async", "-backlog", "-myaddr", "-myport", "-reuseaddr", "-reuseport", "-server"
      };
      String option = names[Options.exactIndex(words.get(next++), "option", names)];
      if (option.equals("-async")) {
        options.put(option, Value.empty());
      } else if (next == words.size()) {
        throw new TclException("no argument given for " + option + " option");
      } else {
        options.put(option, words.get(next++));
      }
    }
    return next;
  }

  private static void checkCombination(Map<String, Value> options, boolean server)
      throws TclException {
    if (server && options.containsKey("-async")) {
      throw new TclException("cannot set -async option for server sockets");
    } else if (server && options.containsKey("-myport")) {
      throw new TclException("option -myport is not valid for servers");
    } else if (!server
        && !Collections.disjoint(
            options.keySet(), List.of("-backlog", "-reuseaddr", "-reuseport"))) {
      throw new TclException(
          "options -backlog, -reuseaddr, and -reuseport are only valid for servers");
    }
  }

  private static TclException usage(Words words) {
    return Usage.either(
        words,
        "?-async? ?-myaddr addr? ?-myport myport? host port",
        "-server command ?-backlog count? ?-myaddr addr? ?-reuseaddr boolean?"
            + " ?-reuseport boolean? port");
  }

  private static Device connect(ChannelTable table, List<Value> peer, Map<String, Value> options)
      throws IOException, TclException {
    Value myPort = options.get("-myport");
    InetSocketAddress from =
        myPort == null && !options.containsKey("-myaddr")
            ? null
            : localAddresses(options, myPort == null ? 0 : Addresses.port(myPort)).get(0);
    List<InetSocketAddress> addresses =
        Addresses.resolve(peer.get(0).toString(), Addresses.port(peer.get(1)));
    InterpEvents events = table.events();
    SocketDevice device = new SocketDevice(events.interp(), events.loop(), SocketChannel.open());
    try {
      device.connect(peer.get(0), addresses, from);
      if (!options.containsKey("-async")) {
        device.awaitConnection();
      }
      return device;
    } catch (IOException | TclException failure) {
      device.close();
      throw failure;
    }
  }

  private static Device listen(
      ChannelTable table, Value callback, Value portWord, Map<String, Value> options)
      throws IOException, TclException {
    ServerDevice.Settings settings =
        new ServerDevice.Settings(
            options.getOrDefault("-backlog", Value.of(DEFAULT_BACKLOG)).asInt(),
            options.getOrDefault("-reuseaddr", Value.of(true)).asBoolean(),
            options.getOrDefault("-reuseport", Value.of(false)).asBoolean());
    int port;
    try {
      port = Addresses.port(portWord);
    } catch (TclException bad) {
      throw new TclException(Value.of(FAILURE + ": invalid port number"), bad.errorCode());
    }
    ServerDevice device = new ServerDevice(table, callback);
    device.listen(localAddresses(options, port), settings);
    return device;
  }

  private static List<InetSocketAddress> localAddresses(Map<String, Value> options, int port)
      throws TclException {
    Value host = options.get("-myaddr");
    return host == null
        ? List.of(new InetSocketAddress(port))
        : Addresses.resolve(host.toString(), port);
  }
}
