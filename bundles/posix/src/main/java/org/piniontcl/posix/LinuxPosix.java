package org.piniontcl.posix;

import com.sun.jna.Pointer;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.posix.ChildProcess;
import org.piniontcl.spi.posix.Descriptor;
import org.piniontcl.spi.posix.Posix;

/** The way into this bundle. Making one loads the native library. */
public final class LinuxPosix implements Posix {
  static final int O_NONBLOCK = 04000;
  static final int O_CLOEXEC = 02000000;

  private static final int O_WRONLY = 1;
  private static final int O_RDWR = 2;
  private static final int O_APPEND = 02000;
  private static final int X_OK = 1;
  private static final int MFD_CLOEXEC = 1;

  /** The 64-bit machines whose flags and structures are the kernel's generic ones. */
  private static final Set<String> ARCHITECTURES = Set.of("amd64", "aarch64");

  private final ReadinessWatcher watcher = new ReadinessWatcher();
  private final Spawning spawning;

  /**
   * Throws {@link UnsupportedOperationException} on another system, and a {@link LinkageError} if
   * JNA or a function of the C library cannot be had.
   */
  public LinuxPosix() {
    if (!System.getProperty("os.name").equals("Linux")
        || !ARCHITECTURES.contains(System.getProperty("os.arch"))) {
      throw new UnsupportedOperationException("not Linux on x86-64 or AArch64");
    }
    spawning = new Spawning();
  }

  @Override
  public Descriptor open(byte[] name, Set<OpenFlag> flags, int permissions) throws IOException {
    int bits = O_CLOEXEC;
    for (OpenFlag flag : flags) {
      bits |=
          switch (flag) {
            case READ -> 0;
            case WRITE -> flags.contains(OpenFlag.READ) ? O_RDWR : O_WRONLY;
            case CREATE -> 0100;
            case EXCLUSIVE -> 0200;
            case NO_CONTROLLING_TERMINAL -> 0400;
            case TRUNCATE -> 01000;
            case APPEND -> O_APPEND;
            case NON_BLOCKING -> O_NONBLOCK;
          };
    }
    int number;
    do {
      number = Libc.open(Libc.terminated(name), bits, permissions);
    } while (Libc.wasInterrupted(number));
    return new LinuxDescriptor(Libc.checked(number), watcher);
  }

  @Override
  public List<DirectoryEntry> list(byte[] directory) throws IOException {
    return Directories.list(directory);
  }

  @Override
  public PipeEnds pipe() throws IOException {
    int[] ends = new int[2];
    Libc.checked(Libc.pipe2(ends, O_CLOEXEC));
    return new PipeEnds(
        new LinuxDescriptor(ends[0], watcher), new LinuxDescriptor(ends[1], watcher));
  }

  @Override
  public Descriptor temporaryFile(byte[] directory) throws IOException {
    byte[] template = "/pinionXXXXXX\0".getBytes(StandardCharsets.US_ASCII);
    byte[] name =
        ByteBuffer.allocate(directory.length + template.length)
            .put(directory)
            .put(template)
            .array();
    int number = Libc.checked(Libc.mkostemp(name, O_CLOEXEC));
    Libc.unlink(name);
    return new LinuxDescriptor(number, watcher);
  }

  @Override
  public @Nullable Descriptor memoryLog() {
    int number = Libc.memfdCreate("pinion\0".getBytes(StandardCharsets.US_ASCII), MFD_CLOEXEC);
    if (number < 0) {
      return null;
    }
    // Linux does not lock such a file's position, so two writers could overwrite each other.
    if (Libc.fcntl(number, LinuxDescriptor.F_SETFL, O_APPEND) < 0) {
      Libc.close(number);
      return null;
    }
    return new LinuxDescriptor(number, watcher);
  }

  @Override
  public Descriptor duplicate(FileDescriptor open) throws IOException {
    int standard = List.of(FileDescriptor.in, FileDescriptor.out, FileDescriptor.err).indexOf(open);
    return LinuxDescriptor.copyOf(standard < 0 ? JdkDescriptors.numberOf(open) : standard, watcher);
  }

  @Override
  public byte @Nullable [] environmentValue(byte[] name) {
    Pointer value = Libc.getenv(Libc.terminated(name));
    return value == null ? null : value.getByteArray(0, (int) value.indexOf(0, (byte) 0));
  }

  @Override
  public boolean isExecutable(byte[] name) {
    return Libc.access(Libc.terminated(name), X_OK) == 0;
  }

  @Override
  public ChildProcess spawn(byte[] program, Launch launch) throws IOException {
    return new LinuxProcess(spawning.spawn(program, launch));
  }
}
