package org.piniontcl.posix;

import com.sun.jna.FunctionMapper;
import com.sun.jna.JNIEnv;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.host.PosixError;

/**
 * The C library's functions, under their own names in camel case. A pointer is a {@code long}, or
 * an array that is copied in and out.
 */
final class Libc {
  static final int EINTR = 4;
  static final int EAGAIN = 11;

  /** Whether {@link Recent} can be called. */
  static final boolean IS_RECENT = bind();

  private Libc() {}

  /** What glibc has from version 2.34, and musl lacks. */
  static final class Recent {
    private Recent() {}

    static native int posixSpawnFileActionsAddclosefromNp(byte[] actions, int lowest);
  }

  private static boolean bind() {
    FunctionMapper names = new SnakeCase();
    // The functions outlive the handle, which would keep a thread of JNA's alive while it is open.
    try (NativeLibrary process =
        NativeLibrary.getProcess(Map.of(Library.OPTION_FUNCTION_MAPPER, names))) {
      Native.register(Libc.class, process);
      try {
        Native.register(Recent.class, process);
        return true;
      } catch (UnsatisfiedLinkError older) {
        return false;
      }
    }
  }

  private static final class SnakeCase implements FunctionMapper {
    @Override
    public String getFunctionName(NativeLibrary library, Method method) {
      StringBuilder name = new StringBuilder();
      for (char c : method.getName().toCharArray()) {
        name.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
      }
      return name.toString();
    }
  }

  /** The error number of this thread's last call. */
  static int errno() {
    return Native.getLastError();
  }

  static boolean wasInterrupted(long result) {
    return result < 0 && errno() == EINTR;
  }

  /** Gives a call's result back, unless it tells of a failure. */
  static int checked(long result) throws IOException {
    if (result < 0) {
      throw failure(errno());
    }
    return (int) result;
  }

  static IOException failure(int errno) {
    PosixError known = PosixError.ofNumber(errno);
    boolean unknown = known == PosixError.EINVAL && errno != 22;
    return unknown ? new IOException(strerror(errno)) : known.exception();
  }

  /** The bytes as a C string. */
  static byte[] terminated(byte[] text) {
    return Arrays.copyOf(text, text.length + 1);
  }

  static native int open(byte[] name, int flags, int permissions);

  static native int mkostemp(byte[] template, int flags);

  static native int memfdCreate(byte[] name, int flags);

  static native int unlink(byte[] name);

  static native int access(byte[] name, int mode);

  static native long opendir(byte[] name);

  static native int dirfd(long directory);

  static native int closedir(long directory);

  static native int pipe2(int[] ends, int flags);

  static native int close(int descriptor);

  static native long read(int descriptor, byte[] bytes, long count);

  static native long write(int descriptor, byte[] bytes, long count);

  static native long lseek(int descriptor, long offset, int whence);

  static native int ftruncate(int descriptor, long length);

  static native int fcntl(int descriptor, int command, long argument);

  static native int ioctl(int descriptor, long request, byte[] argument);

  static native int tcdrain(int descriptor);

  static native int tcflush(int descriptor, int queues);

  static native int poll(int[] requests, long count, int millis);

  static native int epollCreate1(int flags);

  static native int epollCtl(int epoll, int operation, int descriptor, int[] event);

  static native int epollWait(int epoll, int[] events, int count, int millis);

  static native int posixSpawn(
      int[] pid, byte[] program, byte[] actions, byte[] attributes, long argv, long envp);

  static native int posixSpawnFileActionsInit(byte[] actions);

  static native int posixSpawnFileActionsDestroy(byte[] actions);

  static native int posixSpawnFileActionsAdddup2(byte[] actions, int from, int to);

  static native int posixSpawnFileActionsAddclose(byte[] actions, int descriptor);

  static native int posixSpawnFileActionsAddchdirNp(byte[] actions, byte[] directory);

  static native int posixSpawnattrInit(byte[] attributes);

  static native int posixSpawnattrSetflags(byte[] attributes, short flags);

  static native int posixSpawnattrSetsigmask(byte[] attributes, byte[] signals);

  static native int posixSpawnattrSetsigdefault(byte[] attributes, byte[] signals);

  static native int waitpid(int pid, int[] status, int options);

  static native int waitid(int kind, int id, byte[] information, int options);

  static native int kill(int pid, int signal);

  static native long syscall(long number, long first, long second);

  static native long syscall(long number, long first, byte[] second, long third);

  static native @Nullable Pointer getenv(byte[] name);

  static native String strerror(int errno);

  /** With a count of 0 it only gives back its first argument, and so that address. */
  static native Pointer memmove(JNIEnv target, JNIEnv source, long count);
}
