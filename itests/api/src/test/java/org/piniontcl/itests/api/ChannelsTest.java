package org.piniontcl.itests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Channels and waits, as an embedder meets them. */
@Timeout(60)
class ChannelsTest {
  private static final String HOARDING_TRANSFORM =
      """
      proc hoard {method handle args} {
          switch $method {
              initialize {return {initialize finalize write flush}}
              write {append ::held [lindex $args 0]; return}
              flush {return <$::held>}
          }
      }
      chan push stdout hoard
      puts -nonewline held
      """;

  private static final List<String> WAITS =
      List.of(
          "vwait forever",
          "after 1000000",
          "gets stdin",
          "gets [lindex [chan pipe] 0]",
          "puts [lindex [chan pipe] 1] [string repeat x 1000000]",
          "set server [socket -server list -myaddr 127.0.0.1 0]\n"
              + "gets [socket 127.0.0.1 [lindex [fconfigure $server -sockname] 2]]");

  private final WatchedStream out = new WatchedStream();
  private final InterpOptions options = InterpOptions.defaults().withStdout(out);

  private static final class WatchedStream extends ByteArrayOutputStream {
    private boolean closed;

    @Override
    public void close() {
      closed = true;
    }
  }

  private static Interp create(InterpOptions options) {
    return InterpFactory.load().create(options);
  }

  @Test
  void closingFlushesEveryChannelAndLeavesTheHostsStreamsOpen(@TempDir Path folder)
      throws Exception {
    try (Interp interp = create(options.withWorkingDirectory(folder))) {
      interp.eval("puts -nonewline partial; puts -nonewline [open log w] kept");
      assertEquals("", out.toString(UTF_8));
    }
    assertEquals("partial", out.toString(UTF_8));
    assertEquals("kept", Files.readString(folder.resolve("log")));
    assertFalse(out.closed);
  }

  @Test
  void exitFromAnEventHandlerFlushes() {
    try (Interp interp = create(options)) {
      TclException exit =
          assertThrows(
              TclException.class,
              () -> interp.eval("after 0 {puts -nonewline bye; exit 3}; vwait forever"));
      assertEquals(3, exit.exitStatus().orElseThrow());
      assertEquals("bye", out.toString(UTF_8));
    }
  }

  @Test
  void exitAndCloseFlushThroughScriptedTransforms() throws TclException {
    try (Interp interp = create(options)) {
      interp.eval(HOARDING_TRANSFORM);
    }
    try (Interp interp = create(options)) {
      assertThrows(TclException.class, () -> interp.eval(HOARDING_TRANSFORM + "exit"));
    }
    assertEquals("<held><held>", out.toString(UTF_8));
  }

  @Test
  void aFullDiskBehindStandardOutputIsAPosixError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    try (Interp interp = create(options.withStdout(full))) {
      TclException error = assertThrows(TclException.class, () -> interp.eval("puts data"));
      assertEquals("error writing \"stdout\": no space left on device", error.getMessage());
      assertEquals("POSIX ENOSPC {no space left on device}", error.errorCode().toString());
    }
  }

  @Test
  void standardInputIsTheHosts() throws TclException {
    byte[] input = "one\r\ntwo".getBytes(UTF_8);
    try (Interp interp = create(options.withStdin(new ByteArrayInputStream(input)))) {
      assertEquals(
          "one two 1", interp.eval("list [gets stdin] [read stdin] [eof stdin]").toString());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void childProcessesWriteToTheHostsStreamInOrder() throws TclException {
    try (Interp interp = create(options)) {
      interp.eval("puts -nonewline a; exec echo b >@ stdout; puts c");
    }
    assertEquals("ab\nc\n", out.toString(UTF_8));
  }

  @Test
  void cancelEndsEveryWait() throws Exception {
    for (String wait : WAITS) {
      assertEquals("eval unwound", interrupt(wait, Interp::cancel).getMessage(), wait);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void cancelEndsExec() throws Exception {
    assertEquals("eval unwound", interrupt("exec sleep 1000", Interp::cancel).getMessage());
  }

  @Test
  void closeEndsEveryWaitAndEveryThread() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    for (String wait : WAITS) {
      assertTrue(interrupt(wait, Interp::close).errorCode().toString().startsWith("TCL"), wait);
    }
    Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
    started.removeAll(before);
    for (Thread thread : started) {
      if (thread.getName().startsWith("pinion")) {
        thread.join(10_000);
        assertFalse(thread.isAlive(), thread.getName());
      }
    }
  }

  @Test
  void submittedWorkRunsDuringAWait() throws Exception {
    try (Interp interp = create(options)) {
      CompletableFuture<Value> result = new CompletableFuture<>();
      startWaiting(interp, "vwait answer; set answer", result);
      interp.submit(Step.eval(Value.of("set answer 42")));
      assertEquals("42", result.get().toString());
    }
  }

  /** The error that ends a script, which is asleep when the action comes. */
  private TclException interrupt(String script, Consumer<Interp> action) throws Exception {
    try (PipedOutputStream silent = new PipedOutputStream();
        Interp interp = create(options.withStdin(new PipedInputStream(silent)))) {
      CompletableFuture<Value> result = new CompletableFuture<>();
      startWaiting(interp, script, result);
      action.accept(interp);
      return (TclException) assertThrows(Exception.class, result::get).getCause();
    }
  }

  private static void startWaiting(Interp interp, String script, CompletableFuture<Value> result)
      throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    interp.createCommand(
        "started",
        (in, words) -> {
          started.countDown();
          return Value.empty();
        });
    new Thread(
            () -> {
              try {
                result.complete(interp.eval("started\n" + script));
              } catch (TclException error) {
                result.completeExceptionally(error);
              }
            })
        .start();
    started.await();
    // Only likely to let it fall asleep; the test must pass either way.
    Thread.sleep(50);
  }
}
