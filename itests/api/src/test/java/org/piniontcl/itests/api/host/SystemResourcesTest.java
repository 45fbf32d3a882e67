package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;

/** Files and processes, when the host interrupts a script or forbids native code. */
@EnabledOnOs(OS.LINUX)
class SystemResourcesTest {
  private static final int INTERRUPTS = 30;

  @TempDir private Path folder;

  @Test
  void filesOutlastInterrupts() throws Exception {
    InterpOptions options = InterpOptions.defaults().withWorkingDirectory(folder);
    try (Interp interp = InterpFactory.load().create(options)) {
      interp.eval(
          """
          set files [list [open plain w+] [open new {RDWR CREAT EXCL}] [file tempfile {} ./t]]
          proc use {} {lmap f $::files {seek $f 0; puts $f text; seek $f 0; gets $f}}
          """);
      for (int i = 0; i < INTERRUPTS; i++) {
        Thread worker =
            new Thread(() -> assertThrows(TclException.class, () -> interp.eval("while 1 use")));
        worker.start();
        Thread.sleep(10);
        worker.interrupt();
        worker.join();
        assertEquals("text text text", interp.eval("use").toString());
      }
    }
  }

  @Test
  void processesRunWithoutThePosixLayer() throws Exception {
    assertEquals(
        List.of("A", "b", "c", "d", "grumble", "e", "SIGTERM"),
        OwnJvm.run(
            folder,
            Duration.ofSeconds(Soak.PATIENCE_SECONDS),
            Pipelines.class,
            "-Dpinion.posix=false"));
  }

  static final class Pipelines {
    public static void main(String[] args) throws TclException {
      try (Interp interp = Interp.create()) {
        interp.eval(
            """
            puts [exec cat << a | tr a A]
            set p [open |cat r+]; puts $p b; close $p write; puts [gets $p]; close $p
            lassign [chan pipe] r w; exec echo c >@$w; close $w; puts [exec cat <@$r]
            set f [open out {WRONLY CREAT EXCL}]; exec echo d >@$f; close $f; puts [exec cat <out]
            catch {exec sh -c {echo grumble >&2}} message; puts $message
            exec echo e >@stdout
            # Only the JDK takes this status for a signal.
            catch {exec sh -c {exit 143}}; puts [lindex $errorCode 2]
            """);
      }
    }
  }
}
