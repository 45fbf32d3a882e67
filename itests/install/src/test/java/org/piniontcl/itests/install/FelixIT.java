package org.piniontcl.itests.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's steps for a stock Felix, typed on the terminal that {@code script} makes. */
class FelixIT {
  private static final String CONTROL_C = "\003";
  private static final String CONTROL_D = "\004";

  /** JLine turns bracketed paste on when it is ready for a line. */
  private static final String EDITING = "\033[?2004h";

  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @TempDir private Path folder;
  private Process process;
  private int seen;

  @AfterEach
  void stop() throws InterruptedException {
    if (process != null) {
      List<ProcessHandle> started = process.descendants().toList();
      started.forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
      started.forEach(each -> each.onExit().join());
    }
  }

  @Test
  void pageGetsItGoingWithTabAndControlC() throws Exception {
    Path felix = layOutFelix();
    List<Transcript> steps = Transcript.under("install.md", "In Felix");
    try (Console sh = new Console(folder, Map.of("felix", felix.toString()), "sh")) {
      assumeTrue(sh.type("script --version").contains("util-linux"));
      steps.get(0).runIn(sh);
    }
    start(felix, steps.get(1).exchanges().get(0).typed());
    await("hello: started");
    assertFalse(shown().matches("(?s).*(ERROR|WARNING|Exception).*"), shown());
    seen = 0;
    for (Transcript.Exchange exchange : steps.get(2).exchanges()) {
      type(exchange.typed() + "\r");
      await(exchange.shown() + "\r\n");
    }

    type("tcl:shell\r");
    converse();
    type("tcl:shell hello\r");
    type("gree\tyou\r");
    await("hello you");
    converse();
    type("demo:greet again\r");
    await("hello again");
  }

  private void converse() throws Exception {
    type("set apple 1234\r");
    type("strin\trev\t$app\t\r");
    await("4321");
    type("puts [expr {6*7}]; while 1 {catch {while 1 {}}}\r");
    await("42\r\n");
    send(CONTROL_C);
    await("interrupted");
    type("expr {2 * $apple}\r");
    await("2468");
    type(CONTROL_D);
  }

  /** As in Apache's distribution, less its client for remote bundle repositories. */
  private Path layOutFelix() throws IOException {
    Path felix = folder.resolve("felix");
    for (String name : List.of("bin", "bundle", "conf")) {
      Files.createDirectories(felix.resolve(name));
    }
    for (Path jar : Build.list(Path.of(System.getProperty("felix.jars")))) {
      String name = jar.getFileName().toString();
      Files.copy(jar, felix.resolve(name.contains(".main-") ? "bin/felix.jar" : "bundle/" + name));
    }
    try (ZipFile main = new ZipFile(felix.resolve("bin/felix.jar").toFile())) {
      String settings =
          new String(main.getInputStream(main.getEntry("config.properties")).readAllBytes(), UTF_8);
      Files.writeString(
          felix.resolve("conf/config.properties"),
          settings.replaceAll("(?m)^(obr\\.|felix.log.level).*", ""));
    }
    return felix;
  }

  private void start(Path felix, String command) throws IOException {
    // A build that runs in the background would hand down an ignored Ctrl-C.
    ProcessBuilder builder =
        new ProcessBuilder(
                "env",
                "--default-signal=INT",
                "script",
                "-qfec",
                "stty cols 120 rows 40; exec " + command,
                "/dev/null")
            .directory(felix.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("shown").toFile());
    builder.environment().put("PATH", Build.JAVA.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("HOME", folder.toString());
    builder.environment().put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -Duser.home=" + folder);
    builder.environment().put("SHELL", "/bin/sh");
    builder.environment().put("TERM", "xterm");
    process = builder.start();
  }

  private void type(String keys) throws Exception {
    await(EDITING);
    send(keys);
  }

  private void send(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  private void await(String text) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (shown().indexOf(text, seen) < 0) {
      assertTrue(Instant.now().isBefore(deadline), "no " + text + " in " + shown().substring(seen));
      Thread.sleep(20);
    }
    seen = shown().indexOf(text, seen) + text.length();
  }

  private String shown() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("shown")), UTF_8);
  }
}
