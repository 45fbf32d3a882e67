package org.piniontcl.commands.io.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.path.NativeNames;
import org.piniontcl.spi.posix.Descriptor;
import org.piniontcl.spi.posix.Posix;

/**
 * Opens a file on another thread, so that the script can be stopped meanwhile: a named pipe waits
 * for its other end, and a serial port for a carrier.
 */
public final class SlowOpen {
  private SlowOpen() {}

  public static Descriptor open(
      EventLoop loop, Posix posix, Path path, Set<Posix.OpenFlag> flags, int permissions)
      throws IOException, TclException {
    byte[] name = NativeNames.bytesOf(path);
    if (flags.contains(Posix.OpenFlag.NON_BLOCKING) || !mayWait(path)) {
      return posix.open(name, flags, permissions);
    }
    CompletableFuture<Descriptor> opened = new CompletableFuture<>();
    loop.inBackground(
        () -> {
          try {
            Descriptor descriptor = posix.open(name, flags, permissions);
            if (!opened.complete(descriptor)) {
              descriptor.close();
            }
          } catch (IOException | RuntimeException failure) {
            opened.completeExceptionally(failure);
          }
          loop.wake();
        });
    try {
      loop.await(opened::isDone);
      return opened.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
    } catch (TclException stopped) {
      abandon(opened, posix, name);
      throw stopped;
    }
  }

  private static boolean mayWait(Path path) {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class).isOther();
    } catch (IOException absent) {
      return false;
    }
  }

  private static void abandon(CompletableFuture<Descriptor> opened, Posix posix, byte[] name) {
    try {
      if (opened.cancel(false)) {
        // Being both ends for a moment lets the thread's open return.
        Set<Posix.OpenFlag> bothEnds =
            Set.of(
                Posix.OpenFlag.READ,
                Posix.OpenFlag.WRITE,
                Posix.OpenFlag.NON_BLOCKING,
                Posix.OpenFlag.NO_CONTROLLING_TERMINAL);
        posix.open(name, bothEnds, 0).close();
      } else if (!opened.isCompletedExceptionally()) {
        opened.join().close();
      }
    } catch (IOException failure) {
      // The thread then waits for the real other end.
    }
  }
}
