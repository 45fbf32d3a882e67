package org.piniontcl.commands.io.path;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;

/** What {@code stat} tells of a file, with stand-ins for what its file system does not know. */
public final class FileStatus {
  public static final int PERMISSIONS = 07777;

  private static final String COMMON = "size,lastAccessTime,lastModifiedTime";
  private static final String BASIC = COMMON + ",isDirectory,isSymbolicLink";
  private static final String UNIX = "unix:dev,ino,nlink,uid,gid,ctime,mode," + COMMON;

  private static final int TYPE_BITS = 0170000;
  private static final int FIFO = 0010000;
  private static final int CHARACTER = 0020000;
  private static final int DIRECTORY = 0040000;
  private static final int BLOCK = 0060000;
  private static final int REGULAR = 0100000;
  private static final int LINK = 0120000;
  private static final int SOCKET = 0140000;
  private static final int READ_AND_EXECUTE = 0555;
  private static final int WRITE = 0222;

  private final Map<String, Object> attributes;
  private final int mode;

  private FileStatus(Map<String, Object> attributes, int mode) {
    this.attributes = attributes;
    this.mode = mode;
  }

  public static FileStatus of(InterpInternals interp, String name, LinkOption... options)
      throws IOException {
    String mounted = PathResolver.mountedName(interp, name);
    if (mounted != null && Mounts.of(interp).leadsToMounts(mounted)) {
      return new FileStatus(Map.of(), DIRECTORY | READ_AND_EXECUTE);
    }
    return of(PathResolver.resolve(interp, name), mounted != null, options);
  }

  /** The fields of {@code file stat}, for an open file. */
  public static Map<String, Value> fieldsOf(Path path) throws IOException {
    return of(path, path.getFileSystem().isReadOnly()).fields();
  }

  private static FileStatus of(Path path, boolean readOnly, LinkOption... options)
      throws IOException {
    if (isUnix(path)) {
      Map<String, Object> attributes = Files.readAttributes(path, UNIX, options);
      return new FileStatus(attributes, (Integer) Objects.requireNonNull(attributes.get("mode")));
    }
    Map<String, Object> attributes = Files.readAttributes(path, BASIC, options);
    int type = Objects.equals(attributes.get("isDirectory"), true) ? DIRECTORY : REGULAR;
    return new FileStatus(
        attributes,
        (Objects.equals(attributes.get("isSymbolicLink"), true) ? LINK : type)
            | READ_AND_EXECUTE
            | (!readOnly && Files.isWritable(path) ? WRITE : 0));
  }

  /** Like {@link #of}, but null if the file cannot be reached. */
  public static @Nullable FileStatus find(
      InterpInternals interp, String name, LinkOption... options) {
    try {
      return of(interp, name, options);
    } catch (IOException e) {
      return null;
    }
  }

  public static boolean isDirectory(InterpInternals interp, String name) {
    File file = PathResolver.quickFile(interp, name);
    if (file != null) {
      return file.isDirectory();
    }
    FileStatus status = find(interp, name);
    return status != null && status.isDirectory();
  }

  public static boolean isFile(InterpInternals interp, String name) {
    File file = PathResolver.quickFile(interp, name);
    if (file != null) {
      return file.isFile();
    }
    FileStatus status = find(interp, name);
    return status != null && status.isFile();
  }

  public static boolean isUnix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  public int mode() {
    return mode;
  }

  public boolean isDirectory() {
    return (mode & TYPE_BITS) == DIRECTORY;
  }

  public boolean isFile() {
    return (mode & TYPE_BITS) == REGULAR;
  }

  public boolean isLink() {
    return (mode & TYPE_BITS) == LINK;
  }

  public boolean isReadOnly() {
    return (mode & WRITE) == 0;
  }

  /** The type as {@code file type} names it. */
  public String type() {
    return switch (mode & TYPE_BITS) {
      case REGULAR -> "file";
      case DIRECTORY -> "directory";
      case LINK -> "link";
      case FIFO -> "fifo";
      case CHARACTER -> "characterSpecial";
      case BLOCK -> "blockSpecial";
      case SOCKET -> "socket";
      default -> "unknown";
    };
  }

  public long size() {
    return number("size");
  }

  public FileTime modified() {
    return time("lastModifiedTime", FileTime.fromMillis(0));
  }

  public FileTime accessed() {
    return time("lastAccessTime", modified());
  }

  public boolean isSameFile(FileStatus other) {
    return number("ino") != 0
        && number("ino") == other.number("ino")
        && number("dev") == other.number("dev");
  }

  /** The fields of {@code file stat}. */
  public Map<String, Value> fields() {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (String name : new String[] {"dev", "ino", "nlink", "uid", "gid", "size"}) {
      fields.put(name, Value.of(number(name)));
    }
    fields.put("atime", Value.of(seconds(accessed())));
    fields.put("mtime", Value.of(seconds(modified())));
    fields.put("ctime", Value.of(seconds(time("ctime", modified()))));
    fields.put("mode", Value.of(mode));
    fields.put("type", Value.of(type()));
    return fields;
  }

  public static long seconds(FileTime time) {
    return time.toInstant().getEpochSecond();
  }

  private long number(String name) {
    return attributes.get(name) instanceof Number number ? number.longValue() : 0;
  }

  private FileTime time(String name, FileTime otherwise) {
    return attributes.get(name) instanceof FileTime time ? time : otherwise;
  }
}
