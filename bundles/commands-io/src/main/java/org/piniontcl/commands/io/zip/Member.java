package org.piniontcl.commands.io.zip;

import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file or directory in an archive. */
public final class Member implements BasicFileAttributes {
  /** Null for a directory that is only implied by the names in it. */
  final @Nullable MemberHeader header;

  final Map<String, Member> children;

  /** What a script wrote in place of the contents. It lasts while the archive is mounted. */
  byte @Nullable [] rewritten;

  private final boolean directory;

  Member(@Nullable MemberHeader header, boolean directory) {
    this.header = header;
    this.directory = directory;
    this.children = directory ? new LinkedHashMap<>() : Map.of();
  }

  public long compressedSize() {
    return header == null ? 0 : header.compressedSize();
  }

  public long crc() {
    return header == null ? 0 : Integer.toUnsignedLong(header.crc());
  }

  @Override
  public long size() {
    if (rewritten != null) {
      return rewritten.length;
    }
    return header == null ? 0 : header.size();
  }

  @Override
  public FileTime lastModifiedTime() {
    return header == null ? FileTime.fromMillis(0) : FileTime.from(header.modified());
  }

  @Override
  public FileTime lastAccessTime() {
    return lastModifiedTime();
  }

  @Override
  public FileTime creationTime() {
    return lastModifiedTime();
  }

  @Override
  public boolean isRegularFile() {
    return !directory;
  }

  @Override
  public boolean isDirectory() {
    return directory;
  }

  @Override
  public boolean isSymbolicLink() {
    return false;
  }

  @Override
  public boolean isOther() {
    return false;
  }

  @Override
  public Object fileKey() {
    return this;
  }
}
