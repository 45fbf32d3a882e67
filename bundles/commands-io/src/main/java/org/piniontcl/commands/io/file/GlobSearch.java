package org.piniontcl.commands.io.file;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.posix.Posix.FileKind;
import org.piniontcl.spi.text.Glob;

/** Finds the files that match patterns, from one directory. */
final class GlobSearch {
  private final InterpInternals interp;
  private final String directory;
  private final GlobTypes types;
  private final DirectoryReader reader;

  /** The directory is empty for the working directory, from which a pattern may be absolute. */
  GlobSearch(InterpInternals interp, String directory, GlobTypes types, DirectoryReader reader) {
    this.reader = reader;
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
    List<String> components = new ArrayList<>();
    for (String component : pattern.substring(root.length()).split("/", -1)) {
      if (!component.isEmpty()) {
        components.add(component);
      }
    }
    List<String> names = List.of(root);
    int last = components.size() - 1;
    for (int i = 0; i <= last; i++) {
      names = descend(names, components.get(i), i == last ? types.soleKind() : null);
    }
    // What was found in a listing exists, and is of the sole kind.
    boolean checked =
        last >= 0
            && !Glob.isLiteral(components.get(last))
            && (types.isEmpty() || types.soleKind() != null);
    boolean wantsDirectory = pattern.endsWith("/");
    for (String name : names) {
      if ((checked || types.matches(interp, withDirectory(name)))
          && (!wantsDirectory || FileStatus.isDirectory(interp, withDirectory(name)))) {
        found.add(wantsDirectory ? FileNames.child(name, "") : name);
      }
    }
  }

  private List<String> descend(List<String> parents, String pattern, @Nullable FileKind kind)
      throws TclException {
    List<String> names = new ArrayList<>();
    boolean literal = Glob.isLiteral(pattern);
    for (String parent : parents) {
      interp.safePoint();
      for (String entry : literal ? List.of(pattern) : matching(parent, pattern, kind)) {
        names.add(parent.isEmpty() ? entry : FileNames.child(parent, entry));
      }
    }
    return names;
  }

  private List<String> matching(String parent, String pattern, @Nullable FileKind kind)
      throws TclException {
    String name = withDirectory(parent);
    if (!FileStatus.isDirectory(interp, name)) {
      return List.of();
    }
    // An archive hides no names, and has no entries for a directory itself and its parent.
    boolean mounted = PathResolver.mountedName(interp, name) != null;
    boolean showsHidden =
        mounted || types.wantsHidden() || pattern.startsWith(".") || pattern.startsWith("\\.");
    Predicate<String> wanted =
        entry -> (showsHidden || !entry.startsWith(".")) && Glob.matches(pattern, entry);
    List<String> entries;
    try {
      entries = reader.entries(name, wanted, kind);
    } catch (IOException e) {
      if (PosixError.of(e) == PosixError.EACCES || PosixError.of(e) == PosixError.ENOENT) {
        return List.of();
      }
      throw PosixError.error("couldn't read directory \"" + name + "\"", e);
    }
    if (showsHidden && !mounted && kind != FileKind.FILE) {
      entries.addAll(0, Stream.of(".", "..").filter(wanted).toList());
    }
    return entries;
  }
}
