package org.piniontcl.commands.io.zip;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.host.PosixError;

/** Lets {@link java.nio.file.Files} work on members. It is not installed, so no URI leads to it. */
final class ZipProvider extends FileSystemProvider {
  static final ZipProvider INSTANCE = new ZipProvider();

  private ZipProvider() {}

  private static Member member(Path path) throws IOException {
    return ((MemberPath) path).archive().member(path);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return ((MemberPath) path).archive().open(path, options);
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path path, DirectoryStream.Filter<? super Path> filter) throws IOException {
    Member directory = member(path);
    if (!directory.isDirectory()) {
      throw new NotDirectoryException(path.toString());
    }
    List<Path> entries = new ArrayList<>();
    for (String name : directory.children.keySet()) {
      Path entry = path.resolve(name);
      if (filter.accept(entry)) {
        entries.add(entry);
      }
    }
    return new DirectoryStream<>() {
      @Override
      public Iterator<Path> iterator() {
        return entries.iterator();
      }

      @Override
      public void close() {}
    };
  }

  /** Only a file can be written, and nothing can be run. */
  @Override
  public void checkAccess(Path path, AccessMode... modes) throws IOException {
    Member member = member(path);
    for (AccessMode mode : modes) {
      if (mode == AccessMode.EXECUTE || (mode == AccessMode.WRITE && member.isDirectory())) {
        throw new AccessDeniedException(path.toString());
      }
    }
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path path, Class<A> type, LinkOption... options) throws IOException {
    if (type != BasicFileAttributes.class) {
      throw new UnsupportedOperationException();
    }
    return type.cast(member(path));
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options)
      throws IOException {
    Member member = member(path);
    return Map.of(
        "size", member.size(),
        "lastModifiedTime", member.lastModifiedTime(),
        "isDirectory", member.isDirectory());
  }

  @Override
  public <V extends FileAttributeView> @Nullable V getFileAttributeView(
      Path path, Class<V> type, LinkOption... options) {
    return null;
  }

  @Override
  public boolean isSameFile(Path path, Path other) {
    return path.equals(other);
  }

  @Override
  public boolean isHidden(Path path) {
    return false;
  }

  @Override
  public String getScheme() {
    return "zipfs";
  }

  @Override
  public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
    throw PosixError.ENOTSUP.exception();
  }

  @Override
  public void delete(Path path) throws IOException {
    throw PosixError.ENOTSUP.exception();
  }

  @Override
  public void copy(Path source, Path target, CopyOption... options) throws IOException {
    throw PosixError.ENOTSUP.exception();
  }

  @Override
  public void move(Path source, Path target, CopyOption... options) throws IOException {
    throw PosixError.ENOTSUP.exception();
  }

  @Override
  public void setAttribute(Path path, String attribute, Object value, LinkOption... options)
      throws IOException {
    throw PosixError.ENOTSUP.exception();
  }

  @Override
  public FileStore getFileStore(Path path) throws IOException {
    throw PosixError.ENOTSUP.exception();
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Path getPath(URI uri) {
    throw new UnsupportedOperationException();
  }
}
