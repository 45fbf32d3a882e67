package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Scripts that want more than there is, in a JVM with a small heap. */
class MemoryTest {
  private static final Duration PATIENCE = Duration.ofSeconds(Soak.PATIENCE_SECONDS * 2);

  @TempDir private Path folder;

  @Test
  void absurdSizesAreRefusedBeforeAnythingIsAllocated() throws Exception {
    assertEquals(
        List.of("done"),
        OwnJvm.run(
            folder,
            PATIENCE,
            Absurd.class,
            "-Xmx256m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:TieredStopAtLevel=1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
  void fullHeapEndsOnlyTheEvaluation(String collector) throws Exception {
    assertEquals(
        List.of("done"),
        OwnJvm.run(
            folder, PATIENCE, Greedy.class, "-Xmx24m", collector, "-XX:TieredStopAtLevel=1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
  void scriptIsStoppedBeforeAnyAllocationFails(String collector) throws Exception {
    assertEquals(
        List.of("done"),
        OwnJvm.run(
            folder,
            PATIENCE,
            BesideTheHost.class,
            "-Xmx64m",
            collector,
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:TieredStopAtLevel=1"));
  }

  @ParameterizedTest
  @EnumSource
  void sequenceLongerThanAnyListIsNotSearchedInPart(Tier tier) throws TclException {
    try (Interp interp = tier.create()) {
      assertEquals("7", Tier.run(interp, "lsearch -integer -exact [lseq 10000000000] 7"));
      for (String options : List.of("-start 5000000000", "-sorted -integer", "-all")) {
        String script = "lsearch " + options + " [lseq 10000000000] 5000000001";
        assertEquals(
            "TCL MEMORY",
            assertThrows(TclException.class, () -> Tier.run(interp, script))
                .errorCode()
                .toString());
      }
    }
  }

  static final class Absurd {
    private static final List<String> SCRIPTS =
        List.of(
            "string repeat x 10000000000",
            "lrepeat 3000000000 x",
            "format %2000000000s x",
            "format %.2000000000f 1",
            "binary format x2000000000",
            "expr {9**9**9}",
            "expr {1 << 2000000000}",
            "set big [expr {(1 << 40000000) - 1}]; expr {$big * $big}",
            "lsort [lseq 10000000000]",
            "list {*}[lseq 10000000000]",
            "dict size [lseq 10000000000]",
            "dict size [lseq 2000000000]",
            "string length [lseq 1000000000]",
            "set l [lseq 10000000000]; lset l 0 x",
            "set l [lseq 1000000000]; lappend l x",
            "regexp {((a{255}){255}){255}} a");

    public static void main(String[] args) throws TclException {
      for (Tier tier : Tier.values()) {
        try (Interp interp = tier.create()) {
          for (String script : SCRIPTS) {
            assertEquals("1", Tier.run(interp, "catch {" + script + "}"), script);
          }
        }
      }
      System.out.println("done");
    }
  }

  /** The JVM exits at the first OutOfMemoryError, on whichever thread. */
  static final class BesideTheHost {
    private static final String GROW = "lappend ::kept [string repeat x $::size]";
    private static final int HOST_BLOCK = 20_000;

    static volatile byte[] latest = new byte[0];

    public static void main(String[] args) throws TclException {
      Thread host = new Thread(BesideTheHost::allocate);
      host.setDaemon(true);
      host.start();
      for (Tier tier : Tier.values()) {
        for (int size : new int[] {2_000, 200_000}) {
          try (Interp interp = tier.create()) {
            interp.setVariable("size", Value.of(size));
            recoversThenIsEnded(interp, tier + " " + size);
          }
        }
      }
      sparesScriptsInFullHost();
      System.out.println("done");
    }

    private static void allocate() {
      while (true) {
        latest = new byte[HOST_BLOCK];
        LockSupport.parkNanos(1);
      }
    }

    private static void recoversThenIsEnded(Interp interp, String what) throws TclException {
      String frees = "catch {while 1 {" + GROW + "}}; unset ::kept; set ::errorCode";
      assertEquals("TCL MEMORY", Tier.run(interp, frees), what);
      String goesOn = "while 1 {catch {while 1 {" + GROW + "}}; incr ::caught}";
      TclException error = assertThrows(TclException.class, () -> Tier.run(interp, goesOn));
      assertEquals("TCL MEMORY", error.errorCode().toString(), what);
      assertEquals("1", interp.eval("unset kept; set caught").toString(), what);
    }

    private static void sparesScriptsInFullHost() throws TclException {
      List<byte[]> held = new ArrayList<>();
      while ((long) held.size() * HOST_BLOCK < Runtime.getRuntime().maxMemory() * 0.72) {
        held.add(new byte[HOST_BLOCK]);
      }
      try (Interp interp = Interp.create()) {
        String wasteful = "foreach i [lseq 10000] {set s [string repeat x 10000]}; set i";
        assertEquals("9999", Tier.run(interp, wasteful));
      }
      Reference.reachabilityFence(held);
    }
  }

  static final class Greedy {
    private static final String NEEDS_ROOM =
        "string length [lindex [lmap i [lseq 800] {string repeat x 10000}] end]";
    private static final List<String> SCRIPTS =
        List.of(
            "set s x; while 1 {append s $s}",
            "while 1 {set l [list [string repeat x 3000] [lappend l]]}",
            "while 1 {catch {set ::kept [list [string repeat x 3000] [lappend ::kept]]}}",
            "interp recursionlimit {} 1000000000; proc again s {again [string repeat x 3000]; list}; again {}");

    public static void main(String[] args) throws TclException {
      for (Tier tier : Tier.values()) {
        try (Interp interp = tier.create()) {
          interp.eval("set mine 42");
          for (String script : SCRIPTS) {
            TclException error = assertThrows(TclException.class, () -> Tier.run(interp, script));
            interp.unsetVariable("kept");
            assertEquals("TCL MEMORY", error.errorCode().toString(), tier + " " + script);
            assertEquals(
                "42 0", interp.eval("list $mine [info level]").toString(), tier + " " + script);
            assertEquals("10000", Tier.run(interp, NEEDS_ROOM), tier + " " + script);
          }
          interp.setVariable("script", Value.of(SCRIPTS.get(2)));
          interp.eval(
              "interp create -safe child; catch {child eval $script} why; interp delete child");
          assertEquals("not enough memory", interp.getVariable("why").toString());
        }
      }
      System.out.println("done");
    }
  }
}
