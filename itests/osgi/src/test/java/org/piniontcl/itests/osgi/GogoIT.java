package org.piniontcl.itests.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.FrameworkWiring;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Interp;

public class GogoIT extends InFelix {
  private final ByteArrayOutputStream console = new ByteArrayOutputStream();
  private CommandSession session;

  @Before
  public void openSession() {
    session = newSession();
  }

  @After
  public void closeSession() {
    session.close();
  }

  @Test
  public void resultIsTheCommandsValue() throws Exception {
    assertEquals("42", session.execute("answer = (tcl:eval 'expr {6*7}'); $answer"));
    assertNull(session.execute("tcl:eval list"));
  }

  @Test
  public void argumentsAreJoinedAndKeepTheirSpelling() throws Exception {
    assertEquals(
        "007 1.10 true null a b", session.execute("tcl:eval list 007 1.10 true null 'a b'"));
  }

  @Test
  public void eachSessionHasItsOwnInterpreter() throws Exception {
    session.execute("tcl:eval 'set x 1'");
    try (CommandSession other = newSession()) {
      assertEquals("0", other.execute("tcl:eval 'info exists x'"));
    }
    assertEquals("2", session.execute("tcl:eval 'incr x'"));
  }

  @Test
  public void interpreterEndsWithItsSession() throws Exception {
    List<Interp> seen = new CopyOnWriteArrayList<>();
    ServiceRegistration<Extension> spy =
        context.registerService(Extension.class, installer -> seen.add(installer.interp()), null);
    seen.clear();
    session.execute("tcl:eval 'set x 1'");
    spy.unregister();
    assertEquals(1, seen.size());
    session.close();
    await("the interpreter is closed", seen.get(0)::isClosed);
  }

  @Test
  public void channelsGoThroughPipes() throws Exception {
    session.execute("tcl:eval 'puts apple; puts -nonewline pear' | grep pear");
    assertEquals("pear", console.toString(UTF_8).strip());
    assertEquals("FIG", session.execute("echo fig | tcl:eval 'string toupper [gets stdin]'"));
    assertEquals("PLUM", session.execute("echo plum | tcl:eval 'string toupper [gets stdin]'"));
  }

  @Test(timeout = 60_000)
  public void twoStagesOfAPipelineShareTheInterpreter() throws Exception {
    String pipeline =
        "tcl:eval 'puts [string repeat x 9999]' | tcl:eval 'string length [gets stdin]'";
    assertEquals("9999", session.execute(pipeline));
  }

  @Test
  public void errorShowsTheTclStack() {
    String message = failure("tcl:eval 'proc p {} {error oops}; p'");
    assertTrue(message, message.startsWith("oops\n    while executing\n\"error oops\""));
    assertTrue(message, message.contains("(procedure \"p\" line 1)"));
  }

  @Test
  public void whatGogoHasAlteredIsRefused() {
    for (String arguments :
        List.of("{ puts \"a  b\" }", "puts $x", "\"puts $x\"", "puts a$x", "set y [list a]")) {
      String message = failure("tcl:eval " + arguments);
      assertTrue(message, message.contains("use single quotes"));
    }
    assertEquals("", console.toString(UTF_8));
  }

  @Test
  public void gogosOwnVariablesMayBeUsed() throws Exception {
    assertEquals("7", session.execute("n = 6; tcl:eval \"expr $n + 1\""));
  }

  @Test
  public void exitEndsOnlyTheInterpreter() throws Exception {
    session.execute("tcl:eval 'set x 1; exit 3'");
    assertEquals("0", session.execute("tcl:eval 'info exists x'"));
    assertEquals(Bundle.ACTIVE, context.getBundle(0).getState());
  }

  @Test(timeout = 60_000)
  public void interruptStopsAScriptAndKeepsTheSession() throws Exception {
    session.execute("tcl:eval 'set x 1; puts looping; while 1 {}' &");
    await("the loop runs", () -> console.toString(UTF_8).contains("looping"));
    session.jobs().get(0).interrupt();
    assertEquals("1", session.execute("tcl:eval 'puts later; set x'"));
    assertTrue(console.toString(UTF_8).contains("later"));
  }

  @Test
  public void sessionGoesOnAfterTheEngineRestarts() throws Exception {
    session.execute("tcl:eval 'set x 1'");
    Bundle engine = bundle("org.piniontcl.engine");
    engine.stop();
    engine.start();
    assertEquals("0", session.execute("tcl:eval 'info exists x'"));
  }

  @Test
  public void sessionGoesOnAfterTheEngineIsRefreshed() throws Exception {
    session.execute("tcl:eval 'set x 1; gogo publish size llength'");
    CountDownLatch refreshed = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(List.of(bundle("org.piniontcl.engine")), event -> refreshed.countDown());
    assertTrue(refreshed.await(60, TimeUnit.SECONDS));
    await("tcl:eval is back", () -> session.get("tcl:eval") != null);
    assertEquals("0", session.execute("tcl:eval 'info exists x'"));
    assertNull(session.get("tcl:size"));
  }

  @Test
  public void bareNamesKeepTheirMeaning() throws Exception {
    for (String scope : List.of("*", "gogo:*")) {
      session.put("SCOPE", scope);
      assertEquals("gogo", session.execute("eval x = gogo").toString());
    }
    assertTrue(failure("source no-such-file").contains("no-such-file"));
    session.put("SCOPE", "tcl:*");
    assertEquals("3", session.execute("eval llength '{a b c}'"));
  }

  @Test
  public void everyCommandHasHelp() throws Exception {
    for (String name :
        List.of("eval", "run", "shell", "commands", "reset", "start", "jobs", "kill", "profile")) {
      assertTrue(printed("tcl:" + name + " --help").startsWith("usage: tcl:" + name));
      assertTrue(name, printed("help tcl:" + name).contains(name + " - "));
    }
  }

  @Test
  public void runPassesItsArgumentsAsData() throws Exception {
    Path folder = Files.createTempDirectory(context.getDataFile("").toPath(), "a b");
    Files.writeString(
        folder.resolve("[s].tcl"), "list [expr {$argv0 eq [info script]}] $argc {*}$argv");
    session.currentDir(folder);
    session.execute("tcl:eval 'cd /'");
    assertEquals(
        "1 5 {[exit]} {$x} 007 \\{ {a; b}",
        session.execute("tcl:run '[s].tcl' '[exit]' '$x' 007 '{' 'a; b'"));
    assertTrue(failure("tcl:run absent.tcl").startsWith("couldn't read file"));
    assertTrue(failure("tcl:run -encoding utf-8").startsWith("usage:"));
  }

  @Test
  public void resetForgetsTheVariables() throws Exception {
    session.execute("tcl:eval 'set x 1'; tcl:reset");
    assertEquals("0", session.execute("tcl:eval 'info exists x'"));
  }

  @Test
  public void commandsShowsBundlesAndWhatIsShadowed() throws Exception {
    String low = startGreeter("low", 1).getSymbolicName();
    String high = startGreeter("high", 5).getSymbolicName();
    session.execute("tcl:eval 'proc lsort args {}'");
    String all = table("tcl:commands");
    assertTrue(all, all.contains("\nstring org.piniontcl.commands.data 0 active\n"));
    assertTrue(all, all.contains(high + " 5 active\ngreet " + low + " 1 shadowed\n"));
    assertEquals(
        "Command Bundle Ranking State\nlsort org.piniontcl.commands.data 0 shadowed by a script",
        table("tcl:commands --shadowed 'l*'"));
  }

  @Test(timeout = 60_000)
  public void shellReadsTclWithoutGogosQuoting() throws Exception {
    session.put("typed", "set x {a  $b\nc}\nerror oops\nexpr {6 * 7}");
    assertEquals("a  $b\nc\noops\n42\n", printed("echo $typed | tcl:shell"));
    assertEquals("7", session.execute("tcl:eval 'string length $x'"));
  }

  @Test(timeout = 60_000)
  public void unreadInputDoesNotReachTheNextCommand() throws Exception {
    assertEquals("a", session.execute("tcl:eval 'puts a\\nb' | tcl:eval 'gets stdin'"));
    assertEquals("c", session.execute("echo c | tcl:eval 'gets stdin'"));
  }

  @Test(timeout = 60_000)
  public void closuresAndPublishedCommandsInAPipelineDoNotDeadlock() throws Exception {
    session.execute("tcl:eval 'gogo publish demo:many string repeat x'");
    session.execute("write = { tcl:eval 'puts [string repeat x 2999]' }");
    session.execute("count = { tcl:eval 'string length [read stdin]' }");
    assertEquals("3000", session.execute("demo:many 2999 | count"));
    assertEquals("3000", session.execute("write | count"));
  }

  @Test(timeout = 60_000)
  public void scriptGetsTheResultOrOutputOfGogo() throws Exception {
    session.put("things", Map.of("k", List.of("a b", 1)));
    assertEquals("k {{a b} 1}", session.execute("tcl:eval 'gogo eval {$things}'"));
    assertEquals("$a [b", session.execute("tcl:eval 'gogo call tcl:eval {string cat} {{$a [b}}'"));
    assertEquals("a\nb", session.execute("tcl:eval 'gogo output {tcl:eval \"puts a; list b\"}'"));
    assertEquals("", console.toString(UTF_8));
    assertEquals(
        "Command not found: nope",
        session.execute("tcl:eval 'try {gogo eval nope} trap GOGO message {set message}'"));
  }

  @Test(timeout = 60_000)
  public void publishedProcedureServesEverySessionUntilItsInterpreterCloses() throws Exception {
    session.execute("tcl:eval 'proc show {text} {puts <$text>}; gogo publish show'");
    try (CommandSession other = newSession()) {
      assertEquals("<[exit]>", other.execute("(tcl:show '[exit]')"));
    }
    assertEquals("<x>", session.execute("tcl:eval 'gogo output {show x}'"));
    assertTrue(failure("tcl:eval 'gogo publish eval show'").contains("already exists"));
    assertEquals("tcl:show", session.execute("tcl:eval 'gogo published'"));
    session.execute("tcl:reset");
    assertNull(session.get("tcl:show"));
  }

  private String printed(String command) throws Exception {
    console.reset();
    Object result = session.execute(command);
    return console.toString(UTF_8) + (result == null ? "" : result);
  }

  private String table(String command) throws Exception {
    return printed(command).replaceAll(" +", " ");
  }

  private CommandSession newSession() {
    return service(CommandProcessor.class)
        .createSession(InputStream.nullInputStream(), console, console);
  }

  private String failure(String command) {
    return assertThrows(Exception.class, () -> session.execute(command)).getMessage();
  }
}
