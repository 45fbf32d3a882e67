package org.piniontcl.itests.api.extension;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.ClassPath;

/** What the Thread package owes to its host. Its commands have tests in Tcl. */
@Timeout(30)
class ThreadPackageTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Catalog catalog = ClassPath.newCatalog();
  private final Interp interp =
      catalog.create(InterpOptions.defaults().withStdout(out).withStderr(out));

  @BeforeEach
  void require() throws TclException {
    interp.eval("package require Thread; set t [thread::create]");
  }

  @AfterEach
  void close() {
    catalog.close();
  }

  @Test
  void aValuePassesBothWaysWithoutACopy() throws TclException {
    Value rows = Value.list(Value.of(1), Value.list(Value.of(2.5)));
    interp.setVariable("rows", rows);
    assertSame(rows, interp.eval("thread::send $t [list set kept $rows]"));
    assertSame(rows, interp.eval("tsv::set a k $rows; thread::send $t {tsv::get a k}"));
  }

  @Test
  void aThreadGetsACommandThatIsInstalledLater() throws TclException {
    catalog.add(late -> late.command("late", (in, words) -> Value.of("here")), 0, "late");
    assertEquals("here", interp.eval("thread::send $t late").toString());
  }

  @Test
  void threadsEndWithTheInterpreterThatBeganThem() throws TclException {
    List<Interp> all = new CopyOnWriteArrayList<>();
    catalog.add(watcher -> all.add(watcher.interp()), 0, "watcher");
    interp.eval(
        """
        thread::send $t {puts -nonewline unflushed; thread::create {while 1 {catch {vwait never}}}}
        tpool::post [tpool::create -minworkers 2] {while 1 {}}
        thread::send -async $t [list thread::send [thread::id] {never handled}]
        """);
    interp.close();
    assertEquals(
        List.of(true, true, true, true, true), all.stream().map(Interp::isClosed).toList());
    assertEquals("unflushed", out.toString(UTF_8));
  }

  @Test
  void exitInAThreadEndsTheWholeScript() {
    TclException exit =
        assertThrows(
            TclException.class, () -> interp.eval("thread::send -async $t {exit 3}; vwait never"));
    assertEquals(3, exit.exitStatus().orElseThrow());
    assertTrue(interp.isClosed());
  }

  @Test
  void anErrorWithNoHandlerIsPrinted() throws TclException {
    Value id = interp.eval("thread::send -async $t {error lost}; thread::send $t thread::id");
    assertTrue(out.toString(UTF_8).startsWith("Error from thread " + id + "\nlost\n"), out + "");
  }

  @Test
  void anInterruptEndsAWaitForAnotherThread() {
    Thread caller = Thread.currentThread();
    catalog.add(
        late ->
            late.command(
                "interrupt",
                (in, words) -> {
                  caller.interrupt();
                  return Value.empty();
                }),
        0,
        "late");
    TclException stop =
        assertThrows(
            TclException.class,
            () -> interp.eval("catch {thread::send $t {interrupt; vwait never}}"));
    assertTrue(Thread.interrupted());
    assertEquals("eval interrupted", stop.getMessage());
  }

  @Test
  void twoInterpretersOfOneHostShareNothing() throws TclException {
    interp.eval("tsv::set a k 1");
    Interp other = catalog.create();
    assertEquals(
        "1 {}",
        other.eval("package require Thread; list [llength [thread::names]] [tsv::names]") + "");
    assertNotEquals(interp.eval("thread::id"), other.eval("thread::id"));
  }
}
