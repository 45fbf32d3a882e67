package org.piniontcl.commands.io.file;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** {@code file copy}, {@code file rename} and {@code file delete}. */
final class TransferCommands {
  private final InterpInternals interp;

  TransferCommands(InterpInternals interp) {
    this.interp = interp;
  }

  /** A call's {@code -force} option, and the names that follow the options. */
  private record Arguments(boolean force, List<String> names) {
    static Arguments of(Words words) throws TclException {
      boolean force = false;
      int next = 1;
      while (next < words.size() && words.get(next).toString().startsWith("-")) {
        if (Options.exactIndex(words.get(next++), "option", "-force", "--") == 1) {
          break;
        }
        force = true;
      }
      return new Arguments(force, words.from(next).stream().map(Value::toString).toList());
    }
  }

  private record Transfer(boolean moves, String source, String target) {
    String aboutSource() {
      return errorPrefix(moves) + " \"" + source + "\"";
    }

    String aboutBoth() {
      return source.equals(target) ? aboutSource() : aboutSource() + " to \"" + target + "\"";
    }
  }

  private static String errorPrefix(boolean moves) {
    return moves ? "error renaming" : "error copying";
  }

  @TclCommand(value = "file copy", safe = false)
  void copy(Words words) throws TclException {
    transferAll(words, false);
  }

  @TclCommand(value = "file rename", safe = false)
  void rename(Words words) throws TclException {
    transferAll(words, true);
  }

  @TclCommand(value = "file delete", safe = false)
  void delete(Words words) throws TclException {
    Arguments arguments = Arguments.of(words);
    for (String name : arguments.names) {
      delete(name, arguments.force);
    }
  }

  private void transferAll(Words words, boolean moves) throws TclException {
    Arguments arguments = Arguments.of(words);
    int last = arguments.names.size() - 1;
    if (last < 1) {
      throw words.wrongArgs(1, "?-option value ...? source ?source ...? target");
    }
    String target = arguments.names.get(last);
    boolean intoDirectory = FileStatus.isDirectory(interp, target);
    if (last > 1 && !intoDirectory) {
      throw PosixError.ENOTDIR.withMessage(
          errorPrefix(moves) + ": target \"" + target + "\" is not a directory");
    }
    for (String source : arguments.names.subList(0, last)) {
      String name = intoDirectory ? FileNames.join(target, FileNames.tail(source)) : target;
      Transfer transfer = new Transfer(moves, source, name);
      if (isNeeded(transfer, arguments.force) && !(moves && renameInPlace(transfer))) {
        copyAcross(transfer);
      }
    }
  }

  /** Throws if the transfer may not be made, and gives false if source and target are one file. */
  private boolean isNeeded(Transfer transfer, boolean force) throws TclException {
    FileStatus source;
    try {
      source = FileStatus.of(interp, transfer.source, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      throw PosixError.error(transfer.aboutSource(), e);
    }
    FileStatus target = FileStatus.find(interp, transfer.target, LinkOption.NOFOLLOW_LINKS);
    if (target != null && !force) {
      throw PosixError.EEXIST.error(transfer.aboutBoth());
    }
    if (target != null && source.isSameFile(target)) {
      return false;
    }
    if (target != null && source.isDirectory() != target.isDirectory()) {
      throw new TclException(
          "can't overwrite %s \"%s\" with %s \"%s\""
              .formatted(kind(target), transfer.target, kind(source), transfer.source));
    }
    if (source.isDirectory() && FileNames.isWithin(real(transfer.target), real(transfer.source))) {
      String verb = transfer.moves ? "rename a volume or move" : "copy a volume or";
      throw new TclException(
          transfer.aboutBoth() + ": trying to " + verb + " a directory into itself");
    }
    return true;
  }

  private static String kind(FileStatus status) {
    return status.isDirectory() ? "directory" : "file";
  }

  /** Gives false if the target is on another device. */
  private boolean renameInPlace(Transfer transfer) throws TclException {
    try {
      Path source = PathResolver.resolveForWriting(interp, transfer.source);
      Path target = PathResolver.resolveForWriting(interp, transfer.target);
      String from = real(transfer.source);
      String to = real(transfer.target);
      Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
      followMove(from, to);
      return true;
    } catch (AtomicMoveNotSupportedException e) {
      return false;
    } catch (IOException e) {
      throw PosixError.of(e) == PosixError.ENOTEMPTY
          ? PosixError.EEXIST.error(transfer.aboutBoth())
          : PosixError.error(transfer.aboutBoth(), e);
    }
  }

  /** The working directory moves with the directory, even where the system cannot tell of that. */
  private void followMove(String from, String to) throws IOException {
    Path working = interp.host().workingDirectory();
    Path old = PathResolver.resolve(interp, from);
    if (working.startsWith(old)) {
      Path moved = PathResolver.resolve(interp, to).resolve(old.relativize(working));
      interp.host().setWorkingDirectory(moved);
    }
  }

  private void copyAcross(Transfer transfer) throws TclException {
    FileTree tree = new FileTree(interp);
    try {
      tree.copy(transfer.source, transfer.target);
    } catch (IOException e) {
      String culprit = tree.current();
      boolean named = culprit.equals(transfer.source) || culprit.equals(transfer.target);
      throw PosixError.error(transfer.aboutBoth() + (named ? "" : ": \"" + culprit + "\""), e);
    }
    try {
      if (transfer.moves) {
        tree.delete(transfer.source);
      }
    } catch (IOException e) {
      throw PosixError.error("can't unlink \"" + tree.current() + "\"", e);
    }
  }

  private void delete(String name, boolean force) throws TclException {
    FileTree tree = new FileTree(interp);
    try {
      if (!FileStatus.of(interp, name, LinkOption.NOFOLLOW_LINKS).isDirectory()) {
        Files.delete(PathResolver.resolveForWriting(interp, name));
        return;
      }
      String directory = real(name);
      boolean holdsWorking = FileNames.isWithin(real("."), directory);
      if (force) {
        tree.delete(holdsWorking ? directory : name);
      } else {
        Files.delete(PathResolver.resolveForWriting(interp, directory));
      }
      if (holdsWorking) {
        PathResolver.changeDirectory(interp, FileNames.dirname(directory));
      }
    } catch (DirectoryNotEmptyException e) {
      throw PosixError.EEXIST.withMessage("error deleting \"" + name + "\": directory not empty");
    } catch (IOException e) {
      String culprit = tree.current().isEmpty() ? name : tree.current();
      if (!(e instanceof NoSuchFileException && culprit.equals(name))) {
        throw PosixError.error("error deleting \"" + culprit + "\"", e);
      }
    }
  }

  private String real(String name) {
    return PathResolver.normalize(interp, name);
  }
}
