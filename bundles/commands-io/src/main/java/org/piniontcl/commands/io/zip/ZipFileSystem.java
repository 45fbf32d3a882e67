package org.piniontcl.commands.io.zip;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardOpenOption;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.text.Glob;

/** An archive's members as a tree. Files can be rewritten, in memory, but not made or removed. */
public final class ZipFileSystem extends FileSystem {
  private static final String GLOB = "glob:";

  final AtomicInteger openMembers = new AtomicInteger();

  private final ArchiveBytes bytes;
  private final byte[] password;
  private final long start;
  private final Member root = new Member(null, true);
  private boolean open = true;

  /** Without a password, an image's own key is used. The bytes are this one's to close. */
  public ZipFileSystem(ArchiveBytes bytes, byte[] password) throws IOException {
    this.bytes = bytes;
    try {
      CentralDirectory directory = new CentralDirectory(bytes);
      start = directory.start;
      this.password =
          password.length > 0 ? password : ZipCipher.passwordIn(ZipCipher.keyBefore(bytes, start));
      directory.members.forEach(this::add);
    } catch (IOException unusable) {
      bytes.close();
      throw unusable;
    }
  }

  /** Whatever a name says, the member lies inside the archive. Of two alike, the first counts. */
  private void add(MemberHeader header) {
    String name = header.name();
    boolean hasDrive = name.startsWith(":/", 1);
    List<String> names = MemberPath.normalNames(hasDrive ? name.substring(2) : name);
    Member parent = root;
    for (int i = 0; i < names.size() && parent.isDirectory(); i++) {
      Member child = parent.children.get(names.get(i));
      if (child == null) {
        boolean last = i == names.size() - 1;
        child = last ? new Member(header, name.endsWith("/")) : new Member(null, true);
        parent.children.put(names.get(i), child);
      }
      parent = child;
    }
  }

  private @Nullable Member find(Path path) {
    Member member = root;
    for (String name : MemberPath.normalNames(path.toString())) {
      member = member == null ? null : member.children.get(name);
    }
    return member;
  }

  public Member member(Path path) throws NoSuchFileException {
    Member member = find(path);
    if (member == null) {
      throw new NoSuchFileException(path.toString());
    }
    return member;
  }

  /** Where in the file a member's data starts, or for the root, the whole archive. */
  public long offsetOf(Path path) throws IOException {
    Member member = member(path);
    if (member == root) {
      return start;
    }
    return member.header == null ? 0 : member.header.dataOffset(bytes);
  }

  public boolean hasOpenMembers() {
    return openMembers.get() > 0;
  }

  SeekableByteChannel open(Path path, Set<? extends OpenOption> options) throws IOException {
    boolean writes = options.contains(StandardOpenOption.WRITE);
    if (writes && find(path) == null) {
      throw PosixError.ENOTSUP.exception();
    }
    Member member = member(path);
    if (options.contains(StandardOpenOption.CREATE_NEW)) {
      throw new FileAlreadyExistsException(path.toString());
    }
    if (member.header == null || member.isDirectory()) {
      throw PosixError.EISDIR.exception();
    }
    // Even what is to be replaced is extracted, so that only the right password may replace it.
    byte[] contents =
        member.rewritten != null ? member.rewritten : member.header.extract(bytes, password);
    return new MemberChannel(
        this,
        member,
        options.contains(StandardOpenOption.TRUNCATE_EXISTING) ? new byte[0] : contents,
        writes,
        options.contains(StandardOpenOption.APPEND));
  }

  @Override
  public FileSystemProvider provider() {
    return ZipProvider.INSTANCE;
  }

  @Override
  public void close() throws IOException {
    open = false;
    bytes.close();
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  /** Its tree is, and so are the permissions that it shows. */
  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public String getSeparator() {
    return "/";
  }

  @Override
  public Iterable<Path> getRootDirectories() {
    return List.of(getPath("/"));
  }

  @Override
  public Iterable<FileStore> getFileStores() {
    return List.of();
  }

  @Override
  public Set<String> supportedFileAttributeViews() {
    return Set.of("basic");
  }

  @Override
  public Path getPath(String first, String... more) {
    return new MemberPath(
        this, first.startsWith("/"), MemberPath.normalNames(first + "/" + String.join("/", more)));
  }

  @Override
  public PathMatcher getPathMatcher(String syntaxAndPattern) {
    if (!syntaxAndPattern.startsWith(GLOB)) {
      throw new UnsupportedOperationException();
    }
    return path -> Glob.matches(syntaxAndPattern.substring(GLOB.length()), path.toString());
  }

  @Override
  public UserPrincipalLookupService getUserPrincipalLookupService() {
    throw new UnsupportedOperationException();
  }

  @Override
  public WatchService newWatchService() {
    throw new UnsupportedOperationException();
  }
}
