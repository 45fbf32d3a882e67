package org.piniontcl.commands.io.file;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Glob;

/** Finds the files that match patterns, from one directory. */
final class GlobSearch {
  private final InterpInternals interp;
  private final String directory;
  private final GlobTypes types;

  /** The directory is empty for the working directory, from which a pattern may be absolute. */
  GlobSearch(InterpInternals interp, String directory, GlobTypes types) {
    this.interp = interp;
    this.directory = directory;
    this.types = types;
  }

  /** The matching names, relative to the directory. */
  List<String> find(String pattern) throws TclException {
    List<String> found = new ArrayList<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(pattern));
    while (!waiting.isEmpty()) {
      interp.safePoint();
      String next = waiting.pop();
      List<String> alternatives = GlobPatterns.alternatives(next);
      if (alternatives.isEmpty()) {
        findWithoutBraces(GlobPatterns.withPlainSeparators(next), found);
      }
      for (int i = alternatives.size() - 1; i >= 0; i--) {
        waiting.push(alternatives.get(i));
      }
    }
    return found;
  }

  /** The name by which the working directory reaches a match. */
  String withDirectory(String name) {
    if (name.isEmpty()) {
      return directory.isEmpty() ? "." : directory;
    }
    return FileNames.child(directory, name);
  }

  private void findWithoutBraces(String pattern, List<String> found) throws TclException {
    String root = directory.isEmpty() ? FileNames.root(pattern) : "";
    List<String> names = List.of(root);
    for (String component : pattern.substring(root.length()).split("/", -1)) {
      if (!component.isEmpty()) {
        names = descend(names, component);
      }
    }
    boolean wantsDirectory = pattern.endsWith("/");
    for (String name : names) {
      String file = withDirectory(name);
      if (types.matches(interp, file)
          && (!wantsDirectory || FileStatus.isDirectory(interp, file))) {
        found.add(wantsDirectory ? FileNames.child(name, "") : name);
      }
    }
  }

  private List<String> descend(List<String> parents, String pattern) throws TclException {
    List<String> names = new ArrayList<>();
    for (String parent : parents) {
      interp.safePoint();
      for (String entry : Glob.isLiteral(pattern) ? List.of(pattern) : matching(parent, pattern)) {
        names.add(FileNames.child(parent, entry));
      }
    }
    return names;
  }

  private List<String> matching(String parent, String pattern) throws TclException {
    String name = withDirectory(parent);
    if (!FileStatus.isDirectory(interp, name)) {
      return List.of();
    }
    List<String> entries;
    try {
      entries = PathResolver.entries(interp, name);
    } catch (IOException e) {
      if (PosixError.of(e) == PosixError.EACCES || PosixError.of(e) == PosixError.ENOENT) {
        return List.of();
      }
      throw PosixError.error("couldn't read directory \"" + name + "\"", e);
    }
    // An archive hides nothing, and has no entries for itself and its parent.
    boolean mounted = PathResolver.mountedName(interp, name) != null;
    boolean showsHidden =
        mounted || types.wantsHidden() || pattern.startsWith(".") || pattern.startsWith("\\.");
    if (showsHidden && !mounted) {
      entries.addAll(0, List.of(".", ".."));
    }
    entries.removeIf(
        entry -> (entry.startsWith(".") && !showsHidden) || !Glob.matches(pattern, entry));
    return entries;
  }
}
