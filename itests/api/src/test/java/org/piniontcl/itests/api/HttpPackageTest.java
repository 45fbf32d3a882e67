package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** The {@code http} package, against the JDK's server on the loopback address. */
@Timeout(60)
class HttpPackageTest {
  @TempDir private Path folder;
  private LoopbackSite site;
  private Interp interp;

  @BeforeEach
  void start() throws IOException, TclException {
    site = new LoopbackSite(HttpServer.create());
    interp = InterpFactory.load().create(InterpOptions.defaults().withWorkingDirectory(folder));
    interp.setVariable("site", Value.of("http://127.0.0.1:" + site.port()));
    interp.eval(
        "package require http 2; proc get {path args} {set ::t [http::geturl $::site$path {*}$args]}");
  }

  @AfterEach
  void stop() {
    interp.close();
    site.close();
  }

  @Test
  void getsText() throws TclException {
    assertEquals("héllo\n", eval("http::data [get /hello]"));
    assertEquals(
        "ok {HTTP/1.1 200 OK} 8", eval("list [http::status $t] [http::code $t] [http::size $t]"));
    assertEquals("0", eval("http::cleanup $t; info exists $t"));
    assertEquals("8", eval("string length [http::data [get /hello -binary 1]]"));
    assertEquals("404 ok", eval("list [http::ncode [get /absent]] [http::status $t]"));
    assertEquals("200 {}", eval("list [http::ncode [get /hello -validate 1]] [http::data $t]"));
  }

  @Test
  void posts() throws TclException {
    assertEquals(
        "POST application/x-www-form-urlencoded q=a%20%26%20%C3%A9",
        eval("http::data [get /echo?content-type -query [http::formatQuery q {a & é}]]"));
    eval("writeFile upload 0123456789; set in [open upload]");
    eval(
        "get /echo?x-mark -method PUT -headers {X-Mark 7} -querychannel $in -queryblocksize 4 -queryprogress {lappend sent}");
    assertEquals("PUT 7 0123456789", eval("http::data $t"));
    assertEquals("4 8 10", eval("lmap {token total count} $sent {set count}"));
  }

  @Test
  void leavesRedirectsToTheCaller() throws TclException {
    assertEquals("302", eval("http::ncode [get /moved]"));
    assertEquals("/hello", eval("dict get [http::responseInfo $t] redirection"));
    assertEquals(1, site.requests());
  }

  @Test
  void decodesChunkedAndGzipBodies() throws TclException {
    assertEquals(LoopbackSite.LONG_TEXT, eval("http::data [get /chunked]"));
    assertEquals("chunked", eval("dict get [http::responseInfo $t] transferEncoding"));
    assertEquals(LoopbackSite.LONG_TEXT, eval("http::data [get /gzip]"));
    assertTrue(interp.eval("http::size $t").asInt() < LoopbackSite.LONG_TEXT.length() / 10);
  }

  @Test
  void deliversToAChannelOrAHandler() throws Exception {
    eval("set out [open page w]; fconfigure $out -encoding utf-8 -translation lf");
    eval("get /gzip -channel $out -blocksize 100 -progress {lappend steps}; close $out");
    assertEquals(LoopbackSite.LONG_TEXT, Files.readString(folder.resolve("page")));
    assertEquals(eval("http::size $t"), eval("lindex $steps end"));
    eval(
        "proc take {channel token} {append ::page [set part [read $channel 5000]]; string length $part}");
    assertEquals(
        LoopbackSite.LONG_TEXT,
        eval("get /chunked -handler take; encoding convertfrom utf-8 $page"));
  }

  @Test
  void callsBackFromTheEventLoop() throws TclException {
    assertEquals("", eval("http::status [get /hello -command {set finished}]"));
    assertEquals("ok", eval("vwait finished; http::status $finished"));
    assertEquals(
        "reset",
        eval("http::reset [get /stalled -command {set finished}]; http::status $finished"));
  }

  @Test
  void timesOut() throws TclException {
    assertEquals("timeout", eval("http::status [get /stalled -timeout 100]"));
  }

  @Test
  void tellsOfAServerThatHangsUpOrIsGone() throws TclException {
    assertEquals("eof", eval("http::status [get /dropped]"));
    site.close();
    assertEquals("connect failed: connection refused", failure("get /hello"));
  }

  @Test
  void refusesBadRequestsBeforeSending() {
    assertEquals("header \"X\" contains a line break", failure("get /hello -headers {X\\nY 1}"));
    assertEquals("Illegal characters in URL path", failure("get {/a b}"));
    assertEquals("Bad value for -timeout (soon), must be integer", failure("get / -timeout soon"));
    assertEquals(0, site.requests());
  }

  @Test
  void usesTheCookieJar() throws TclException {
    eval(
        "proc jar {method args} {if {$method eq {storeCookie}} {set ::cookie {*}$args}; list a 1 b 2}");
    eval("http::config -cookiejar jar; get /moved");
    assertEquals(
        "visit 1 /echo 1", eval("lmap key {key value path httponly} {dict get $cookie $key}"));
    assertEquals("GET a=1; b=2 ", eval("http::data [get /echo?cookie]"));
  }

  @Test
  void goesThroughAProxy() throws Exception {
    try (LoopbackSite proxy = new LoopbackSite(HttpServer.create())) {
      eval("http::config -proxyhost 127.0.0.1 -proxyport " + proxy.port() + "; get /hello");
      assertEquals(List.of(1, 0), List.of(proxy.requests(), site.requests()));
      eval("http::config -proxynot 127.*; get /hello");
      assertEquals(List.of(1, 1), List.of(proxy.requests(), site.requests()));
    }
  }

  @Test
  void speaksHttpsOnlyToATrustedServer() throws Exception {
    SSLContext own = selfSignedContext();
    HttpsServer server = HttpsServer.create();
    server.setHttpsConfigurator(new HttpsConfigurator(own));
    SSLContext usual = SSLContext.getDefault();
    try (LoopbackSite secure = new LoopbackSite(server)) {
      String get =
          "package require http; http::data [http::geturl https://127.0.0.1:"
              + secure.port()
              + "/hello]";
      assertTrue(failure(get).startsWith("secure connection failed: "));
      SSLContext.setDefault(own);
      try (Interp trusting = Interp.create()) {
        assertEquals("héllo\n", trusting.eval(get).toString());
      }
    } finally {
      SSLContext.setDefault(usual);
    }
  }

  private SSLContext selfSignedContext() throws Exception {
    Path file = folder.resolve("site.p12");
    String password = "for-this-test";
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    List<String> command = new ArrayList<>(List.of(keytool, "-genkeypair", "-keyalg", "EC"));
    command.addAll(List.of("-dname", "CN=loopback", "-ext", "san=ip:127.0.0.1"));
    command.addAll(List.of("-keystore", file.toString(), "-storepass", password));
    assertEquals(0, new ProcessBuilder(command).start().waitFor());
    KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, password.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }

  private String eval(String script) throws TclException {
    return interp.eval(script).toString();
  }

  private String failure(String script) {
    return assertThrows(TclException.class, () -> interp.eval(script)).getMessage();
  }
}
