package org.piniontcl.commands.io.http;

import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** An interpreter's clients, which keep connections open between requests: one for each proxy. */
final class Clients {
  private final Map<Optional<InetSocketAddress>, HttpClient> byProxy = new HashMap<>();

  HttpClient through(Optional<InetSocketAddress> proxy) {
    return byProxy.computeIfAbsent(proxy, Clients::create);
  }

  private static HttpClient create(Optional<InetSocketAddress> proxy) {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .followRedirects(HttpClient.Redirect.NEVER)
        .proxy(proxy.map(ProxySelector::of).orElse(HttpClient.Builder.NO_PROXY))
        .build();
  }
}
