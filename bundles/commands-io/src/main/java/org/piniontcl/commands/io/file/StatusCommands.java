package org.piniontcl.commands.io.file;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;

/** The subcommands of {@code file} that ask what a file is, and set its times. */
final class StatusCommands {
  private final InterpInternals interp;

  StatusCommands(InterpInternals interp) {
    this.interp = interp;
  }

  static TclException unreadable(String name, Exception failure) {
    return PosixError.error("could not read \"" + name + "\"", failure);
  }

  /** Whether the file exists, and this process may use it in all the given ways. */
  static boolean permits(InterpInternals interp, String name, AccessMode... modes) {
    if (PathResolver.mountedName(interp, name) != null) {
      FileStatus status = FileStatus.find(interp, name);
      for (AccessMode mode : modes) {
        boolean writesFile = mode == AccessMode.WRITE && status != null && status.isFile();
        if (mode != AccessMode.READ && !writesFile) {
          return false;
        }
      }
      return status != null;
    }
    try {
      Path path = PathResolver.resolve(interp, name);
      if (modes.length == 0) {
        return Files.exists(path);
      }
      path.getFileSystem().provider().checkAccess(path, modes);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  @TclCommand(value = "file exists", safe = false)
  boolean exists(String name) {
    File file = PathResolver.quickFile(interp, name);
    return file == null ? permits(interp, name) : file.exists();
  }

  @TclCommand(value = "file readable", safe = false)
  boolean readable(String name) {
    File file = PathResolver.quickFile(interp, name);
    return file == null ? permits(interp, name, AccessMode.READ) : file.canRead();
  }

  @TclCommand(value = "file writable", safe = false)
  boolean writable(String name) {
    return permits(interp, name, AccessMode.WRITE);
  }

  @TclCommand(value = "file executable", safe = false)
  boolean executable(String name) {
    return permits(interp, name, AccessMode.EXECUTE);
  }

  @TclCommand(value = "file isdirectory", safe = false)
  boolean isDirectory(String name) {
    return FileStatus.isDirectory(interp, name);
  }

  @TclCommand(value = "file isfile", safe = false)
  boolean isFile(String name) {
    return FileStatus.isFile(interp, name);
  }

  @TclCommand(value = "file owned", safe = false)
  boolean owned(String name) {
    if (PathResolver.mountedName(interp, name) != null) {
      return exists(name);
    }
    try {
      String owner = Files.getOwner(PathResolver.resolve(interp, name)).getName();
      // On Windows the owner's name starts with a domain.
      return FileNames.tail(owner).equals(System.getProperty("user.name"));
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  @TclCommand(value = "file size", safe = false)
  long size(String name) throws TclException {
    try {
      return PathResolver.mountedName(interp, name) == null
          ? Files.size(PathResolver.resolve(interp, name))
          : status(name).size();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  @TclCommand(value = "file type", safe = false)
  String type(String name) throws TclException {
    return status(name, LinkOption.NOFOLLOW_LINKS).type();
  }

  @TclCommand(value = "file stat", safe = false)
  Value stat(String name, Optional<String> varName) throws TclException {
    return report(status(name), varName);
  }

  @TclCommand(value = "file lstat", safe = false)
  Value lstat(String name, Optional<String> varName) throws TclException {
    return report(status(name, LinkOption.NOFOLLOW_LINKS), varName);
  }

  @TclCommand(value = "file atime", safe = false)
  long accessTime(String name, Optional<Value> time) throws TclException {
    if (time.isPresent()) {
      setTime(name, "lastAccessTime", "access", time.get());
    }
    return FileStatus.seconds(status(name).accessed());
  }

  @TclCommand(value = "file mtime", safe = false)
  long modificationTime(String name, Optional<Value> time) throws TclException {
    if (time.isPresent()) {
      setTime(name, "lastModifiedTime", "modification", time.get());
    }
    return FileStatus.seconds(status(name).modified());
  }

  private void setTime(String name, String attribute, String kind, Value seconds)
      throws TclException {
    FileStatus status = status(name);
    FileTime time = FileTime.from(seconds.asLong(), TimeUnit.SECONDS);
    try {
      if (status.type().equals("fifo")) {
        // Java opens a file to set its times, and opening a pipe waits for a writer.
        throw PosixError.ENOTSUP.exception();
      }
      Files.setAttribute(PathResolver.resolveForWriting(interp, name), attribute, time);
    } catch (IOException e) {
      throw PosixError.error("could not set " + kind + " time for file \"" + name + "\"", e);
    }
  }

  private Value report(FileStatus status, Optional<String> varName) throws TclException {
    if (varName.isEmpty()) {
      return Value.dict(status.fields());
    }
    Variable array = interp.variable(varName.get());
    for (Map.Entry<String, Value> field : status.fields().entrySet()) {
      array.element(field.getKey()).set(field.getValue());
    }
    return Value.empty();
  }

  private FileStatus status(String name, LinkOption... options) throws TclException {
    try {
      return FileStatus.of(interp, name, options);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }
}
