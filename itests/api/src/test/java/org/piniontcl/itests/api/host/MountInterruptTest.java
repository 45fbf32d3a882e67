package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

class MountInterruptTest {
  private static final int ROUNDS = 20;

  @Test
  void archiveIsReadableAfterEveryInterrupt(@TempDir Path folder) throws Exception {
    try (Interp interp = Interp.create()) {
      interp.setVariable("folder", Value.of(folder.toString()));
      interp.eval(
          """
          writeFile $folder/note {list kept}
          zipfs lmkzip $folder/a.zip [list $folder/note note]
          set note [zipfs mount $folder/a.zip a]/note
          """);
      for (int round = 0; round < ROUNDS; round++) {
        CountDownLatch started = new CountDownLatch(3);
        interp.createCommand(
            "started",
            (in, words) -> {
              started.countDown();
              return Value.empty();
            });
        FutureTask<TclException> reading =
            new FutureTask<>(
                () ->
                    assertThrows(
                        TclException.class, () -> interp.eval("while 1 {started; source $note}")));
        Thread reader = new Thread(reading);
        reader.start();
        started.await();
        reader.interrupt();
        reading.get(Soak.PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertEquals("kept", interp.eval("source $note").toString());
      }
    }
  }
}
