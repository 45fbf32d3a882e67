package org.piniontcl.commands.io.path;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.zip.ZipFault;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.LibraryFiles;

/** Finds the file that a script names, from the interpreter's working directory and mounts. */
public final class PathResolver {
  private PathResolver() {}

  /**
   * The absolute path for a name. The file need not exist.
   *
   * @throws IOException if no file could have that name
   */
  public static Path resolve(InterpInternals interp, String name) throws IOException {
    if (name.isEmpty()) {
      throw new NoSuchFileException(name);
    }
    String mounted = mountedName(interp, name);
    if (mounted == null) {
      Path path = NativeNames.pathOf(interp, interp.host().workingDirectory(), name);
      return path.isAbsolute() ? path : WorkingDirectory.of(interp).path().resolve(path);
    }
    try {
      return Mounts.of(interp).resolve(mounted);
    } catch (InvalidPathException e) {
      throw new IOException("filename is invalid on this platform", e);
    }
  }

  /**
   * The file for {@code java.io}, or null if that cannot name it. Its questions cost less than
   * NIO's, which throw when the file is absent.
   */
  public static @Nullable File quickFile(InterpInternals interp, String name) {
    if (name.startsWith("/")
        && !name.startsWith("//")
        && File.separatorChar == '/'
        && NativeNames.isAscii(name)
        && interp.host().workingDirectory().getFileSystem() == FileSystems.getDefault()) {
      return new File(name);
    }
    try {
      return mountedName(interp, name) == null ? NativeNames.fileOf(resolve(interp, name)) : null;
    } catch (IOException invalid) {
      return null;
    }
  }

  /** Like {@link #resolve}, for a file to be made, changed or removed, as no member can be. */
  public static Path resolveForWriting(InterpInternals interp, String name) throws IOException {
    if (mountedName(interp, name) != null) {
      throw PosixError.ENOTSUP.exception();
    }
    return resolve(interp, name);
  }

  /** The error for a file that could not be opened. Tcl words that of a member differently. */
  public static TclException openFailure(InterpInternals interp, String name, Exception failure) {
    if (failure instanceof ZipFault fault) {
      return fault.toTcl();
    }
    PosixError error = PosixError.of(failure);
    if (mountedName(interp, name) != null
        && (error == PosixError.ENOENT || error == PosixError.ENOTSUP)) {
      return error.error(
          "file \"" + name + "\" not " + (error == PosixError.ENOENT ? "found" : "created"));
    }
    return PosixError.error("couldn't open \"" + name + "\"", failure);
  }

  /** The normalized name if it lies under the root of the mounts, else null. */
  public static @Nullable String mountedName(InterpInternals interp, String name) {
    boolean mounted =
        isUnderMountRoot(name)
            || (FileNames.root(name).isEmpty() && Mounts.of(interp).workingDirectory() != null);
    return mounted && !name.isEmpty() ? normalize(interp, name) : null;
  }

  private static boolean isUnderMountRoot(String name) {
    return name.startsWith(FileNames.ZIP_ROOT) || name.startsWith(LibraryFiles.DIRECTORY);
  }

  public static String workingDirectory(InterpInternals interp) {
    String mounted = Mounts.of(interp).workingDirectory();
    return mounted == null
        ? NativeNames.nameOf(interp, WorkingDirectory.of(interp).path())
        : mounted;
  }

  public static void changeDirectory(InterpInternals interp, String name) throws IOException {
    if (!FileStatus.of(interp, name).isDirectory()) {
      throw PosixError.ENOTDIR.exception();
    }
    String mounted = mountedName(interp, name);
    if (mounted == null) {
      Path directory = resolve(interp, normalize(interp, name));
      if (!Files.isExecutable(directory)) {
        throw PosixError.EACCES.exception();
      }
      WorkingDirectory.of(interp).changeTo(directory);
    }
    Mounts.of(interp).setWorkingDirectory(mounted);
  }

  /** The absolute name without dots, and without links but for its last component. */
  public static String normalize(InterpInternals interp, String name) {
    if (name.isEmpty()) {
      return name;
    }
    String absolute = name.startsWith("/") ? name : FileNames.join(workingDirectory(interp), name);
    String tail = FileNames.tail(absolute);
    String directory =
        absolute.startsWith("//") || tail.equals(".") || tail.equals("..") || tail.isEmpty()
            ? null
            : realName(interp, FileNames.dirname(absolute));
    return directory == null
        ? normalizeByParts(interp, absolute)
        : FileNames.child(directory, tail);
  }

  /** For a name whose directory the system cannot find. */
  private static String normalizeByParts(InterpInternals interp, String absolute) {
    String current = FileNames.root(absolute);
    boolean isNative = !isUnderMountRoot(absolute);
    List<String> components = FileNames.components(absolute);
    for (int i = 0; i < components.size(); i++) {
      String component = components.get(i);
      if (component.equals("..")) {
        current = FileNames.dirname(current);
      } else if (!component.equals(".")) {
        current = FileNames.child(current, component);
        if (isNative && i < components.size() - 1) {
          current = followLink(interp, current);
        }
      }
    }
    return current;
  }

  /** The names in a directory, without {@code .} and {@code ..}. */
  public static List<String> entries(InterpInternals interp, String directory) throws IOException {
    File file = quickFile(interp, directory);
    String[] names = file == null ? null : file.list();
    if (names != null && areExact(names)) {
      return new ArrayList<>(Arrays.asList(names));
    }
    Set<String> entries = new LinkedHashSet<>();
    String mounted = mountedName(interp, directory);
    if (mounted != null) {
      entries.addAll(Mounts.of(interp).stepsTowardMounts(mounted));
    }
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(resolve(interp, directory))) {
      for (Path entry : stream) {
        entries.add(NativeNames.nameOf(interp, entry.getFileName()));
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    } catch (IOException e) {
      if (mounted == null || !Mounts.of(interp).leadsToMounts(mounted)) {
        throw e;
      }
    }
    return new ArrayList<>(entries);
  }

  /** Whether {@code java.io} has surely read them aright: it may put {@code ?} for a byte. */
  private static boolean areExact(String[] names) {
    for (String name : names) {
      if (!NativeNames.isAscii(name) || name.indexOf('?') >= 0) {
        return false;
      }
    }
    return true;
  }

  /** What does not exist is normalized by its spelling alone. */
  private static String followLink(InterpInternals interp, String name) {
    try {
      String real = Files.isSymbolicLink(resolve(interp, name)) ? realName(interp, name) : null;
      return real == null ? name : real;
    } catch (IOException e) {
      return name;
    }
  }

  private static @Nullable String realName(InterpInternals interp, String name) {
    try {
      return NativeNames.nameOf(interp, resolve(interp, name).toRealPath());
    } catch (IOException e) {
      return null;
    }
  }
}
