package org.piniontcl.commands.io.socket;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.event.EventSource;
import org.piniontcl.commands.io.event.InterpEvents;
import org.piniontcl.commands.io.event.Readiness;
import org.piniontcl.spi.host.PosixError;

/** Listening sockets, one for each local address, and the callback for their connections. */
final class ServerDevice implements Device, EventSource {
  /** What the script asked of the sockets. */
  record Settings(int backlog, boolean reuseAddress, boolean reusePort) {}

  private record Listener(ServerSocketChannel socket, Readiness readiness) {}

  /** How long to leave a connection waiting when it cannot be accepted, for lack of descriptors. */
  private static final long RETRY_MILLIS = 100;

  private final ChannelTable table;
  private final InterpEvents events;
  private final Value callback;
  private final List<Listener> listeners = new ArrayList<>();
  private boolean keepAlive;
  private boolean noDelay;

  ServerDevice(ChannelTable table, Value callback) {
    this.table = table;
    this.events = table.events();
    this.callback = callback;
  }

  /** Listens on those of the addresses that it can, all with one port; there must be one. */
  void listen(List<InetSocketAddress> addresses, Settings settings) throws IOException {
    IOException failure = PosixError.EADDRNOTAVAIL.exception();
    for (InetSocketAddress address : addresses) {
      int port = listeners.isEmpty() ? address.getPort() : localAddress(listeners.get(0)).getPort();
      try {
        listeners.add(open(new InetSocketAddress(address.getAddress(), port), settings));
      } catch (IOException refusal) {
        failure = refusal;
      }
    }
    if (listeners.isEmpty()) {
      throw failure;
    }
    events.loop().add(this);
  }

  private Listener open(InetSocketAddress address, Settings settings) throws IOException {
    ServerSocketChannel socket = ServerSocketChannel.open();
    try {
      socket.setOption(StandardSocketOptions.SO_REUSEADDR, settings.reuseAddress());
      if (settings.reusePort()) {
        socket.setOption(StandardSocketOptions.SO_REUSEPORT, true);
      }
      socket.bind(address, settings.backlog()).configureBlocking(false);
      Readiness readiness = new Readiness(events.loop(), socket);
      readiness.watch(SelectionKey.OP_ACCEPT);
      return new Listener(socket, readiness);
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException failure) {
      socket.close();
      throw failure instanceof IOException io ? io : PosixError.ENOTSUP.exception();
    }
  }

  private static InetSocketAddress localAddress(Listener listener) throws IOException {
    return (InetSocketAddress) listener.socket().getLocalAddress();
  }

  @Override
  public boolean isReady() {
    return listeners.stream().anyMatch(each -> each.readiness().isReady(SelectionKey.OP_ACCEPT));
  }

  @Override
  public boolean isReady(Direction side) {
    return false;
  }

  @Override
  public void dispatch() throws TclException {
    for (Listener listener : listeners) {
      try {
        SocketChannel socket = listener.socket().accept();
        if (socket != null) {
          welcome(socket);
          return;
        }
      } catch (IOException failure) {
        rest(listener);
      }
      listener.readiness().forget(SelectionKey.OP_ACCEPT);
    }
  }

  private void rest(Listener listener) {
    watchQuietly(listener, 0);
    events.loop().after(RETRY_MILLIS, () -> watchQuietly(listener, SelectionKey.OP_ACCEPT));
  }

  private static void watchQuietly(Listener listener, int operations) {
    try {
      listener.readiness().watch(operations);
    } catch (IOException closed) {
      // The selector was open when the socket was made, so the socket must have been closed.
    }
  }

  private void welcome(SocketChannel socket) throws IOException, TclException {
    if (events.interp().isClosed()) {
      socket.close();
      return;
    }
    socket.setOption(StandardSocketOptions.SO_KEEPALIVE, keepAlive);
    socket.setOption(StandardSocketOptions.TCP_NODELAY, noDelay);
    InetSocketAddress peer = (InetSocketAddress) socket.getRemoteAddress();
    Device device = new SocketDevice(events.interp(), events.loop(), socket);
    Channel channel = table.create("sock", device, Direction.BOTH);
    Value arguments =
        Value.list(
            Value.of(channel.name()),
            Value.of(Addresses.numeric(peer.getAddress())),
            Value.of(peer.getPort()));
    if (!events.call(Step.eval(Value.concat(List.of(callback, arguments))), null)) {
      try {
        table.close(channel);
      } catch (TclException failure) {
        // The callback's own error is being reported.
      }
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    throw PosixError.ENOTCONN.exception();
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException {
    throw PosixError.ENOTCONN.exception();
  }

  @Override
  public void close() throws IOException {
    events.loop().remove(this);
    for (Listener listener : listeners) {
      listener.socket().close();
      listener.readiness().release();
    }
  }

  @Override
  public List<String> optionNames(boolean settable) {
    return SocketOptions.names(settable);
  }

  @Override
  public List<Value> options() throws TclException {
    return SocketOptions.list(this, List.of("-sockname", "-keepalive", "-nodelay"));
  }

  @Override
  public @Nullable Value option(String name) throws TclException {
    return switch (SocketOptions.expand(name)) {
      case "-connecting" -> Value.of(false);
      case "-error" -> Value.empty();
      case "-keepalive" -> Value.of(keepAlive);
      case "-nodelay" -> Value.of(noDelay);
      case "-peername" -> throw SocketOptions.noPeer();
      case "-sockname" -> socketNames();
      default -> null;
    };
  }

  private Value socketNames() throws TclException {
    List<Value> names = new ArrayList<>();
    try {
      for (Listener listener : listeners) {
        InetSocketAddress address = localAddress(listener);
        if (address.getAddress() instanceof Inet6Address inet && inet.isAnyLocalAddress()) {
          // This one socket serves both families.
          names.addAll(
              Addresses.describe(
                  events.interp(), new InetSocketAddress("0.0.0.0", address.getPort())));
        }
        names.addAll(Addresses.describe(events.interp(), address));
      }
    } catch (IOException failure) {
      throw PosixError.error("can't get sockname", failure);
    }
    return Value.list(names);
  }

  @Override
  public boolean setOption(String name, Value value) throws TclException {
    switch (SocketOptions.expand(name)) {
      case "-keepalive" -> keepAlive = value.asBoolean();
      case "-nodelay" -> noDelay = value.asBoolean();
      default -> {
        return false;
      }
    }
    return true;
  }
}
