package org.piniontcl.commands.io.socket;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.spi.interp.InterpInternals;

/** Socket addresses as Tcl reads and shows them. */
final class Addresses {
  private static final int MAX_PORT = 0xFFFF;
  private static final Path SERVICES = Path.of("/etc/services");

  private Addresses() {}

  /** A port by its number or the name of its service. */
  static int port(Value word) throws TclException {
    int service = Numbers.parse(word) == null ? service(word.toString()) : -1;
    int port = service >= 0 ? service : word.asInt();
    if (port > MAX_PORT) {
      throw new TclException("couldn't open socket: port number too high");
    }
    return port & MAX_PORT;
  }

  private static int service(String name) {
    try {
      for (String line : Files.readAllLines(SERVICES, StandardCharsets.ISO_8859_1)) {
        List<String> fields = List.of(line.replaceFirst("#.*", "").split("\\s+", -1));
        if (fields.size() > 1
            && fields.get(1).matches("\\d{1,5}/tcp")
            && !name.isEmpty()
            && fields.contains(name)) {
          return Integer.parseInt(fields.get(1).replace("/tcp", ""));
        }
      }
    } catch (IOException noList) {
      // Then no service has a name.
    }
    return -1;
  }

  static List<InetSocketAddress> resolve(String host, int port) throws TclException {
    try {
      return Arrays.stream(InetAddress.getAllByName(host))
          .map(address -> new InetSocketAddress(address, port))
          .toList();
    } catch (UnknownHostException unknown) {
      throw new TclException("couldn't open socket: Name or service not known");
    }
  }

  /** The address, the host's name and the port. */
  static List<Value> describe(InterpInternals interp, InetSocketAddress socket) {
    InetAddress address = socket.getAddress();
    String numeric = numeric(address);
    boolean lookUp =
        !address.isAnyLocalAddress()
            && interp.globalFrame().variable("::tcl::unsupported::noReverseDNS").peek() == null;
    String name = lookUp ? address.getCanonicalHostName() : numeric;
    return List.of(
        Value.of(numeric),
        Value.of(name.equals(address.getHostAddress()) ? numeric : name),
        Value.of(socket.getPort()));
  }

  /** The usual short form, in which {@code ::} stands for the longest run of zeros. */
  static String numeric(InetAddress address) {
    String text = ":" + address.getHostAddress() + ":";
    for (int zeros = 8; zeros >= 2; zeros--) {
      String run = ":0".repeat(zeros) + ":";
      int at = text.indexOf(run);
      if (at >= 0) {
        String head = text.substring(Math.min(1, at), at);
        String tail = text.substring(at + run.length());
        return head + "::" + tail.substring(0, Math.max(0, tail.length() - 1));
      }
    }
    return address.getHostAddress();
  }
}
