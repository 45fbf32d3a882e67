package org.piniontcl.itests.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceRegistration;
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

  private CommandSession newSession() {
    return service(CommandProcessor.class)
        .createSession(InputStream.nullInputStream(), console, console);
  }

  private String failure(String command) {
    return assertThrows(Exception.class, () -> session.execute(command)).getMessage();
  }
}
