package org.piniontcl.commands.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.interp.InterpInternals;

/** Lists, copies and deletes whole trees of files, never following a link. */
final class FileTree {
  private static final int OWNER_ALL = 0700;

  private final InterpInternals interp;
  private String current = "";

  FileTree(InterpInternals interp) {
    this.interp = interp;
  }

  /** The file that was being worked on: after a failure, the one to blame. */
  String current() {
    return current;
  }

  /** The names of everything beneath a directory, each directory before its contents. */
  List<String> descendants(String directory) throws IOException, TclException {
    List<String> found = new ArrayList<>();
    Deque<String> waiting = new ArrayDeque<>(children(directory));
    while (!waiting.isEmpty()) {
      String name = waiting.pop();
      found.add(name);
      if (visit(name).isDirectory()) {
        children(name).forEach(waiting::push);
      }
    }
    return found;
  }

  /** Copies a file over any other, or a directory to a name that is free. */
  void copy(String source, String target) throws IOException, TclException {
    // A directory gets its permissions and times last, since they may forbid or show its filling.
    Deque<Copy> directories = new ArrayDeque<>();
    Deque<Copy> waiting = new ArrayDeque<>(List.of(new Copy(source, target, visit(source))));
    while (!waiting.isEmpty()) {
      Copy next = waiting.pop();
      if (next.status.isDirectory()) {
        List<String> children = children(next.source);
        current = next.target;
        Files.createDirectory(PathResolver.resolveForWriting(interp, next.target));
        directories.push(next);
        for (String child : children) {
          String childTarget = FileNames.child(next.target, FileNames.tail(child));
          waiting.push(new Copy(child, childTarget, visit(child)));
        }
      } else {
        copyFile(next);
      }
    }
    for (Copy directory : directories) {
      copyAttributes(directory);
    }
  }

  private record Copy(String source, String target, FileStatus status) {}

  private void copyFile(Copy copy) throws IOException, TclException {
    interp.safePoint();
    current = copy.source;
    Path source = PathResolver.resolve(interp, copy.source);
    if (copy.status.isFile() && !Files.isReadable(source)) {
      throw new AccessDeniedException(copy.source); // Before the target is replaced.
    }
    current = copy.target;
    if (PathResolver.mountedName(interp, copy.target) != null) {
      Files.write(PathResolver.resolve(interp, copy.target), Files.readAllBytes(source));
      return;
    }
    Path target = PathResolver.resolveForWriting(interp, copy.target);
    Files.copy(source, target, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.REPLACE_EXISTING);
    if (!copy.status.isLink()) {
      copyAttributes(copy);
    }
  }

  private void copyAttributes(Copy copy) throws IOException {
    current = copy.target;
    Path target = PathResolver.resolveForWriting(interp, copy.target);
    // Java opens a file to set its times, which a pipe or device would notice.
    if (copy.status.isFile() || copy.status.isDirectory()) {
      Files.getFileAttributeView(target, BasicFileAttributeView.class)
          .setTimes(copy.status.modified(), copy.status.accessed(), null);
    }
    if (FileStatus.isUnix(target) && PathResolver.mountedName(interp, copy.source) == null) {
      Files.setAttribute(target, "unix:mode", copy.status.mode() & FileStatus.PERMISSIONS);
    }
  }

  /** Deletes a file, or a directory with all in it, granting itself the permissions it lacks. */
  void delete(String root) throws IOException, TclException {
    Deque<String> directories = new ArrayDeque<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      String name = waiting.pop();
      FileStatus status = visit(name);
      Path path = PathResolver.resolveForWriting(interp, name);
      if (status.isDirectory()) {
        unlock(path, status);
        directories.push(name);
        children(name).forEach(waiting::push);
      } else {
        Files.delete(path);
      }
    }
    for (String directory : directories) {
      current = directory;
      Files.delete(PathResolver.resolveForWriting(interp, directory));
    }
  }

  private static void unlock(Path directory, FileStatus status) {
    try {
      if ((status.mode() & OWNER_ALL) != OWNER_ALL && FileStatus.isUnix(directory)) {
        int mode = (status.mode() & FileStatus.PERMISSIONS) | OWNER_ALL;
        Files.setAttribute(directory, "unix:mode", mode);
      }
    } catch (IOException e) {
      // It is someone else's. Deleting may succeed all the same, and otherwise says why not.
    }
  }

  private FileStatus visit(String name) throws IOException, TclException {
    interp.safePoint();
    current = name;
    return FileStatus.of(interp, name, LinkOption.NOFOLLOW_LINKS);
  }

  private List<String> children(String directory) throws IOException {
    current = directory;
    List<String> children = PathResolver.entries(interp, directory);
    children.replaceAll(entry -> FileNames.child(directory, entry));
    return children;
  }
}
