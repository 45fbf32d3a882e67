package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.Catalog.Registration;
import org.piniontcl.spi.catalog.ClassPath;

@Timeout(60)
class CatalogTest {
  private final Catalog catalog = ClassPath.newCatalog();
  private final Interp interp = catalog.create();

  @AfterEach
  void close() {
    catalog.close();
  }

  @Test
  void commandComesAndGoesInPresentFutureAndChildInterpreters() throws TclException {
    eval("interp create child");
    Registration greet = offer("a::greet", "hello", 0);
    assertEquals("hello hello", eval("list [a::greet] [child eval a::greet]"));
    assertEquals("hello", catalog.create().eval("a::greet").toString());
    greet.remove();
    assertEquals("{} {}", eval("list [info commands a::*] [child eval info commands a::*]"));
  }

  @Test
  void highestRankingWinsAndThenTheEarliest() throws TclException {
    Registration first = offer("greet", "first", 0);
    Registration second = offer("greet", "second", 0);
    assertEquals("first", eval("greet"));
    second.setRanking(1);
    assertEquals("second", eval("greet"));
    second.remove();
    assertEquals("first", eval("greet"));
    first.remove();
    assertEquals("", eval("info commands greet"));
  }

  @Test
  void compiledCodeFollowsAShadowedBuiltIn() throws TclException {
    eval("proc p {} {list [llength {a b}] [string length abc]}");
    assertEquals("2 3", eval("p"));
    Registration llength = offer("llength", "x", 1);
    Registration string = offer("string", "y", 1);
    assertEquals("x y", eval("p"));
    llength.remove();
    string.setRanking(-1);
    assertEquals("2 3", eval("p"));
  }

  @Test
  void builtInKeepsItsNameAgainstALaterEqual() throws TclException {
    offer("llength", "x", 0);
    offer("string", "y", 0);
    assertEquals("2 3", eval("list [llength {a b}] [string length abc]"));
  }

  @Test
  void subcommandIsShadowedAndRestored() throws TclException {
    Registration shadow = catalog.add(installer -> installer.commands(new Length()), 1, "test");
    assertEquals("-1 ABC", eval("list [string length abc] [string toupper abc]"));
    shadow.remove();
    assertEquals("3", eval("string length abc"));
  }

  @Test
  void procedureOutranksServicesWhicheverCameFirst() throws TclException {
    eval("proc early {} {return mine}");
    Registration early = offer("early", "service", 9);
    Registration late = offer("late", "service", 9);
    eval("proc late {} {return mine}");
    offer("late", "higher", 10).remove();
    assertEquals("mine mine", eval("list [early] [late]"));
    early.remove();
    late.remove();
    assertEquals("mine mine", eval("list [early] [late]"));
  }

  @Test
  void renamedCommandKeepsItsNameThroughAnUpdate() throws TclException {
    Registration old = offer("greet", "old", 0);
    eval("rename greet inner; proc greet {} {return <[inner]>}");
    old.remove();
    assertEquals("", eval("info commands inner"));
    offer("greet", "new", 0);
    assertEquals("<new>", eval("greet"));
  }

  @Test
  void deletedOrHiddenCommandStaysSoThroughAnUpdate() throws TclException {
    Registration gone = offer("gone", "old", 0);
    Registration secret = offer("secret", "old", 0);
    eval("rename gone {}; interp hide {} secret");
    gone.remove();
    secret.remove();
    offer("gone", "new", 0);
    offer("secret", "new", 0);
    assertEquals("{} {}", eval("list [info commands gone] [info commands secret]"));
    assertEquals("new", eval("interp invokehidden {} secret"));
  }

  @Test
  void safeInterpreterGetsOnlyWhatIsSafe() throws TclException {
    offer("greet", "hello", 0);
    catalog.add(new Doors(), 0, "test");
    Interp safe = catalog.create(InterpOptions.defaults().withSafe(true));
    assertEquals("", safe.eval("concat [info commands greet] [info commands unlock]").toString());
    assertEquals("knock", safe.eval("door knock").toString());
    assertEquals(
        "not allowed to invoke subcommand open of door",
        assertThrows(TclException.class, () -> safe.eval("door open")).getMessage());
    assertEquals("open unlock", eval("list [door open] [unlock]"));
  }

  @Test
  void packageWaitsUntilRequiredAndThenFollowsUpdates() throws TclException {
    Registration old = offerPackage("old");
    assertEquals("", eval("info commands greet"));
    assertEquals("1.0 old", eval("list [package require greeting] [greet]"));
    old.remove();
    assertEquals("", eval("info commands greet"));
    assertThrows(TclException.class, () -> eval("package require greeting"));
    offerPackage("new");
    assertEquals("new 1.0", eval("list [greet] [package require greeting]"));
  }

  @Test
  void extensionThatFailsLeavesNothingBehind() throws TclException {
    List<String> events = new ArrayList<>();
    Extension failing =
        installer -> {
          constant("half", "done").install(installer);
          installer.onRemove(() -> events.add("removed"));
          throw new TclException("this failure is part of a test");
        };
    catalog.add(failing, 0, "test");
    assertEquals("", eval("info commands half"));
    assertEquals(List.of("removed"), events);
  }

  @Test
  void removalActionsRunOnceInReverse() {
    List<Integer> events = new ArrayList<>();
    Extension extension =
        installer -> {
          installer.onRemove(() -> events.add(1));
          installer.onRemove(() -> events.add(2));
        };
    Registration registration = catalog.add(extension, 0, "test");
    interp.close();
    registration.remove();
    assertEquals(List.of(2, 1), events);
  }

  @Test
  void commandReachesARunningLoop() throws TclException {
    interp.createCommand(
        "started",
        (in, words) -> {
          CompletableFuture.runAsync(() -> offer("greet", "hello", 0));
          return Value.empty();
        });
    assertEquals("hello", eval("started; while {[info commands greet] eq {}} {}; greet"));
  }

  @Test
  void closingTheCatalogClosesItsInterpreters() {
    catalog.close();
    assertTrue(interp.isClosed());
    assertThrows(IllegalStateException.class, catalog::create);
  }

  private Registration offer(String name, String result, int ranking) {
    return catalog.add(constant(name, result), ranking, "test");
  }

  private Registration offerPackage(String result) {
    Extension contents = constant("greet", result);
    return catalog.add(installer -> installer.providePackage("greeting", "1.0", contents), 0, "t");
  }

  private static Extension constant(String name, String result) {
    return installer -> installer.command(name, (in, words) -> Value.of(result));
  }

  private String eval(String script) throws TclException {
    return interp.eval(script).toString();
  }

  static final class Length {
    @TclCommand("string length")
    int length(String text) {
      return -1;
    }
  }

  static final class Doors implements Extension {
    @Override
    public void install(Installer installer) {
      installer.commands(this);
    }

    @Override
    public boolean isSafe() {
      return true;
    }

    @TclCommand("door knock")
    String knock() {
      return "knock";
    }

    @TclCommand(value = "door open", safe = false)
    String open() {
      return "open";
    }

    @TclCommand(value = "unlock", safe = false)
    String unlock() {
      return "unlock";
    }
  }
}
