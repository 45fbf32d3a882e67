package org.piniontcl.spi.host;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import java.nio.file.ReadOnlyFileSystemException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/** The system's errors, by the names and messages that Tcl gives them. */
public enum PosixError {
  EPERM(1, "operation not permitted"),
  ENOENT(2, "no such file or directory"),
  ESRCH(3, "no such process"),
  EINTR(4, "interrupted system call"),
  EIO(5, "input/output error"),
  ENXIO(6, "no such device or address"),
  E2BIG(7, "argument list too long"),
  ENOEXEC(8, "exec format error"),
  EBADF(9, "bad file descriptor"),
  ECHILD(10, "no child processes"),
  EAGAIN(11, "resource temporarily unavailable"),
  ENOMEM(12, "cannot allocate memory"),
  EACCES(13, "permission denied"),
  EFAULT(14, "bad address"),
  EBUSY(16, "device or resource busy"),
  EEXIST(17, "file exists"),
  EXDEV(18, "invalid cross-device link"),
  ENODEV(19, "no such device"),
  ENOTDIR(20, "not a directory"),
  EISDIR(21, "is a directory"),
  EINVAL(22, "invalid argument"),
  ENFILE(23, "too many open files in system"),
  EMFILE(24, "too many open files"),
  ENOTTY(25, "inappropriate ioctl for device"),
  ETXTBSY(26, "text file busy"),
  EFBIG(27, "file too large"),
  ENOSPC(28, "no space left on device"),
  ESPIPE(29, "illegal seek"),
  EROFS(30, "read-only file system"),
  EMLINK(31, "too many links"),
  EPIPE(32, "broken pipe"),
  ENAMETOOLONG(36, "file name too long"),
  ENOSYS(38, "function not implemented"),
  ENOTEMPTY(39, "directory not empty"),
  ELOOP(40, "too many levels of symbolic links"),
  EOVERFLOW(75, "value too large for defined data type"),
  EILSEQ(84, "invalid or incomplete multibyte or wide character"),
  ENOTSUP(95, "operation not supported"),
  EAFNOSUPPORT(97, "address family not supported by protocol"),
  EADDRINUSE(98, "address already in use"),
  EADDRNOTAVAIL(99, "cannot assign requested address"),
  ENETDOWN(100, "network is down"),
  ENETUNREACH(101, "network is unreachable"),
  ECONNABORTED(103, "software caused connection abort"),
  ECONNRESET(104, "connection reset by peer"),
  ENOBUFS(105, "no buffer space available"),
  ENOTCONN(107, "transport endpoint is not connected"),
  ETIMEDOUT(110, "connection timed out"),
  ECONNREFUSED(111, "connection refused"),
  EHOSTUNREACH(113, "no route to host"),
  EDQUOT(122, "disk quota exceeded");

  /** What the JDK says where it does not quote the system. */
  private static final Map<String, PosixError> JDK_PHRASES =
      Map.of(
          "connection reset", ECONNRESET,
          "stream closed", EPIPE,
          "pipe closed", EPIPE,
          "connect timed out", ETIMEDOUT,
          "can't assign requested address", EADDRNOTAVAIL,
          "not enough space on the disk", ENOSPC);

  private final int number;
  private final String message;

  PosixError(int number, String message) {
    this.number = number;
    this.message = message;
  }

  /** Such as {@code no such file or directory}. */
  public String message() {
    return message;
  }

  /** The Tcl error {@code CONTEXT: MESSAGE}, with the code {@code POSIX NAME MESSAGE}. */
  public TclException error(String context) {
    return withMessage(context + ": " + message);
  }

  /** A Tcl error with this error's code, and any message. */
  public TclException withMessage(String text) {
    return new TclException(text, "POSIX", name(), message);
  }

  /** An exception that {@link #of} maps back to this error. */
  public IOException exception() {
    return new IOException(message);
  }

  /** The Tcl error for a failure. One that has no POSIX name keeps its own message. */
  public static TclException error(String context, Exception failure) {
    return of(failure).withMessage(context + ": " + describe(failure));
  }

  /** What {@link #error(String, Exception)} says after the colon. */
  public static String describe(Exception failure) {
    PosixError known = recognise(failure);
    return known == null
        ? Objects.requireNonNullElse(failure.getMessage(), EIO.message)
        : known.message;
  }

  /** The error behind an I/O exception, or one of java.nio's unchecked ones; else {@code EIO}. */
  public static PosixError of(Exception failure) {
    return Objects.requireNonNullElse(recognise(failure), EIO);
  }

  /** The error that has this number on Linux, or {@code EINVAL}. */
  public static PosixError ofNumber(long number) {
    for (PosixError error : values()) {
      if (error.number == number) {
        return error;
      }
    }
    return EINVAL;
  }

  private static @Nullable PosixError recognise(Exception failure) {
    Throwable cause =
        failure instanceof UncheckedIOException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    PosixError typed = byType(cause);
    if (typed != null) {
      return typed;
    }
    String text = cause instanceof FileSystemException f ? f.getReason() : cause.getMessage();
    return text == null ? null : byText(text.toLowerCase(Locale.ROOT));
  }

  private static @Nullable PosixError byType(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return ENOENT;
    } else if (failure instanceof AccessDeniedException) {
      return EACCES;
    } else if (failure instanceof FileAlreadyExistsException) {
      return EEXIST;
    } else if (failure instanceof DirectoryNotEmptyException) {
      return ENOTEMPTY;
    } else if (failure instanceof NotDirectoryException) {
      return ENOTDIR;
    } else if (failure instanceof FileSystemLoopException) {
      return ELOOP;
    } else if (failure instanceof NotLinkException || failure instanceof InvalidPathException) {
      return EINVAL;
    } else if (failure instanceof ReadOnlyFileSystemException) {
      return EROFS;
    } else if (failure instanceof UnsupportedOperationException) {
      return ENOTSUP;
    } else if (failure instanceof CharacterCodingException) {
      return EILSEQ;
    } else if (failure instanceof UnknownHostException) {
      return EHOSTUNREACH;
    } else if (failure instanceof InterruptedIOException) {
      return EINTR;
    } else if (failure instanceof ClosedChannelException
        || failure instanceof NonReadableChannelException
        || failure instanceof NonWritableChannelException) {
      return EBADF;
    }
    return null;
  }

  /** The JDK keeps no error number, only the system's text, often after a file's name. */
  private static @Nullable PosixError byText(String text) {
    PosixError best = null;
    int bestEnd = 0;
    for (PosixError error : values()) {
      int start = text.lastIndexOf(error.message);
      if (start >= 0 && start + error.message.length() > bestEnd) {
        best = error;
        bestEnd = start + error.message.length();
      }
    }
    for (Map.Entry<String, PosixError> phrase : JDK_PHRASES.entrySet()) {
      if (best == null && text.contains(phrase.getKey())) {
        best = phrase.getValue();
      }
    }
    return best;
  }
}
