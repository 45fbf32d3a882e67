package org.piniontcl.commands.io.path;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.piniontcl.commands.io.zip.ArchiveBytes;
import org.piniontcl.commands.io.zip.ZipFileSystem;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.LibraryFiles;

/**
 * The archives that an interpreter and its children see: those under {@code //zipfs:/}, and the
 * script library. All names here are normalized.
 */
public final class Mounts {
  private final NavigableMap<String, Archive> byMountPoint = new TreeMap<>();
  private final InterpInternals top;
  private @Nullable String workingDirectory;
  private @Nullable Archive library;
  private byte @Nullable [] libraryBytes;

  private Mounts(InterpInternals top) {
    this.top = top;
  }

  public static Mounts of(InterpInternals interp) {
    InterpInternals top = interp;
    for (InterpInternals parent = interp.parent(); parent != null; parent = parent.parent()) {
      top = parent;
    }
    Mounts mounts = top.service(Mounts.class);
    if (mounts == null) {
      mounts = new Mounts(top);
      top.provide(Mounts.class, mounts);
    }
    return mounts;
  }

  /** Unmounts all that this interpreter keeps for its family, if it is the top one. */
  public static void release(InterpInternals interp) {
    Mounts mounts = interp.service(Mounts.class);
    if (mounts != null) {
      interp.provide(Mounts.class, null);
      mounts.removeAll();
    }
  }

  /** The working directory while it is among the mounts. Child processes keep the native one. */
  @Nullable String workingDirectory() {
    return workingDirectory;
  }

  void setWorkingDirectory(@Nullable String name) {
    workingDirectory = name;
  }

  public List<Archive> all() {
    return List.copyOf(byMountPoint.values());
  }

  public @Nullable Archive at(String mountPoint) {
    return byMountPoint.get(mountPoint);
  }

  public void add(Archive archive) {
    byMountPoint.put(archive.mountPoint(), archive);
  }

  public void remove(String mountPoint) {
    Archive archive = byMountPoint.remove(mountPoint);
    if (archive != null) {
      archive.close();
    }
  }

  private void removeAll() {
    for (Archive archive : all()) {
      remove(archive.mountPoint());
    }
  }

  /** The innermost archive whose mount point is the name or a directory above it. */
  public @Nullable Archive holding(String name) {
    if (FileNames.isWithin(name, LibraryFiles.DIRECTORY)) {
      return library();
    }
    for (Archive archive : byMountPoint.descendingMap().values()) {
      if (FileNames.isWithin(name, archive.mountPoint())) {
        return archive;
      }
    }
    return null;
  }

  /** It is mounted at first need, and again if its bundle has been updated. */
  private @Nullable Archive library() {
    LibraryFiles files = top.service(LibraryFiles.class);
    if (files == null) {
      return null;
    }
    try {
      byte[] bytes = files.archive();
      if (bytes != libraryBytes) {
        ZipFileSystem contents = new ZipFileSystem(ArchiveBytes.of(bytes), new byte[0]);
        library = new Archive(LibraryFiles.DIRECTORY, "", contents);
        libraryBytes = bytes;
      }
      return library;
    } catch (IOException bundleIsGone) {
      return null;
    }
  }

  public Path resolve(String name) throws IOException {
    Archive archive = holding(name);
    if (archive == null) {
      throw new NoSuchFileException(name);
    }
    return archive.resolve(name);
  }

  /** Whether the name is a directory by being the root, or on the way to a mount point. */
  boolean leadsToMounts(String name) {
    return name.equals(FileNames.ZIP_ROOT) || !stepsTowardMounts(name).isEmpty();
  }

  /** The entries that a directory has because something is mounted beneath it. */
  List<String> stepsTowardMounts(String directory) {
    List<String> steps = new ArrayList<>();
    int depth = FileNames.components(directory).size();
    for (String mountPoint : byMountPoint.keySet()) {
      if (!mountPoint.equals(directory) && FileNames.isWithin(mountPoint, directory)) {
        steps.add(FileNames.components(mountPoint).get(depth));
      }
    }
    return steps;
  }
}
