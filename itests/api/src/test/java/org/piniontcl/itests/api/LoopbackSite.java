package org.piniontcl.itests.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;

/** A web site on the loopback address, for tests of the {@code http} package. */
final class LoopbackSite implements AutoCloseable {
  static final String LONG_TEXT = "née à Zürich\n".repeat(20_000);

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CountDownLatch closing = new CountDownLatch(1);
  private final AtomicInteger requests = new AtomicInteger();

  /** Serves on a server that is not yet bound. */
  LoopbackSite(HttpServer server) throws IOException {
    this.server = server;
    server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::serve);
    server.setExecutor(threads);
    server.start();
  }

  int port() {
    return server.getAddress().getPort();
  }

  int requests() {
    return requests.get();
  }

  @Override
  public void close() {
    closing.countDown();
    server.stop(0);
    threads.shutdown();
  }

  private void serve(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=UTF-8");
      switch (exchange.getRequestURI().getPath()) {
        case "/hello" -> send(exchange, 200, "héllo\r\n");
        case "/echo" -> echo(exchange);
        case "/moved" -> {
          exchange.getResponseHeaders().set("Location", "/hello");
          exchange.getResponseHeaders().add("Set-Cookie", "visit=1; Path=/echo; HttpOnly");
          send(exchange, 302, "elsewhere");
        }
        case "/chunked" -> stream(exchange, false);
        case "/gzip" -> stream(exchange, true);
        case "/stalled" -> stall();
        case "/dropped" -> {}
        default -> send(exchange, 404, "no such page");
      }
    }
  }

  private static void echo(HttpExchange exchange) throws IOException {
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    String header = exchange.getRequestHeaders().getFirst(exchange.getRequestURI().getQuery());
    send(exchange, 200, exchange.getRequestMethod() + " " + header + " " + body);
  }

  private static void stream(HttpExchange exchange, boolean zipped) throws IOException {
    if (zipped) {
      exchange.getResponseHeaders().set("Content-Encoding", "gzip");
    }
    exchange.sendResponseHeaders(200, 0);
    OutputStream raw = exchange.getResponseBody();
    try (OutputStream out = zipped ? new GZIPOutputStream(raw) : raw) {
      out.write(LONG_TEXT.getBytes(UTF_8));
    }
  }

  private static void send(HttpExchange exchange, int code, String text) throws IOException {
    byte[] body = text.getBytes(UTF_8);
    boolean headOnly = exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(code, headOnly ? -1 : body.length);
    if (!headOnly) {
      exchange.getResponseBody().write(body);
    }
  }

  private void stall() {
    try {
      closing.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
