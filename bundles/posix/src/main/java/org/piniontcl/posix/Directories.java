package org.piniontcl.posix;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.piniontcl.spi.posix.Posix;

/** Reads a directory many entries at a time, since each native call has its price. */
final class Directories {
  private static final int SYS_GETDENTS64 = Platform.isIntel() ? 217 : 61;
  private static final int BUFFER_BYTES = 8192;

  // Offsets in a struct linux_dirent64.
  private static final int RECORD_LENGTH = 16;
  private static final int TYPE = 18;
  private static final int NAME = 19;

  private static final int DT_UNKNOWN = 0;
  private static final int DT_DIR = 4;
  private static final int DT_REG = 8;
  private static final int DT_LNK = 10;

  private Directories() {}

  static List<Posix.DirectoryEntry> list(byte[] name) throws IOException {
    long directory = Libc.opendir(Libc.terminated(name));
    if (directory == 0) {
      throw Libc.failure(Libc.errno());
    }
    try {
      List<Posix.DirectoryEntry> entries = new ArrayList<>();
      int descriptor = Libc.dirfd(directory);
      ByteBuffer records = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.nativeOrder());
      for (int size; (size = read(descriptor, records.array())) > 0; ) {
        for (int at = 0; at < size; at += records.getChar(at + RECORD_LENGTH)) {
          add(entries, records.array(), at);
        }
      }
      return entries;
    } finally {
      Libc.closedir(directory);
    }
  }

  private static int read(int descriptor, byte[] records) throws IOException {
    return Libc.checked(Libc.syscall(SYS_GETDENTS64, descriptor, records, records.length));
  }

  private static void add(List<Posix.DirectoryEntry> entries, byte[] records, int at) {
    int start = at + NAME;
    int end = start;
    while (records[end] != 0) {
      end++;
    }
    boolean dots = end - start <= 2 && records[start] == '.' && records[end - 1] == '.';
    if (!dots) {
      Posix.FileKind kind =
          switch (records[at + TYPE]) {
            case DT_REG -> Posix.FileKind.FILE;
            case DT_DIR -> Posix.FileKind.DIRECTORY;
            case DT_LNK, DT_UNKNOWN -> Posix.FileKind.UNKNOWN;
            default -> Posix.FileKind.SPECIAL;
          };
      entries.add(new Posix.DirectoryEntry(Arrays.copyOfRange(records, start, end), kind));
    }
  }
}
