package org.piniontcl.commands.io.socket;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketOption;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Lease;
import org.piniontcl.commands.io.device.Translation;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.event.Readiness;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** A TCP connection. The socket itself never blocks: the event loop does the waiting. */
final class SocketDevice implements Device {
  private InterpInternals interp;
  private EventLoop loop;

  /** The addresses to try if the attempt under way fails. */
  private final Queue<InetSocketAddress> candidates = new ArrayDeque<>();

  private final Lease lease = new Lease(this::closeSocket);
  private SocketChannel socket;
  private Readiness readiness;
  private @Nullable InetSocketAddress local;
  private @Nullable Value requestedHost;
  private Set<Direction> watched = Direction.NEITHER;
  private boolean blocking = true;
  private boolean connecting;
  private boolean unreachable;
  private boolean expectsUnreadInput;
  private boolean wasLent;

  /** Why the connection failed, until a script has asked. */
  private @Nullable IOException failure;

  /** Takes a socket that is connected, or one that is yet to {@link #connect}. */
  SocketDevice(InterpInternals interp, EventLoop loop, SocketChannel socket) throws IOException {
    this.interp = interp;
    this.loop = loop;
    this.socket = socket;
    this.readiness = new Readiness(loop, socket.configureBlocking(false));
  }

  /** Starts connecting to the first of the addresses that answers. */
  void connect(Value host, List<InetSocketAddress> addresses, @Nullable InetSocketAddress from)
      throws IOException {
    requestedHost = host;
    local = from;
    candidates.addAll(addresses);
    connecting = true;
    if (from != null) {
      bind(from);
    }
    advance();
  }

  private void bind(InetSocketAddress from) throws IOException {
    socket.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(from);
  }

  /** Takes the connection as far as it goes without waiting. */
  private void advance() {
    while (connecting) {
      try {
        if (!(socket.isConnectionPending() ? socket.finishConnect() : attempt())) {
          break;
        }
        connecting = false;
      } catch (IOException refusal) {
        connecting = !candidates.isEmpty();
        unreachable = !connecting;
        failure = connecting ? null : refusal;
      }
    }
    watch(watched);
  }

  private boolean attempt() throws IOException {
    InetSocketAddress address = candidates.remove();
    // An attempt that fails closes its socket.
    if (!socket.isOpen()) {
      readiness.release();
      socket = SocketChannel.open();
      readiness = new Readiness(loop, socket.configureBlocking(false));
      if (local != null) {
        bind(local);
      }
    }
    try {
      return socket.connect(address);
    } catch (UnsupportedAddressTypeException noSuchFamily) {
      throw PosixError.EAFNOSUPPORT.exception();
    }
  }

  /** Waits until the connection is made, or throws why it is not. */
  void awaitConnection() throws IOException, TclException {
    while (connecting) {
      readiness.await(SelectionKey.OP_CONNECT);
      advance();
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Whether there is a connection to use; false if it would be necessary to wait for one. */
  private boolean isConnected() throws IOException, TclException {
    while (connecting) {
      advance();
      if (connecting && !blocking) {
        return false;
      } else if (connecting) {
        readiness.await(SelectionKey.OP_CONNECT);
      }
    }
    if (unreachable) {
      throw PosixError.ENOTCONN.exception();
    }
    return true;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    if (!isConnected()) {
      return 0;
    }
    readiness.forget(SelectionKey.OP_READ);
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
    int count;
    while ((count = readOrEnd(buffer)) == 0 && blocking) {
      readiness.await(SelectionKey.OP_READ);
    }
    return count;
  }

  /** To Tcl scripts, a connection that the peer has reset has simply ended. */
  private int readOrEnd(ByteBuffer buffer) throws IOException {
    try {
      return socket.read(buffer);
    } catch (IOException error) {
      if (PosixError.of(error) == PosixError.ECONNRESET) {
        return END;
      }
      throw error;
    }
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    if (!isConnected()) {
      return 0;
    }
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
    int count;
    while ((count = socket.write(buffer)) == 0 && blocking) {
      readiness.await(SelectionKey.OP_WRITE);
    }
    return count;
  }

  @Override
  public void expectUnreadInput() {
    expectsUnreadInput = true;
  }

  @Override
  public void close() throws IOException {
    // Only a client is sent what it has not asked for, and a server may close many at once.
    if (expectsUnreadInput && requestedHost != null && socket.isConnected() && !wasLent) {
      loop.finishInBackground(new LingeringClose(socket));
    } else {
      lease.release();
    }
    readiness.release();
  }

  private void closeSocket() throws IOException {
    socket.close();
  }

  @Override
  public boolean canCloseSide() {
    return true;
  }

  @Override
  public void closeSide(Direction side) throws IOException {
    if (!socket.isConnected()) {
      throw PosixError.ENOTCONN.exception();
    } else if (side == Direction.READ) {
      socket.shutdownInput();
    } else {
      socket.shutdownOutput();
    }
  }

  @Override
  public void setBlocking(boolean mode) {
    blocking = mode;
  }

  @Override
  public boolean isReady(Direction side) {
    if (connecting && readiness.isReady(SelectionKey.OP_CONNECT)) {
      advance();
    }
    return unreachable || (!connecting && readiness.isReady(operation(side)));
  }

  private static int operation(Direction side) {
    return side == Direction.READ ? SelectionKey.OP_READ : SelectionKey.OP_WRITE;
  }

  @Override
  public void watch(Set<Direction> sides) {
    watched = sides;
    int operations = 0;
    for (Direction side : sides) {
      operations |= connecting ? SelectionKey.OP_CONNECT : operation(side);
    }
    try {
      readiness.watch(operations);
    } catch (IOException noSelector) {
      // Its handlers must run, to find that the socket is of no use.
      unreachable = true;
      failure = noSelector;
    }
  }

  @Override
  public boolean canMove() {
    return true;
  }

  @Override
  public void moveTo(InterpInternals user, EventLoop destination) throws IOException {
    readiness.release();
    readiness = new Readiness(destination, socket);
    interp = user;
    loop = destination;
  }

  @Override
  public Translation nativeTranslation() {
    return Translation.CRLF;
  }

  @Override
  public List<String> optionNames(boolean settable) {
    return SocketOptions.names(settable);
  }

  @Override
  public List<Value> options() throws TclException {
    advance();
    List<String> names = List.of("-peername", "-sockname", "-keepalive", "-nodelay");
    return SocketOptions.list(this, unreachable ? names.subList(1, names.size()) : names);
  }

  @Override
  public @Nullable Value option(String name) throws TclException {
    if (name.equals("-requestedhost")) {
      // The name that tls::import must find in the certificate. Listings show only Tcl's options.
      return requestedHost;
    }
    advance();
    try {
      return switch (SocketOptions.expand(name)) {
        case "-connecting" -> Value.of(connecting);
        case "-error" -> takeFailure();
        case "-keepalive" -> flag(StandardSocketOptions.SO_KEEPALIVE);
        case "-nodelay" -> flag(StandardSocketOptions.TCP_NODELAY);
        case "-peername" -> {
          if (unreachable) {
            throw SocketOptions.noPeer();
          }
          yield describe(socket.getRemoteAddress());
        }
        case "-sockname" -> unreachable ? Value.empty() : describe(socket.getLocalAddress());
        default -> null;
      };
    } catch (IOException error) {
      throw PosixError.error("can't get " + name.substring(1), error);
    }
  }

  private Value takeFailure() {
    IOException reason = failure;
    failure = null;
    return reason == null ? Value.empty() : Value.of(PosixError.describe(reason));
  }

  private Value flag(SocketOption<Boolean> option) throws IOException {
    return Value.of(socket.isOpen() && socket.getOption(option));
  }

  private Value describe(@Nullable SocketAddress address) {
    return !connecting && address instanceof InetSocketAddress inet
        ? Value.list(Addresses.describe(interp, inet))
        : Value.empty();
  }

  @Override
  public boolean setOption(String name, Value value) throws TclException {
    try {
      switch (SocketOptions.expand(name)) {
        case "-keepalive" ->
            socket.setOption(StandardSocketOptions.SO_KEEPALIVE, value.asBoolean());
        case "-nodelay" -> socket.setOption(StandardSocketOptions.TCP_NODELAY, value.asBoolean());
        default -> {
          return false;
        }
      }
      return true;
    } catch (IOException error) {
      throw PosixError.error("couldn't set socket option", error);
    }
  }

  @Override
  public ChildConnection lend(Direction side) throws IOException {
    wasLent = true;
    SocketChannel lent = socket;
    Selector selector = Selector.open();
    lent.register(selector, operation(side));
    Lease.Transfer transfer =
        (bytes, offset, length) ->
            transfer(lent, selector, side, ByteBuffer.wrap(bytes, offset, length));
    return side == Direction.READ
        ? lease.source(transfer, selector)
        : lease.sink(transfer, selector);
  }

  /** Blocks the thread that serves a child process. Closing the selector ends that. */
  private static int transfer(
      SocketChannel lent, Selector selector, Direction side, ByteBuffer buffer) throws IOException {
    int count = 0;
    try {
      while (count == 0) {
        selector.select(key -> {});
        if (!selector.isOpen() || Thread.currentThread().isInterrupted()) {
          throw new ClosedChannelException();
        }
        count = side == Direction.READ ? lent.read(buffer) : lent.write(buffer);
      }
    } catch (ClosedSelectorException closed) {
      throw new IOException(closed);
    }
    return count;
  }
}
