package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Value;

/** Depth and nesting cost heap, not Java stack. */
class DepthTest {
  private static final int SMALL_STACK = 256 * 1024;

  private static String onSmallStack(String script) throws Exception {
    FutureTask<String> task =
        new FutureTask<>(
            () -> {
              try (Interp interp = Interp.create()) {
                return interp.eval(Value.of(script)).toString();
              }
            });
    new Thread(null, task, "small stack", SMALL_STACK).start();
    return task.get();
  }

  @Test
  void aProcedureRecursesAMillionDeep() throws Exception {
    assertEquals(
        "1000000",
        onSmallStack(
            """
            interp recursionlimit {} 2000000
            proc depth n {if {$n == 0} {return 0}; expr {[depth [expr {$n - 1}]] + 1}}
            depth 1000000
            """));
  }

  @Test
  void runawayRecursionIsAnErrorAndTheInterpreterGoesOn() throws Exception {
    assertEquals(
        "{TCL LIMIT STACK} 42",
        onSmallStack("proc f {} {f}; catch f; list $errorCode [expr {6 * 7}]"));
  }

  @Test
  void theCompilerTakesAnyNesting() throws Exception {
    int n = 5000;
    assertEquals("1", onSmallStack("set x " + "[set y ".repeat(n) + "1" + "]".repeat(n)));
    assertEquals("5001", onSmallStack("expr {" + "1+(".repeat(n) + "1" + ")".repeat(n) + "}"));
    assertEquals("1", onSmallStack("expr {1" + "&&1".repeat(n) + "}"));
    assertEquals("k", onSmallStack("set a(k) k; set x " + "$a(".repeat(n) + "k" + ")".repeat(n)));
    assertEquals("2", onSmallStack("if 1 {".repeat(1000) + "set x 2" + "}".repeat(1000)));
  }
}
