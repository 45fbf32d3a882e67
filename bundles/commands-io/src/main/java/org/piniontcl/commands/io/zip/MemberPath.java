package org.piniontcl.commands.io.zip;

import java.net.URI;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path in an archive, which is always normal. */
record MemberPath(ZipFileSystem archive, boolean absolute, List<String> names) implements Path {
  /** The components, without dots. No number of {@code ..} leads above the start. */
  static List<String> normalNames(String path) {
    List<String> names = new ArrayList<>();
    for (String name : path.split("/", -1)) {
      if (name.equals("..") && !names.isEmpty()) {
        names.remove(names.size() - 1);
      } else if (!name.isEmpty() && !name.equals(".") && !name.equals("..")) {
        names.add(name);
      }
    }
    return names;
  }

  @Override
  public ZipFileSystem getFileSystem() {
    return archive;
  }

  @Override
  public boolean isAbsolute() {
    return absolute;
  }

  @Override
  public @Nullable Path getRoot() {
    return absolute ? new MemberPath(archive, true, List.of()) : null;
  }

  @Override
  public @Nullable Path getFileName() {
    return names.isEmpty() ? null : getName(names.size() - 1);
  }

  @Override
  public @Nullable Path getParent() {
    return names.size() < (absolute ? 1 : 2)
        ? null
        : new MemberPath(archive, absolute, names.subList(0, names.size() - 1));
  }

  @Override
  public int getNameCount() {
    return names.size();
  }

  @Override
  public Path getName(int index) {
    return subpath(index, index + 1);
  }

  @Override
  public Path subpath(int from, int to) {
    return new MemberPath(archive, false, names.subList(from, to));
  }

  @Override
  public boolean startsWith(Path other) {
    int count = Math.min(other.getNameCount(), names.size());
    return other.equals(new MemberPath(archive, absolute, names.subList(0, count)));
  }

  @Override
  public boolean endsWith(Path other) {
    int from = Math.max(0, names.size() - other.getNameCount());
    return other.equals(this) || other.equals(subpath(from, names.size()));
  }

  @Override
  public Path normalize() {
    return this;
  }

  @Override
  public Path resolve(Path other) {
    return other.isAbsolute()
        ? other
        : new MemberPath(archive, absolute, normalNames(this + "/" + other));
  }

  @Override
  public Path relativize(Path other) {
    if (!other.startsWith(this)) {
      throw new IllegalArgumentException(other + " is not beneath " + this);
    }
    return other.subpath(names.size(), other.getNameCount());
  }

  @Override
  public Path toAbsolutePath() {
    return new MemberPath(archive, true, names);
  }

  @Override
  public Path toRealPath(LinkOption... options) {
    return toAbsolutePath();
  }

  @Override
  public URI toUri() {
    throw new UnsupportedOperationException();
  }

  @Override
  public WatchKey register(
      WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int compareTo(Path other) {
    return toString().compareTo(other.toString());
  }

  @Override
  public String toString() {
    return (absolute ? "/" : "") + String.join("/", names);
  }
}
