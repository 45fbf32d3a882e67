package org.piniontcl.itests.api.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.ClassPath;

/** What an extension makes while scripts run, and how that goes with the extension. */
class InstallerTest {
  private final List<Installer> installers = new ArrayList<>();
  private final List<String> closed = new ArrayList<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Catalog catalog = ClassPath.newCatalog();
  private final Catalog.Registration extension = catalog.add(installers::add, 0, "the test");
  private final Interp interp = catalog.create(InterpOptions.defaults().withStdout(out));
  private final Installer installer = installers.get(0);

  final class Counter implements AutoCloseable {
    private final String label;
    private long count;

    Counter(String label) {
      this.label = label;
    }

    @TclCommand("add")
    long add(long amount) {
      count += amount;
      return count;
    }

    @TclCommand("show label")
    String label() {
      return label;
    }

    @Override
    public void close() {
      closed.add(label);
    }
  }

  @AfterEach
  void close() {
    catalog.close();
  }

  private String result(String script) {
    try {
      return interp.eval(script).toString();
    } catch (TclException error) {
      return error.getMessage();
    }
  }

  @Test
  void aHandleHasItsObjectsMethodsAsSubcommands() {
    installer.createHandle("c", new Counter("one"));
    assertEquals("5 one", result("c add 2; list [c a 3] [c show l]"));
    assertEquals("wrong # args: should be \"c add amount\"", result("c a"));
    assertEquals("wrong # args: should be \"c show label\"", result("c s l x"));
    assertEquals("wrong # args: should be \"c subcommand ?arg ...?\"", result("c"));
    assertEquals("bad option \"x\": must be add or show", result("c x"));
  }

  @Test
  void aHandleIsMadeInTheCurrentNamespace() {
    installer.command(
        "counter",
        (in, words) -> Value.of(installer.createHandle("c", new Counter("")).qualifiedName()));
    assertEquals("::shop::c", result("namespace eval shop counter"));
  }

  @Test
  void anObjectIsClosedOnceHoweverItsHandleGoes() throws TclException {
    for (String name : List.of("renamed", "replaced", "first", "second")) {
      installer.createHandle(name, new Counter(name));
    }
    interp.eval("rename renamed {}; proc replaced {} {}; rename first moved");
    extension.remove();
    assertEquals(
        "replaced",
        result("lmap c {moved second replaced} {if {[info commands $c] eq {}} continue; set c}"));
    assertTrue(installer.createHandle("late", new Counter("late")).isDeleted());
    interp.close();
    assertEquals(List.of("renamed", "replaced", "second", "first", "late"), closed);
  }

  @Test
  void closingTheInterpreterClosesHandlesAndDeletesCommands() {
    installer.createHandle("c", new Counter("handle"));
    installer.createCommand("d", (in, words) -> Value.empty(), () -> closed.add("command"));
    interp.close();
    assertEquals(List.of("command", "handle"), closed.stream().sorted().toList());
  }

  @Test
  void aCallThatOutlivesItsClassesEndsInAPlainError() {
    Step pause =
        Step.eval(Value.of("yield"))
            .then(
                (in, outcome) -> {
                  throw new NoClassDefFoundError("gone");
                });
    installer.command("pause", (in, words) -> pause);
    result("coroutine c pause");
    extension.remove();
    assertEquals("command \"pause\" of the test was removed while it was running", result("c"));
  }

  @Test
  void aMathFunctionGoesWithItsExtension() {
    installer.mathFunction("twice", (in, words) -> Value.of(2 * words.get(1).asLong()));
    assertEquals("42", result("expr {twice(21)}"));
    extension.remove();
    assertEquals("", result("info functions twice"));
  }

  @Test
  void aSiblingHasTheHostsStreamsEnvironmentAndLaterExtensions() throws TclException {
    interp.eval("set env(COLOUR) teal");
    InterpFactory factory = installer.factory();
    Interp sibling = factory.create();
    catalog.add(late -> late.command("late", (in, words) -> Value.of("here")), 0, "late");
    sibling.eval("puts -nonewline $env(COLOUR)[late]; flush stdout");
    assertEquals("tealhere", out.toString(StandardCharsets.UTF_8));
    extension.remove();
    assertTrue(sibling.isClosed());
    assertFalse(interp.isClosed());
    assertThrows(IllegalStateException.class, factory::create);
  }

  @Test
  void onlyRelativesHaveEqualFactories() throws TclException {
    interp.eval("interp create child");
    installer.factory().create();
    assertEquals(installer.factory(), installers.get(1).factory());
    assertNotEquals(installer.factory(), installers.get(2).factory());
  }

  @Test
  void commandsOfLeavingClassesAreDeletedWhereverTheyAre() throws TclException {
    interp.createCommands(new Counter("loose"));
    interp.eval("interp hide {} add");
    catalog.evict(Counter.class::equals);
    assertEquals("{} {}", result("list [interp hidden] [info commands show]"));
  }
}
