package org.piniontcl.commands.io.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.PosixError;

/** Finds the file that a script names, from the interpreter's working directory and mounts. */
public final class PathResolver {
  private PathResolver() {}

  /**
   * The absolute path for a name. The file need not exist.
   *
   * @throws IOException if no file could have that name
   */
  public static Path resolve(Core core, String name) throws IOException {
    if (name.isEmpty()) {
      throw new NoSuchFileException(name);
    }
    try {
      String mounted = mountedName(core, name);
      return mounted == null
          ? core.host().workingDirectory().resolve(name)
          : Mounts.of(core).resolve(mounted);
    } catch (InvalidPathException e) {
      throw new IOException("filename is invalid on this platform", e);
    }
  }

  /** Like {@link #resolve}, for a file to be made, changed or removed: archives are read-only. */
  public static Path resolveForWriting(Core core, String name) throws IOException {
    if (mountedName(core, name) != null) {
      throw PosixError.EROFS.exception();
    }
    return resolve(core, name);
  }

  /** The normalized name if it lies under the root of the mounts, else null. */
  static @Nullable String mountedName(Core core, String name) {
    boolean mounted =
        name.startsWith(FileNames.ZIP_ROOT)
            || (Mounts.of(core).workingDirectory() != null && FileNames.root(name).isEmpty());
    return mounted && !name.isEmpty() ? normalize(core, name) : null;
  }

  static String workingDirectory(Core core) {
    String mounted = Mounts.of(core).workingDirectory();
    return mounted == null ? FileNames.slashed(core.host().workingDirectory().toString()) : mounted;
  }

  static void changeDirectory(Core core, String name) throws IOException {
    if (!FileStatus.of(core, name).isDirectory()) {
      throw PosixError.ENOTDIR.exception();
    }
    String mounted = mountedName(core, name);
    if (mounted == null) {
      Path directory = resolve(core, normalize(core, name));
      if (!Files.isExecutable(directory)) {
        throw PosixError.EACCES.exception();
      }
      core.host().setWorkingDirectory(directory);
    }
    Mounts.of(core).setWorkingDirectory(mounted);
  }

  /** The absolute name without dots, and without links but for its last component. */
  static String normalize(Core core, String name) {
    if (name.isEmpty()) {
      return name;
    }
    String absolute = FileNames.join(workingDirectory(core), name);
    String current = FileNames.root(absolute);
    boolean isNative = !current.equals(FileNames.ZIP_ROOT);
    List<String> components = FileNames.components(absolute);
    for (int i = 0; i < components.size(); i++) {
      String component = components.get(i);
      if (component.equals("..")) {
        current = FileNames.dirname(current);
      } else if (!component.equals(".")) {
        current = FileNames.child(current, component);
        if (isNative && i < components.size() - 1) {
          current = followLink(core, current);
        }
      }
    }
    return current;
  }

  /** The names in a directory, without {@code .} and {@code ..}. */
  static List<String> entries(Core core, String directory) throws IOException {
    Set<String> entries = new LinkedHashSet<>();
    String mounted = mountedName(core, directory);
    if (mounted != null) {
      entries.addAll(Mounts.of(core).stepsTowardMounts(mounted));
    }
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(resolve(core, directory))) {
      for (Path entry : stream) {
        entries.add(entry.getFileName().toString());
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    } catch (IOException e) {
      if (mounted == null || !Mounts.of(core).leadsToMounts(mounted)) {
        throw e;
      }
    }
    return new ArrayList<>(entries);
  }

  private static String followLink(Core core, String name) {
    try {
      Path path = resolve(core, name);
      return Files.isSymbolicLink(path) ? FileNames.slashed(path.toRealPath().toString()) : name;
    } catch (IOException e) {
      return name; // What does not exist is normalized by its spelling alone.
    }
  }
}
