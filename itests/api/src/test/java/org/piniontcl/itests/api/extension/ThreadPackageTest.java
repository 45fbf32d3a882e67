package org.piniontcl.itests.api.extension;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.piniontcl.api.Command;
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
  void threadsAndWorkersInheritNoThreadLocals() throws TclException {
    InheritableThreadLocal<String> streams = new InheritableThreadLocal<>();
    catalog.add(
        late -> late.command("streams", (in, words) -> Value.of(streams.get() != null)), 0, "late");
    streams.set("of the shell's command");
    try {
      assertEquals("1 0 0", interp.eval(inEachKindOfThread("streams")).toString());
    } finally {
      streams.remove();
    }
  }

  @Test
  void threadsAndWorkersKeepNoLoaderOfTheirCreator() throws Exception {
    WeakReference<ClassLoader> loader = createThreadsFromForeignCode();
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
    }
    assertNull(loader.get());
    assertEquals("4", interp.eval("llength [thread::names]").toString());
  }

  /** The loader is both the context loader and that of a class on the stack, as a bundle's is. */
  private WeakReference<ClassLoader> createThreadsFromForeignCode() throws Exception {
    URL[] classes = {Relay.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader foreign = new URLClassLoader(classes, null)) {
      Method relay = foreign.loadClass(Relay.class.getName()).getMethod("call", Callable.class);
      Callable<Value> creation = () -> interp.eval(inEachKindOfThread("list"));
      under(foreign, () -> relay.invoke(null, creation));
      return new WeakReference<>(foreign);
    }
  }

  /** Puts a class of its loader on the stack. */
  public static final class Relay {
    private Relay() {}

    public static Object call(Callable<?> work) throws Exception {
      return work.call();
    }
  }

  @Test
  void threadsGetTheApplicationsContextLoaderButNoBundles() throws Exception {
    try (URLClassLoader application =
            new URLClassLoader(new URL[0], Interp.class.getClassLoader());
        URLClassLoader bundle = new URLClassLoader(new URL[0], null)) {
      assertSame(application, contextLoaderOfAThreadBegunUnder(application));
      assertSame(ClassLoader.getSystemClassLoader(), contextLoaderOfAThreadBegunUnder(bundle));
    }
  }

  private ClassLoader contextLoaderOfAThreadBegunUnder(ClassLoader loader) throws Exception {
    AtomicReference<ClassLoader> seen = new AtomicReference<>();
    Command look =
        (in, words) -> {
          seen.set(Thread.currentThread().getContextClassLoader());
          return Value.empty();
        };
    try (Catalog own = ClassPath.newCatalog()) {
      own.add(late -> late.command("look", look), 0, "look");
      Interp other = own.create();
      under(loader, () -> other.eval("package require Thread; thread::send [thread::create] look"));
    }
    return seen.get();
  }

  private static void under(ClassLoader context, Callable<?> work) throws Exception {
    ClassLoader outer = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(context);
    try {
      work.call();
    } finally {
      Thread.currentThread().setContextClassLoader(outer);
    }
  }

  /** A script that lists the command's results here, in a new thread and in a pool's worker. */
  private static String inEachKindOfThread(String command) {
    return """
    set pool [tpool::create]
    set job [tpool::post $pool %1$s]
    tpool::wait $pool $job
    list [%1$s] [thread::send [thread::create] %1$s] [tpool::get $pool $job]
    """
        .formatted(command);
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
