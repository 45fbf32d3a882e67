package org.piniontcl.commands.io.http;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/**
 * A request, as the {@code http} package describes it in a dictionary: {@code method}, {@code url},
 * {@code headers} (names and values in turn), {@code body}, {@code blocksize} and {@code proxy}
 * (empty, or a host and a port).
 */
record Request(
    String method,
    String url,
    List<Value> headers,
    byte[] body,
    int blockSize,
    Optional<InetSocketAddress> proxy) {
  private static final int LAST_PORT = 65535;

  static Request of(Map<String, Value> description) throws TclException {
    return new Request(
        field(description, "method").toString(),
        field(description, "url").toString(),
        field(description, "headers").asList(),
        field(description, "body").asBytes(),
        Math.max(1, field(description, "blocksize").asInt()),
        proxyOf(field(description, "proxy")));
  }

  /**
   * The request for the JDK.
   *
   * @param progress told how much of the body has been taken, on any thread
   */
  HttpRequest build(IntConsumer progress) throws TclException {
    try {
      HttpRequest.Builder builder = HttpRequest.newBuilder(URI.create(url));
      for (int i = 0; i + 1 < headers.size(); i += 2) {
        addHeader(builder, headers.get(i).toString(), headers.get(i + 1).toString());
      }
      return builder.method(method, publisher(progress)).build();
    } catch (IllegalArgumentException refused) {
      throw invalid("cannot send the request: " + refused.getMessage());
    }
  }

  private static void addHeader(HttpRequest.Builder builder, String name, String value)
      throws TclException {
    if ((name + value).chars().anyMatch(c -> c == '\r' || c == '\n')) {
      throw invalid("header \"" + name.lines().findFirst().orElse("") + "\" contains a line break");
    }
    switch (name.toLowerCase(Locale.ROOT)) {
      case "connection", "content-length" -> {
        // The client writes these itself.
      }
      case "expect" -> builder.expectContinue(true);
      default -> builder.header(name, value);
    }
  }

  private HttpRequest.BodyPublisher publisher(IntConsumer progress) {
    if (body.length == 0) {
      return BodyPublishers.noBody();
    }
    int count = (body.length - 1) / blockSize + 1;
    Iterable<byte[]> blocks =
        () -> IntStream.range(0, count).mapToObj(i -> block(i * blockSize, progress)).iterator();
    return BodyPublishers.fromPublisher(BodyPublishers.ofByteArrays(blocks), body.length);
  }

  private byte[] block(int start, IntConsumer progress) {
    int end = start + Math.min(blockSize, body.length - start);
    progress.accept(end);
    return Arrays.copyOfRange(body, start, end);
  }

  private static Optional<InetSocketAddress> proxyOf(Value proxy) throws TclException {
    List<Value> parts = proxy.asList();
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    int port = parts.size() == 2 ? parts.get(1).asInt() : -1;
    if (port < 0 || port > LAST_PORT) {
      throw invalid("bad proxy \"" + proxy + "\": must be a host and a port");
    }
    return Optional.of(InetSocketAddress.createUnresolved(parts.get(0).toString(), port));
  }

  private static Value field(Map<String, Value> description, String key) {
    return description.getOrDefault(key, Value.empty());
  }

  private static TclException invalid(String message) {
    return new TclException(message, "HTTP", "BADREQUEST");
  }
}
