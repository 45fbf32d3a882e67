package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;
import org.osgi.service.log.admin.LoggerAdmin;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;

/** A framework as an operator has it: with a log, a watched folder, Config Admin and a shell. */
public abstract class InOperatedFelix extends InFelix {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  final ByteArrayOutputStream console = new ByteArrayOutputStream();
  CommandSession session;
  Path deploy;

  private final List<String> log = new CopyOnWriteArrayList<>();
  private final LogListener listener = this::collect;
  private LogReaderService reader;

  @Before
  public void operate() throws Exception {
    // Equinox has a log of its own.
    if (context.getServiceReference(LoggerAdmin.class.getName()) == null) {
      startJar(Path.of(System.getProperty("log.bundle")));
    }
    service(LoggerAdmin.class)
        .getLoggerContext(null)
        .setLogLevels(Map.of("org.piniontcl", LogLevel.INFO));
    reader = service(LogReaderService.class);
    reader.addLogListener(listener);

    deploy = temporary.newFolder("deploy").toPath().toRealPath();
    System.setProperty("felix.fileinstall.dir", deploy.toString());
    System.setProperty("felix.fileinstall.tmpdir", temporary.newFolder().toString());
    System.setProperty("felix.fileinstall.poll", "25");
    System.setProperty("felix.fileinstall.disableNio2", "true");
    Path jars = Path.of(System.getProperty("pinion.home"), "felix", "deploy");
    for (String name : List.of("configadmin", "eventadmin", "fileinstall")) {
      startJar(jars.resolve("org.apache.felix." + name + ".jar"));
    }
    session = newSession();
  }

  @After
  public void stopOperating() throws Exception {
    bundle("org.apache.felix.fileinstall").stop();
    for (String job : jobs().lines().skip(1).toList()) {
      String name = job.split(" ")[1];
      if (!name.equals("-")) {
        session.execute("tcl:kill " + name);
      }
    }
    session.close();
    reader.removeLogListener(listener);
  }

  private void startJar(Path jar) throws Exception {
    context.installBundle(jar.toUri().toString()).start();
  }

  private void collect(LogEntry entry) {
    if (entry.getLoggerName().startsWith("org.piniontcl")
        || entry.getLogLevel() == LogLevel.ERROR) {
      log.add(entry.getLogLevel() + " " + entry.getMessage());
    }
  }

  CommandSession newSession() {
    return service(CommandProcessor.class)
        .createSession(InputStream.nullInputStream(), console, console);
  }

  Path save(String name, String text) throws IOException {
    return Files.writeString(deploy.resolve(name), text);
  }

  Object tcl(String script) throws Exception {
    return session.execute("tcl:eval '" + script + "'");
  }

  String failure(String line) {
    return assertThrows(Exception.class, () -> session.execute(line)).getMessage();
  }

  /** With one space between the columns. */
  String jobs() throws Exception {
    return session.execute("tcl:jobs").toString().replaceAll(" +", " ");
  }

  /** Sets a configuration from a dict, in the way that a script would. */
  void configure(String pid, String dict) throws Exception {
    try (Interp interp = service(InterpFactory.class).create()) {
      interp.eval(
          """
          package require osgi
          set admin [osgi::service org.osgi.service.cm.ConfigurationAdmin]
          [$admin getConfiguration %s ?] update {%s}
          """
              .formatted(pid, dict));
    }
  }

  /** The entries, each after its level, that have this text. */
  List<String> logged(String text) {
    return log.stream().filter(entry -> entry.contains(text)).toList();
  }

  /** Gives the newest such entry. */
  String awaitLog(String text) throws Exception {
    return awaitLog(text, 1);
  }

  String awaitLog(String text, int times) throws Exception {
    try {
      await("the log has " + text, () -> logged(text).size() >= times);
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + " in " + log, e);
    }
    return logged(text).get(logged(text).size() - 1);
  }

  /** The log keeps its order, so all that was written before has arrived when this returns. */
  void drainLog() throws Exception {
    String mark = "mark" + System.nanoTime();
    tcl("package require osgi; osgi::log warn " + mark);
    awaitLog(mark);
  }
}
