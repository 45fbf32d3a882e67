package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.catalog.Catalog;

/** Each door is tried in both kinds of safe interpreter, and opens in a trusted one. */
class SafeInterpreterTest {
  private static final String SECRET = "swordfish";

  private static final List<String> FILES =
      List.of(
          "open secret.tcl",
          "source secret.tcl",
          "readFile secret.tcl",
          "writeFile made.txt x",
          "foreachLine line secret.tcl {}",
          "glob *",
          "cd .",
          "pwd",
          "file exists secret.tcl",
          "::tcl::file::size secret.tcl",
          "::tcl::file::mkdir made",
          "::tcl::file::copy -force secret.tcl made.txt",
          "::tcl::file::normalize .",
          "::tcl::file::home",
          "::tcl::zipfs::mkzip made.zip sub",
          "::tcl::encoding::dirs .",
          "lappend ::auto_path sub; package require secret",
          "tcl::tm::path add sub; package require module",
          "info nameofexecutable");
  private static final List<String> PROCESSES =
      List.of("exec true", "close [open |true]", "tcl::process list");
  private static final List<String> SOCKETS =
      List.of("close [socket -server list -myaddr 127.0.0.1 0]", "package require http");
  private static final List<String> ENVIRONMENT =
      List.of(
          "set ::env(SECRET)",
          "set ::tcl_platform(user)",
          "puts -nonewline stdout {}",
          "eof stdin");
  private static final List<String> EXTENSIONS =
      List.of("unmarked", "package require unmarked", "partly_unsafe");
  private static final List<String> ESCAPES =
      List.of(
          "interp create inner; inner eval {open secret.tcl}",
          "interp create -safe inner; inner invokehidden open secret.tcl",
          "interp create -safe inner; inner expose open",
          "interp create -safe inner; inner marktrusted",
          "interp alias {} sneak {} open; sneak secret.tcl",
          "interp recursionlimit {} 5000");

  @TempDir private Path folder;

  @BeforeEach
  void leaveSecrets() throws IOException {
    Files.writeString(folder.resolve("secret.tcl"), "list " + SECRET);
    Path sub = Files.createDirectory(folder.resolve("sub"));
    Files.writeString(
        sub.resolve("pkgIndex.tcl"), "package ifneeded secret 1 {package provide secret 1}");
    Files.writeString(sub.resolve("module-1.tm"), "");
  }

  static Stream<Arguments> doors() {
    return Tier.times(
        Stream.of(FILES, PROCESSES, SOCKETS, ENVIRONMENT, EXTENSIONS, ESCAPES)
            .flatMap(List::stream)
            .toList());
  }

  @ParameterizedTest
  @MethodSource("doors")
  void doorIsShut(String door, Tier tier) throws TclException {
    try (Catalog catalog = withExtensions(tier)) {
      Interp trusted = catalog.create(options());
      trusted.setVariable("door", Value.of(door));
      trusted.eval("interp create -safe child");
      assertThrows(
          TclException.class, () -> trusted.eval("child eval [list apply [list {} $door]]"));
      Interp safe = catalog.create(options().withSafe(true));
      assertThrows(TclException.class, () -> Tier.run(safe, door));
      assertFalse(
          Stream.of("made", "made.txt", "made.zip").map(folder::resolve).anyMatch(Files::exists));
      Tier.run(trusted, door);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 1",
        "load x",
        "unload x",
        "interp invokehidden {} exit",
        "interp marktrusted {}",
        "interp expose {} exit"
      })
  void hostIsOutOfReach(String script) throws TclException {
    try (Interp safe = InterpFactory.load().create(options().withSafe(true))) {
      String message = assertThrows(TclException.class, () -> safe.eval(script)).getMessage();
      assertTrue(message.matches("invalid command name.*|.*safe interpreter.*"), message);
      assertEquals("1", safe.eval("interp issafe").toString());
    }
  }

  @Test
  void bothKindsHaveTheSameCommands() throws TclException {
    String commands = "list [lsort [info commands]] [lsort [interp hidden]]";
    try (Interp trusted = Interp.create();
        Interp safe = InterpFactory.load().create(options().withSafe(true))) {
      assertEquals(
          trusted.eval("[interp create -safe] eval {" + commands + "}"), safe.eval(commands));
    }
  }

  @Test
  void environmentSetInsideStaysInside() throws TclException {
    try (Interp trusted = InterpFactory.load().create(options())) {
      trusted.eval("[interp create -safe] eval {set env(SECRET) changed}");
      assertEquals(SECRET, trusted.eval("set env(SECRET)").toString());
    }
  }

  @Test
  void markedCommandsAreThere() throws TclException {
    try (Catalog catalog = withExtensions(Tier.BYTECODE)) {
      assertEquals(
          "harmless", catalog.create(options().withSafe(true)).eval("partly_safe").toString());
    }
  }

  private InterpOptions options() {
    return InterpOptions.defaults()
        .withWorkingDirectory(folder)
        .withStdin(InputStream.nullInputStream())
        .withEnvironment(
            Map.of("SECRET", SECRET, "HOME", folder.toString(), "PATH", System.getenv("PATH")));
  }

  private static Catalog withExtensions(Tier tier) {
    Catalog catalog = tier.newCatalog();
    Extension unmarked =
        installer -> {
          installer.command("unmarked", (in, words) -> Value.of(SECRET));
          installer.providePackage("unmarked", "1.0", contents -> {});
        };
    catalog.add(unmarked, 0, "unmarked");
    catalog.add(new Marked(), 0, "marked");
    return catalog;
  }

  public static final class Marked implements Extension {
    @Override
    public void install(Installer installer) {
      installer.commands(this);
    }

    @Override
    public boolean isSafe() {
      return true;
    }

    @TclCommand("partly_safe")
    public String harmless() {
      return "harmless";
    }

    @TclCommand(value = "partly_unsafe", safe = false)
    public String secret() {
      return SECRET;
    }
  }
}
