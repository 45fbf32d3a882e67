package org.piniontcl.posix;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.posix.Posix;

/** Calls {@code posix_spawn}. */
final class Spawning {
  static final int STANDARD_STREAMS = 3;

  /** Lists the further descriptors that this process was given, for its children to inherit. */
  private static final String INHERITED_PROPERTY = "pinion.descriptors";

  /** More than any C library needs for its opaque structures. */
  private static final int STRUCTURE_BYTES = 512;

  private static final int SIGNAL_SET_BYTES = 128;
  private static final short SETSIGDEF_AND_SETSIGMASK = 0x04 | 0x08;
  private static final int F_GETFD = 1;
  private static final int ENOEXEC = 8;
  private static final byte[] SHELL = "/bin/sh".getBytes(StandardCharsets.US_ASCII);

  private final BitSet inherited = new BitSet();
  private final byte[] attributes = new byte[STRUCTURE_BYTES];

  Spawning() {
    inherited.set(0, STANDARD_STREAMS);
    for (String number : System.getProperty(INHERITED_PROPERTY, "").split(",", -1)) {
      if (!number.isEmpty()) {
        inherited.set(Integer.parseInt(number));
      }
    }
    byte[] allSignals = new byte[SIGNAL_SET_BYTES];
    Arrays.fill(allSignals, (byte) -1);
    Libc.posixSpawnattrInit(attributes);
    Libc.posixSpawnattrSetsigmask(attributes, new byte[SIGNAL_SET_BYTES]);
    Libc.posixSpawnattrSetsigdefault(attributes, allSignals);
    Libc.posixSpawnattrSetflags(attributes, SETSIGDEF_AND_SETSIGMASK);
  }

  /** Gives the child's id. */
  int spawn(byte[] program, Posix.Launch launch) throws IOException {
    byte[] actions = new byte[STRUCTURE_BYTES];
    require(Libc.posixSpawnFileActionsInit(actions));
    try {
      addActions(actions, launch);
      int[] pid = new int[1];
      int error = spawn(pid, program, actions, launch.arguments(), launch.environment());
      if (error == ENOEXEC) {
        // As execvp has it, a file that the kernel cannot run is a script for the shell.
        List<byte[]> arguments = new ArrayList<>(launch.arguments());
        arguments.set(0, program);
        arguments.add(0, SHELL);
        error = spawn(pid, SHELL, actions, arguments, launch.environment());
      }
      require(error);
      return pid[0];
    } finally {
      Libc.posixSpawnFileActionsDestroy(actions);
    }
  }

  private int spawn(
      int[] pid, byte[] program, byte[] actions, List<byte[]> arguments, List<byte[]> environment)
      throws IOException {
    try (StringArray argv = new StringArray(arguments);
        StringArray envp = new StringArray(environment)) {
      return Libc.posixSpawn(
          pid, Libc.terminated(program), actions, attributes, argv.address, envp.address);
    }
  }

  private void addActions(byte[] actions, Posix.Launch launch) throws IOException {
    byte[] directory = launch.directory();
    if (directory != null) {
      require(Libc.posixSpawnFileActionsAddchdirNp(actions, Libc.terminated(directory)));
    }
    for (int stream = 0; stream < STANDARD_STREAMS; stream++) {
      int source = ((LinuxDescriptor) launch.streams().get(stream)).number();
      require(Libc.posixSpawnFileActionsAdddup2(actions, source, stream));
    }
    // The JDK opens its files and sockets without O_CLOEXEC.
    if (Libc.IS_RECENT) {
      closeOthersAtOnce(actions);
    } else {
      closeOthersOneByOne(actions);
    }
  }

  /**
   * Only all descriptors from some number on can be closed at once. So the inherited ones, which
   * may be as high as the 200 of a shell's lock, wait in the lowest places meanwhile.
   */
  private void closeOthersAtOnce(byte[] actions) throws IOException {
    int[] kept = new int[inherited.cardinality()];
    int count = 0;
    for (int each = 0; each >= 0; each = inherited.nextSetBit(each + 1)) {
      if (each < STANDARD_STREAMS || survivesExec(each)) {
        kept[count++] = each;
      }
    }
    for (int place = 0; place < count; place++) {
      if (kept[place] != place) {
        require(Libc.posixSpawnFileActionsAdddup2(actions, kept[place], place));
      }
    }
    require(Libc.Recent.posixSpawnFileActionsAddclosefromNp(actions, count));
    for (int place = count - 1; kept[place] != place; place--) {
      require(Libc.posixSpawnFileActionsAdddup2(actions, place, kept[place]));
      require(Libc.posixSpawnFileActionsAddclose(actions, place));
    }
  }

  /** Whether it is still open, and without {@code FD_CLOEXEC}. */
  private static boolean survivesExec(int descriptor) {
    return Libc.fcntl(descriptor, F_GETFD, 0) == 0;
  }

  private void closeOthersOneByOne(byte[] actions) throws IOException {
    for (String open :
        Objects.requireNonNullElse(new File("/proc/self/fd").list(), new String[0])) {
      int number = Integer.parseInt(open);
      if (!inherited.get(number)) {
        require(Libc.posixSpawnFileActionsAddclose(actions, number));
      }
    }
  }

  /** These functions give an error's number as their result. */
  private static void require(int error) throws IOException {
    if (error != 0) {
      throw Libc.failure(error);
    }
  }

  /** C strings, behind an array of pointers to them that ends in a null one. */
  private static final class StringArray implements AutoCloseable {
    private final long address;

    StringArray(List<byte[]> strings) throws IOException {
      int pointerBytes = (strings.size() + 1) * Long.BYTES;
      long size = pointerBytes;
      for (byte[] string : strings) {
        size += string.length + 1;
      }
      if (size > Integer.MAX_VALUE / 2) {
        throw PosixError.E2BIG.exception();
      }
      ByteBuffer block = ByteBuffer.allocate((int) size).order(ByteOrder.nativeOrder());
      address = Native.malloc(size);
      if (address == 0) {
        throw PosixError.ENOMEM.exception();
      }
      int next = pointerBytes;
      for (byte[] string : strings) {
        block.putLong(address + next).put(next, string);
        next += string.length + 1;
      }
      new Pointer(address).write(0, block.array(), 0, (int) size);
    }

    @Override
    public void close() {
      Native.free(address);
    }
  }
}
