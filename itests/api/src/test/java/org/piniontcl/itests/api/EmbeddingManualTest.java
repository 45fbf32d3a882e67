package org.piniontcl.itests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** What docs/embedding.md shows and says. */
@Timeout(60)
class EmbeddingManualTest {
  @Test
  void optionsStandInForTheProcess(@TempDir Path folder) throws TclException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    InterpOptions options =
        InterpOptions.defaults()
            .withStdout(output)
            .withWorkingDirectory(folder)
            .withEnvironment(Map.of("USER", "ada"));
    try (Interp interp = InterpFactory.load().create(options)) {
      interp.eval("puts \"hello $env(USER)\"");
    }
    assertEquals("hello ada", output.toString(UTF_8).strip());
  }

  @Test
  void exitClosesOnlyTheInterpreter() {
    Interp interp = Interp.create();
    TclException exit = assertThrows(TclException.class, () -> interp.eval("catch {exit 3}"));
    assertEquals(3, exit.exitStatus().orElseThrow());
    assertTrue(interp.isClosed());
  }

  @Test
  void submittedWorkReachesAWaitingScript() throws TclException {
    try (Interp interp = Interp.create()) {
      Runnable finish = () -> interp.submit(Step.eval(Value.of("set done yes")));
      interp.createCommand(
          "later",
          (in, words) -> {
            CompletableFuture.runAsync(finish);
            return Value.empty();
          });
      assertEquals(
          "yes", interp.eval("later; while {![info exists done]} {}; set done").toString());
    }
  }

  @Test
  void cancelEndsALoopAndLeavesTheInterpreterUsable() throws TclException {
    try (Interp interp = Interp.create()) {
      interp.createCommand(
          "later",
          (in, words) -> {
            CompletableFuture.delayedExecutor(10, TimeUnit.MILLISECONDS).execute(interp::cancel);
            return Value.empty();
          });
      assertThrows(TclException.class, () -> interp.eval("later; while 1 {catch {while 1 {}}}"));
      assertEquals(2, interp.eval("expr {1 + 1}").asInt());
    }
  }
}
