package org.piniontcl.commands.io.path;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.piniontcl.commands.io.zip.Member;
import org.piniontcl.commands.io.zip.ZipFileSystem;

/**
 * A mounted zip archive. Its methods take normalized names at or beneath the mount point.
 *
 * @param origin the name of the archive's own file
 */
public record Archive(String mountPoint, String origin, ZipFileSystem contents) {
  Path resolve(String name) {
    return contents.getPath("/", name.substring(mountPoint.length()));
  }

  public Member member(String name) throws IOException {
    return contents.member(resolve(name));
  }

  /** Where in the file a member's data starts, or for the mount point, the whole archive. */
  public long offset(String name) throws IOException {
    return contents.offsetOf(resolve(name));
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
    } catch (IOException e) {
      // Nothing was written to the file, so nothing is lost.
    }
  }
}
