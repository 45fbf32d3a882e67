package org.piniontcl.commands.io.path;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.host.Host;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * Keeps the working directory of an interpreter and its children the same directory when that is
 * renamed. The host has only its name. So the directory is held open, and when the name no longer
 * leads to it, Linux's {@code /proc} tells the new one.
 */
public final class WorkingDirectory {
  private static final String OF_PROCESS = "/proc/self/cwd";
  private static final String DESCRIPTORS = "/proc/self/fd";

  private final Host host;

  /** The name that the host had when last asked. */
  private @Nullable Path name;

  /** The directory's device and inode, or null if it cannot be followed. */
  private @Nullable Object identity;

  /** Null for the process's own directory, which needs no holding. */
  private @Nullable Closeable held;

  private WorkingDirectory(Host host) {
    this.host = host;
  }

  public static WorkingDirectory of(InterpInternals interp) {
    InterpInternals top = interp;
    for (InterpInternals parent = interp.parent(); parent != null; parent = parent.parent()) {
      top = parent;
    }
    WorkingDirectory directory = top.service(WorkingDirectory.class);
    if (directory == null) {
      directory = new WorkingDirectory(top.host());
      top.provide(WorkingDirectory.class, directory);
    }
    return directory;
  }

  /** Lets go of the directory that this interpreter holds for its family, if it is the top one. */
  public static void release(InterpInternals interp) {
    WorkingDirectory directory = interp.service(WorkingDirectory.class);
    if (directory != null) {
      interp.provide(WorkingDirectory.class, null);
      directory.letGo();
    }
  }

  /** Where the directory is now. */
  public Path path() {
    Path named = host.workingDirectory();
    if (name == null && named.equals(Path.of("").toAbsolutePath())) {
      name = named;
      identity = identityOf(Path.of(OF_PROCESS));
    } else if (!named.equals(name)) {
      changeTo(named);
    }
    if (identity != null && !identity.equals(identityOf(named))) {
      follow(named);
    }
    return host.workingDirectory();
  }

  /** What a child process must change to, or null if it is there already. */
  public @Nullable Path forChild() {
    Path path = path();
    if (identity != null && held == null) {
      return null;
    }
    // A directory that was deleted has no name, but a process may still be in it.
    Path link = identity == null || identity.equals(identityOf(path)) ? null : link();
    return link == null ? path : link;
  }

  void changeTo(Path directory) {
    letGo();
    host.setWorkingDirectory(directory);
    name = directory;
    if (directory.getFileSystem() == FileSystems.getDefault() && new File(DESCRIPTORS).exists()) {
      try {
        held = FileChannel.open(directory);
        identity = identityOf(directory);
      } catch (IOException unreadable) {
        // Then its name is all that there is to go by.
      }
    }
  }

  private void follow(Path oldName) {
    Path link = link();
    try {
      Path newName = link == null ? oldName : Files.readSymbolicLink(link);
      if (Objects.equals(identity, identityOf(newName))) {
        name = newName;
        host.setWorkingDirectory(newName);
      } else if (Files.isDirectory(oldName)) {
        changeTo(oldName); // It was deleted, and has been made again.
      }
    } catch (IOException closedMeanwhile) {
      // That was someone else's descriptor. The next call looks again.
    }
  }

  private @Nullable Path link() {
    if (held == null) {
      return Path.of(OF_PROCESS);
    }
    for (String number : Objects.requireNonNullElse(new File(DESCRIPTORS).list(), new String[0])) {
      Path link = Path.of(DESCRIPTORS, number);
      if (Objects.equals(identity, identityOf(link))) {
        return link;
      }
    }
    return null;
  }

  private static @Nullable Object identityOf(Path directory) {
    try {
      return Files.readAttributes(directory, BasicFileAttributes.class).fileKey();
    } catch (IOException gone) {
      return null;
    }
  }

  private void letGo() {
    try {
      if (held != null) {
        held.close();
      }
    } catch (IOException failure) {
      // Nothing was written.
    }
    held = null;
    identity = null;
  }
}
