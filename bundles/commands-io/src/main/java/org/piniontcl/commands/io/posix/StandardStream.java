package org.piniontcl.commands.io.posix;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.posix.Descriptor;
import org.piniontcl.spi.posix.Posix;
import org.piniontcl.spi.posix.Terminal;

/**
 * One of this process's own three streams, as far as a channel needs more of it than the JDK gives.
 * It loads the POSIX layer only for a terminal's options, or to watch for input that has not come.
 */
public final class StandardStream {
  private static final List<FileDescriptor> BY_NUMBER =
      List.of(FileDescriptor.in, FileDescriptor.out, FileDescriptor.err);

  private final int number;
  private @Nullable Descriptor descriptor;
  private @Nullable TerminalOptions terminal;

  private StandardStream(int number) {
    this.number = number;
  }

  /** The standard stream that a host's stream stands for, or null if it is some other. */
  public static @Nullable StandardStream behind(Closeable stream) {
    int number = -1;
    try {
      if (stream instanceof FileInputStream file) {
        number = BY_NUMBER.indexOf(file.getFD());
      } else if (stream instanceof FileOutputStream file) {
        number = BY_NUMBER.indexOf(file.getFD());
      } else {
        number = Arrays.<Closeable>asList(System.in, System.out, System.err).indexOf(stream);
      }
    } catch (IOException noDescriptor) {
      // Then it is not one of the three.
    }
    return number < 0 ? null : new StandardStream(number);
  }

  /** 0, 1 or 2. */
  public int number() {
    return number;
  }

  /** A new descriptor for the stream with this number. */
  public static Descriptor duplicate(Posix posix, int number) throws IOException {
    return posix.duplicate(BY_NUMBER.get(number));
  }

  /** A descriptor that lasts until {@link #release}, or null if there can be none. */
  public @Nullable Descriptor descriptor() {
    Posix posix = PosixLayer.get();
    try {
      if (descriptor == null && posix != null) {
        descriptor = duplicate(posix, number);
      }
    } catch (IOException outOfDescriptors) {
      // The caller does without.
    }
    return descriptor;
  }

  /** The options of the terminal that it leads to, or null if it leads elsewhere. */
  public @Nullable TerminalOptions terminal() {
    if (terminal == null && mayBeTerminal()) {
      Descriptor own = descriptor();
      Terminal found = own == null ? null : own.terminal();
      terminal = found == null ? null : new TerminalOptions(found);
    }
    return terminal;
  }

  private boolean mayBeTerminal() {
    try {
      Path target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + number));
      return target.startsWith("/dev") && !target.endsWith("null");
    } catch (IOException notLinux) {
      return false;
    }
  }

  /** Undoes what the channel did. The stream itself stays open. */
  public void release() throws IOException {
    if (terminal != null) {
      terminal.beforeClose();
    }
    if (descriptor != null) {
      descriptor.close();
    }
  }
}
