package org.piniontcl.commands.io.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.piniontcl.commands.io.encoding.SystemNames;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.NativeNames;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.commands.io.posix.PosixLayer;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.posix.Posix;
import org.piniontcl.spi.posix.Posix.FileKind;

/**
 * Lists directories for {@code glob}, and picks out their files or their subdirectories. The JDK
 * must ask about each entry. The POSIX layer reads the kinds with the names, but takes time to
 * load, so it is used once the asking has cost about as much.
 */
final class DirectoryReader {
  private static final int QUESTIONS_WORTH_LOADING = 50_000;

  private final InterpInternals interp;
  private long questions;

  DirectoryReader(InterpInternals interp) {
    this.interp = interp;
  }

  /** The entries whose names pass the test and, unless it is null, that are of this kind. */
  List<String> entries(String directory, Predicate<String> wanted, @Nullable FileKind kind)
      throws IOException {
    boolean worthwhile = kind != null && questions >= QUESTIONS_WORTH_LOADING;
    Posix posix =
        worthwhile && PathResolver.quickFile(interp, directory) != null ? PosixLayer.get() : null;
    List<String> names = new ArrayList<>();
    if (posix == null) {
      for (String name : PathResolver.entries(interp, directory)) {
        if (wanted.test(name) && (kind == null || ask(directory, name, kind))) {
          names.add(name);
        }
      }
      return names;
    }
    Path path = PathResolver.resolve(interp, directory);
    for (Posix.DirectoryEntry entry : posix.list(NativeNames.bytesOf(path))) {
      if (entry.kind() == kind || entry.kind() == FileKind.UNKNOWN) {
        String name = decode(entry.name());
        if (wanted.test(name) && (entry.kind() == kind || ask(directory, name, kind))) {
          names.add(name);
        }
      }
    }
    return names;
  }

  private boolean ask(String directory, String entry, @Nullable FileKind kind) {
    questions++;
    String name = FileNames.child(directory, entry);
    return kind == FileKind.FILE
        ? FileStatus.isFile(interp, name)
        : FileStatus.isDirectory(interp, name);
  }

  private String decode(byte[] name) {
    String text = new String(name, StandardCharsets.ISO_8859_1);
    return NativeNames.isAscii(text) ? text : new SystemNames(interp).decode(name);
  }
}
