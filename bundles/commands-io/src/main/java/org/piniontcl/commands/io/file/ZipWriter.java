package org.piniontcl.commands.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.commands.io.zip.ArchiveBytes;
import org.piniontcl.commands.io.zip.CentralDirectory;
import org.piniontcl.commands.io.zip.EncryptedZipWriter;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** Gathers files, and then writes them to a new zip archive. */
final class ZipWriter {
  private record Member(String file, FileStatus status) {}

  private final InterpInternals interp;
  private final Map<String, Member> byEntryName = new LinkedHashMap<>();
  private boolean hasInput;
  private byte[] program = {};

  ZipWriter(InterpInternals interp) {
    this.interp = interp;
  }

  /** Adds a regular file. Directories are implied by the names of the files in them. */
  void add(String file, String entryName) throws TclException {
    hasInput = true;
    FileStatus status;
    try {
      status = FileStatus.of(interp, file);
    } catch (IOException e) {
      throw PosixError.error("couldn't open \"" + file + "\"", e);
    }
    String name = String.join("/", FileNames.components(entryName));
    if (status.isFile() && byEntryName.put(name, new Member(file, status)) != null) {
      throw new TclException(
          "non-unique path name \"" + name + "\"", "TCL", "ZIPFS", "DUPLICATE_PATH");
    }
  }

  /** Puts a program before the archive, less any archive that it ends in already, and a key. */
  void startWith(String name, byte[] key) throws TclException {
    try (ArchiveBytes file = ArchiveBytes.of(PathResolver.resolve(interp, name))) {
      byte[] bare = CentralDirectory.programIn(file);
      program = ByteBuffer.allocate(bare.length + key.length).put(bare).put(key).array();
    } catch (IOException e) {
      throw ZipCommands.failure("couldn't open \"" + name + "\"", e);
    }
  }

  void write(String archive, byte[] password) throws TclException {
    // An earlier archive among the inputs would be read while it is being written.
    FileStatus earlier = FileStatus.find(interp, archive);
    byEntryName.values().removeIf(member -> earlier != null && earlier.isSameFile(member.status));
    if (!hasInput) {
      throw new TclException("empty archive", "TCL", "ZIPFS", "EMPTY");
    }
    try {
      write(PathResolver.resolveForWriting(interp, archive), password);
    } catch (IOException e) {
      throw ZipCommands.failure("couldn't write \"" + archive + "\"", e);
    }
  }

  private void write(Path archive, byte[] password) throws IOException, TclException {
    try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(archive))) {
      file.write(program);
      if (password.length == 0) {
        writePlain(file);
      } else {
        writeEncrypted(new EncryptedZipWriter(file, program.length, password));
      }
    }
    if (program.length > 0 && FileStatus.isUnix(archive)) {
      Files.setPosixFilePermissions(archive, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
  }

  private void writePlain(OutputStream file) throws IOException, TclException {
    try (ZipOutputStream out = new ZipOutputStream(file)) {
      for (Map.Entry<String, Member> member : byEntryName.entrySet()) {
        interp.safePoint();
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setLastModifiedTime(member.getValue().status.modified());
        out.putNextEntry(entry);
        Files.copy(PathResolver.resolve(interp, member.getValue().file), out);
      }
    }
  }

  private void writeEncrypted(EncryptedZipWriter out) throws IOException, TclException {
    for (Map.Entry<String, Member> member : byEntryName.entrySet()) {
      interp.safePoint();
      FileStatus status = member.getValue().status;
      Sizes.checkString(status.size());
      Path file = PathResolver.resolve(interp, member.getValue().file);
      out.add(member.getKey(), status.modified().toInstant(), Files.readAllBytes(file));
    }
    out.finish();
  }
}
