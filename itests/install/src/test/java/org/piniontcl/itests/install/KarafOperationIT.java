package org.piniontcl.itests.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Deployed scripts and ssh sessions in one Karaf, which the last test restarts. */
@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Karaf 4.4 needs an older Java")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KarafOperationIT {
  private final String password = UUID.randomUUID().toString();
  private Path folder;
  private Karaf karaf;
  private int sshPort;
  private Console console;

  @BeforeAll
  void start(@TempDir Path temporary) throws Exception {
    folder = temporary;
    karaf = Karaf.unpack(folder);
    sshPort = karaf.serveSsh(password);
    console = karaf.start("admin,manager,viewer");
    // The script comes before Pinion does.
    try (Console sh = new Console(folder, Map.of("karaf", karaf.home().toString()), "sh")) {
      Transcript.under("karaf.md", "A script service").get(0).runIn(sh);
      Transcript.under("karaf.md", "Installing").get(0).runIn(sh);
    }
    Transcript.under("karaf.md", "A script service").get(1).typeIn(console);
  }

  @AfterAll
  void stop() throws Exception {
    if (console != null) {
      console.close();
    }
  }

  @Test
  @Order(1)
  void installingTheKarLogsNoWarning() throws IOException {
    assertEquals(List.of(), log().lines().filter(line -> line.contains("| WARN")).toList());
  }

  @Test
  void commandOverSshPrintsItsResultOnceAndGivesItsStatus() throws Exception {
    String quiet = "a = tcl:eval list 1; b = (tcl:eval list 2); tcl:eval list 3 | grep -v 3";
    assertEquals("0: 42\n", overSsh(quiet + "; tcl:eval 'expr {6*7}'"));
    assertEquals("3: ", overSsh("tcl:eval 'exit 3'"));
    assertEquals("0: no\n", overSsh("tcl:eval 'exit 3' && echo yes; tcl:eval 'exit 4' || echo no"));
    String failed = overSsh("tcl:eval 'error oops'");
    assertTrue(failed.startsWith("1: ") && failed.contains("oops"), failed);
  }

  @Test
  void scriptEndsWhenItsConnectionDrops() throws Exception {
    String loop = "tcl:eval 'proc %s {} {while 1 {}}; %1$s' ; tcl:eval 'while 1 {}'";
    Process exec = client(loop.formatted("execLoop")).start();
    Process interactive = client().start();
    try {
      interactive.getOutputStream().write((loop.formatted("shellLoop") + "\n").getBytes(UTF_8));
      interactive.getOutputStream().flush();
      for (String name : List.of("execLoop", "shellLoop")) {
        console.await(
            "tcl:jobs", jobs -> jobs.matches("(?s).*evaluating +ann [^\n]* " + name + ".*"));
      }
    } finally {
      exec.destroyForcibly();
      interactive.destroyForcibly();
    }
    console.await("tcl:jobs", jobs -> !jobs.contains("evaluating"));
    console.await("shell:threads --list", threads -> !threads.contains("pipe-tcl:eval"));
  }

  @Test
  void healthExampleFollowsItsConfigurationAndLogs() throws Exception {
    Files.writeString(karaf.etc("health.cfg"), "port = 0\n");
    console.await("tcl:eval 'package require osgi; osgi::config health'", "port 0"::equals);
    Files.copy(Build.ROOT.resolve("examples/health-service/health.tcl"), deploy("health.tcl"));
    awaitLog("health: listening on port");
    String port = log().replaceFirst("(?s).*listening on port (\\d+).*", "$1");
    try (Socket socket = new Socket("127.0.0.1", Integer.parseInt(port))) {
      socket.getOutputStream().write("GET /health HTTP/1.0\r\n\r\n".getBytes(UTF_8));
      String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
      assertTrue(answer.contains("\"name\":\"org.piniontcl.engine\""), answer);
    }
    console.type("bundle:restart org.piniontcl.scripting");
    awaitLog("bundle org.piniontcl.scripting has stopped");
  }

  @Test
  @Order(Order.DEFAULT + 1)
  void servicesSurviveARestartAndRefuseAViewer() throws Exception {
    Files.copy(
        Build.ROOT.resolve(
            "examples/command-bundle/target/pinion-example-commands-" + Build.VERSION + ".jar"),
        deploy("zz-commands.jar"));
    Files.writeString(deploy("shout-1.0.tm"), "proc shout text {string toupper $text}");
    Files.writeString(
        deploy("open.tcl"),
        """
        package require shout
        gogo publish -roles {viewer manager} demo:open string cat [shout [greet you]]
        osgi::subscribe demo/* {apply {{topic facts} {puts "heard $topic"}}}
        osgi::post demo/news
        osgi::onstop {puts "going, [greet all]"}
        """);
    console.await("demo:open", "HELLO YOU"::equals);
    awaitLog("open: heard demo/news");
    console.close();
    assertTrue(log().contains("open: going, hello all"));

    console = karaf.start("viewer");
    console.await("demo:open", "HELLO YOU"::equals);
    console.await("demo:count", printed -> printed.contains("demo:count needs the role manager"));
  }

  /** From the file: {@code log:display} rewrites the log's configuration, and may tear it. */
  private String log() throws IOException {
    return Files.readString(karaf.home().resolve("data/log/karaf.log"));
  }

  private void awaitLog(String text) throws Exception {
    Instant deadline = Instant.now().plusSeconds(90);
    while (!log().contains(text)) {
      assertTrue(Instant.now().isBefore(deadline), "the log lacks " + text);
      Thread.sleep(100);
    }
  }

  private Path deploy(String name) {
    return karaf.home().resolve("deploy").resolve(name);
  }

  /** The exit status, and then the output. */
  private String overSsh(String command) throws Exception {
    Process client = client(command).start();
    try {
      // Its input stays open: at the end of that, the client hangs up.
      assertTrue(client.waitFor(90, TimeUnit.SECONDS), command);
      return client.exitValue() + ": " + Files.readString(folder.resolve("out")).replace("\r", "");
    } finally {
      client.destroyForcibly();
    }
  }

  private ProcessBuilder client(String... command) {
    List<String> words = new ArrayList<>(List.of("sh", "bin/client", "-h", "127.0.0.1"));
    words.addAll(List.of("-a", Integer.toString(sshPort), "-u", "ann", "-p", password));
    words.addAll(List.of(command));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(karaf.home().toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_HOME", Build.JAVA.toString());
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=" + folder);
    builder.environment().put("TERM", "dumb");
    builder.environment().remove("SSH_AUTH_SOCK");
    return builder;
  }
}
