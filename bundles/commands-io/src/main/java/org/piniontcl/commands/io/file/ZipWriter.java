package org.piniontcl.commands.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.PosixError;

/** Gathers files, and then writes them to a new zip archive. */
final class ZipWriter {
  private record Member(String file, FileStatus status) {}

  private final Core core;
  private final Map<String, Member> byEntryName = new LinkedHashMap<>();
  private boolean hasInput;

  ZipWriter(Core core) {
    this.core = core;
  }

  /** Adds a regular file. Directories are implied by the names of the files in them. */
  void add(String file, String entryName) throws TclException {
    hasInput = true;
    FileStatus status;
    try {
      status = FileStatus.of(core, file);
    } catch (IOException e) {
      throw StatusCommands.unreadable(file, e);
    }
    String name = String.join("/", FileNames.components(entryName));
    if (status.isFile() && byEntryName.put(name, new Member(file, status)) != null) {
      throw new TclException(
          "non-unique path name \"" + name + "\"", "TCL", "ZIPFS", "DUPLICATE_PATH");
    }
  }

  void write(String archive) throws TclException {
    // An earlier archive among the inputs would be read while it is being written.
    FileStatus earlier = FileStatus.find(core, archive);
    byEntryName.values().removeIf(member -> earlier != null && earlier.isSameFile(member.status));
    if (!hasInput) {
      throw new TclException("empty archive", "TCL", "ZIPFS", "EMPTY");
    }
    try {
      write(PathResolver.resolveForWriting(core, archive));
    } catch (IOException e) {
      throw PosixError.error("couldn't write \"" + archive + "\"", e);
    }
  }

  private void write(Path archive) throws IOException, TclException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
      for (Map.Entry<String, Member> member : byEntryName.entrySet()) {
        core.safePoint();
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setLastModifiedTime(member.getValue().status.modified());
        out.putNextEntry(entry);
        Files.copy(PathResolver.resolve(core, member.getValue().file), out);
      }
    }
  }
}
