package org.piniontcl.commands.io.posix;

import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.posix.Posix;

/** Loads the bundle {@code posix}, which takes time: a script that can do without must not ask. */
public final class PosixLayer {
  /** Setting this system property to {@code false} keeps native code out. */
  private static final String PROPERTY = "pinion.posix";

  private static final @Nullable Posix LOADED = load();

  private PosixLayer() {}

  /** The layer, or null where it cannot be had and the JDK's classes must serve. */
  public static @Nullable Posix get() {
    return LOADED;
  }

  private static @Nullable Posix load() {
    if ("false".equals(System.getProperty(PROPERTY))) {
      return null;
    }
    // A pending interrupt could fail the loading, and that is tried only once.
    boolean interrupted = Thread.interrupted();
    try {
      return Class.forName("org.piniontcl.posix.LinuxPosix")
          .asSubclass(Posix.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError | SecurityException failure) {
      System.getLogger("org.piniontcl")
          .log(System.Logger.Level.DEBUG, "going on without the POSIX layer", failure);
      return null;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
