package org.piniontcl.commands.io.path;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A mounted zip archive. */
public final class Archive {
  private final String mountPoint;
  private final String origin;
  private final FileSystem contents;
  private final Path file;
  private final boolean temporary;
  private @Nullable ZipLayout layout;

  private Archive(String mountPoint, String origin, Path file, boolean temporary)
      throws IOException {
    this.mountPoint = mountPoint;
    this.origin = origin;
    this.file = file;
    this.temporary = temporary;
    try {
      // The JDK would seek the members' own times at the wrong place if a program precedes them.
      this.contents = FileSystems.newFileSystem(file, Map.of("zipinfo-time", "false"));
    } catch (ProviderNotFoundException | UnsupportedOperationException e) {
      throw new ZipException("not a zip archive that can be read");
    }
  }

  public static Archive ofFile(String mountPoint, String name, Path file) throws IOException {
    return new Archive(mountPoint, name, file, false);
  }

  /** The JDK reads archives only from files, so the data goes to a temporary one. */
  public static Archive ofData(String mountPoint, byte[] data) throws IOException {
    Path file = Files.createTempFile("tcl_", ".zip");
    try {
      return new Archive(mountPoint, "Memory Buffer", Files.write(file, data), true);
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  public String mountPoint() {
    return mountPoint;
  }

  /** The name of the archive's own file. */
  public String origin() {
    return origin;
  }

  /** The path of a normalized name at or beneath the mount point. */
  Path resolve(String name) {
    return contents.getPath("/", name.substring(mountPoint.length()));
  }

  /** Where in the file a member's data starts, or for the mount point, the whole archive. */
  public long offset(String name) throws IOException {
    if (layout == null) {
      layout = new ZipLayout(file);
    }
    String member = resolve(name).toString().substring(1);
    return member.isEmpty() ? layout.start() : layout.dataOffset(member);
  }

  /** The names of the mount point and of all beneath it. */
  public List<String> names() throws IOException {
    try (Stream<Path> paths = Files.walk(contents.getPath("/"))) {
      return paths.map(path -> FileNames.join(mountPoint, path.toString().substring(1))).toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  void close() {
    try {
      contents.close();
      if (temporary) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      // Nothing was written, so nothing is lost; the archive's file may just have been removed.
    }
  }
}
