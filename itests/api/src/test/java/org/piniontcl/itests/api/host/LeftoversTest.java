package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.catalog.Catalog;

/** What closed interpreters leave behind, in a JVM that does nothing else. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "descriptors are counted in /proc")
class LeftoversTest {
  private static final int INTERPRETERS = Soak.IS_ON ? 10_000 : 300;

  @Test
  void nothingIsLeftAndTheJvmExits(@TempDir Path folder) throws Exception {
    Duration patience = Duration.ofSeconds(Soak.PATIENCE_SECONDS * (Soak.IS_ON ? 20 : 3));
    assertEquals(
        List.of("done"),
        OwnJvm.run(
            folder,
            patience,
            Careless.class,
            "-Dinterpreters=" + INTERPRETERS,
            "-Xmx128m",
            // Or a full collection may leave some garbage in place, where it counts as used.
            "-XX:MarkSweepDeadRatio=0",
            "-XX:+UseSerialGC"));
  }

  static final class Careless {
    private static final int WARM_UP = 60;
    private static final int EVERY_HOW_MANY_USE_THE_SYSTEM = 10;
    private static final long HEAP_SLACK = 1 << 20;

    private static final String IN_MEMORY =
        """
        proc sum n {for {set i 0} {$i < $n} {incr i} {incr sum $i}; return $sum}
        sum 100
        proc idle {} [string range x 1 0]
        idle
        eval [string index " " 0]
        coroutine waiting apply {{} {yield}}
        oo::object create thing
        after 1000000 {}
        interp create child
        child limit time -seconds [expr {[clock seconds] + 100000}]
        zlib stream deflate
        """;

    private static final String OF_THE_SYSTEM =
        """
        puts [open file.txt w] unflushed
        set server [socket -server list -myaddr 127.0.0.1 0]
        chan event [socket 127.0.0.1 [lindex [chan configure $server -sockname] 2]] readable list
        chan event [lindex [chan pipe] 0] readable list
        chan event [open |cat r+] readable list
        open {|sleep 10000}
        open {|sleep 10000} w
        cd .
        update
        """;

    public static void main(String[] args) throws Exception {
      List<Catalog> catalogs = Stream.of(Tier.values()).map(Tier::newCatalog).toList();
      Set<Thread> threads = Thread.getAllStackTraces().keySet();
      cycle(catalogs, WARM_UP);
      awaitQuiet(threads);
      long descriptors = descriptors();
      long heap = heap();
      List<WeakReference<Interp>> closed = cycle(catalogs, Integer.getInteger("interpreters"));
      awaitQuiet(threads);
      Soak.await("the descriptors are closed", () -> descriptors() <= descriptors);
      Soak.await(
          "the interpreters are collected",
          () -> heap() > 0 && closed.stream().allMatch(each -> each.refersTo(null)));
      closed.clear();
      long growth = heap() - heap;
      assertTrue(growth < HEAP_SLACK, "the heap grew by " + growth);
      catalogs.forEach(Catalog::close);
      System.out.println("done");
    }

    private static List<WeakReference<Interp>> cycle(List<Catalog> catalogs, int count)
        throws TclException {
      List<WeakReference<Interp>> closed = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        try (Interp interp = catalogs.get(i % catalogs.size()).create()) {
          interp.eval(IN_MEMORY);
          if (i % EVERY_HOW_MANY_USE_THE_SYSTEM == 0) {
            interp.eval(OF_THE_SYSTEM);
          }
          closed.add(new WeakReference<>(interp));
        }
      }
      return closed;
    }

    private static void awaitQuiet(Set<Thread> before) throws Exception {
      Soak.await(
          "the child processes have ended",
          () -> ProcessHandle.current().children().findAny().isEmpty());
      Soak.await(
          "the threads have ended",
          () ->
              Thread.getAllStackTraces().keySet().stream()
                  .allMatch(thread -> before.contains(thread) || isSharedByTheJdk(thread)));
    }

    private static boolean isSharedByTheJdk(Thread thread) {
      return thread.isDaemon()
          && thread
              .getName()
              .matches("process reaper.*|CompletableFutureDelayScheduler|Cleaner-.*|JNA Cleaner");
    }

    private static long descriptors() throws IOException {
      try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
        return open.count();
      }
    }

    private static long heap() {
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
  }
}
