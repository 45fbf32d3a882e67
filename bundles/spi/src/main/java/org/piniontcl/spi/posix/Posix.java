package org.piniontcl.spi.posix;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes descriptors and processes. Names are bytes, as the system has them. Any thread may call it.
 * A child inherits no descriptor from here unless it is one of its three standard streams.
 */
public interface Posix {
  /** The flags of {@code open(2)}. */
  enum OpenFlag {
    READ,
    WRITE,
    APPEND,
    CREATE,
    EXCLUSIVE,
    TRUNCATE,
    NO_CONTROLLING_TERMINAL,
    NON_BLOCKING
  }

  /** What a directory says of an entry. Where a link leads is unknown. */
  enum FileKind {
    FILE,
    DIRECTORY,
    SPECIAL,
    UNKNOWN
  }

  /** A name in a directory. */
  record DirectoryEntry(byte[] name, FileKind kind) {}

  /** A pipe. */
  record PipeEnds(Descriptor readEnd, Descriptor writeEnd) {}

  /**
   * What a child starts with.
   *
   * @param environment entries of the form {@code NAME=VALUE}
   * @param directory null for this process's own
   * @param streams the standard input, output and error, which stay the caller's to close
   */
  record Launch(
      List<byte[]> arguments,
      List<byte[]> environment,
      byte @Nullable [] directory,
      List<Descriptor> streams) {}

  Descriptor open(byte[] name, Set<OpenFlag> flags, int permissions) throws IOException;

  /** The entries of a directory, without {@code .} and {@code ..}. */
  List<DirectoryEntry> list(byte[] directory) throws IOException;

  PipeEnds pipe() throws IOException;

  /** A new file in the directory, which has no name and so goes with its last descriptor. */
  Descriptor temporaryFile(byte[] directory) throws IOException;

  /** A new file in memory that every write appends to, or null if the system gives none. */
  @Nullable Descriptor memoryLog();

  /** Another descriptor for a file that the JDK has open. The two share one position. */
  Descriptor duplicate(FileDescriptor open) throws IOException;

  /** A variable of this process's own environment, undecoded. */
  byte @Nullable [] environmentValue(byte[] name);

  boolean isExecutable(byte[] name);

  /** Starts a program, with every signal unblocked and at its default. No path is searched. */
  ChildProcess spawn(byte[] program, Launch launch) throws IOException;
}
