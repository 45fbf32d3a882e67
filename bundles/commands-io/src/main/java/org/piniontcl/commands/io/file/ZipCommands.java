package org.piniontcl.commands.io.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.commands.io.path.Archive;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.Mounts;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.commands.io.zip.ArchiveBytes;
import org.piniontcl.commands.io.zip.Member;
import org.piniontcl.commands.io.zip.ZipCipher;
import org.piniontcl.commands.io.zip.ZipFault;
import org.piniontcl.commands.io.zip.ZipFileSystem;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Regexps;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Options;

/** {@code zipfs}: zip archives as directories. */
final class ZipCommands {
  private final InterpInternals interp;

  ZipCommands(InterpInternals interp) {
    this.interp = interp;
  }

  /** What {@code file attributes} tells of a normalized name among the mounts. */
  static Map<String, Value> attributes(Mounts mounts, String name, FileStatus status)
      throws IOException {
    Archive archive = mounts.holding(name);
    Member member = archive == null ? null : archive.member(name);
    Map<String, Value> attributes = new LinkedHashMap<>();
    attributes.put("-uncompsize", Value.of(status.size()));
    attributes.put("-compsize", Value.of(member == null ? 0 : member.compressedSize()));
    attributes.put("-offset", Value.of(archive == null ? 0 : archive.offset(name)));
    attributes.put("-mount", Value.of(archive == null ? "" : archive.mountPoint()));
    attributes.put("-archive", Value.of(archive == null ? "" : archive.origin()));
    attributes.put("-permissions", AttributesCommand.octal(status.mode() & FileStatus.PERMISSIONS));
    attributes.put("-crc", Value.of(member == null ? 0 : member.crc()));
    return attributes;
  }

  @TclCommand(value = "zipfs root", safe = false)
  String root() {
    return FileNames.ZIP_ROOT;
  }

  @TclCommand(value = "zipfs canonical", safe = false)
  String canonical(@Default("") String mountpoint, String filename) {
    String beneath = filename.startsWith(FileNames.ZIP_ROOT) ? "" : underRoot(mountpoint) + "/";
    return underRoot(beneath + filename);
  }

  @TclCommand(value = "zipfs mount", safe = false)
  Value mount(Words words) throws TclException {
    if (words.size() > 4) {
      throw words.wrongArgs(1, "?zipfile? ?mountpoint? ?password?");
    }
    if (words.size() == 1) {
      Map<String, Value> origins = new LinkedHashMap<>();
      for (Archive archive : Mounts.of(interp).all()) {
        origins.put(archive.mountPoint(), Value.of(archive.origin()));
      }
      return Value.dict(origins);
    }
    if (words.size() == 2) {
      Archive archive = Mounts.of(interp).at(underRoot(words.get(1).toString()));
      return Value.of(archive == null ? "" : archive.origin());
    }
    String mountPoint = vacant(words.get(2).toString());
    byte[] password = password(words.size() == 4 ? words.get(3).toString() : "");
    String name = PathResolver.normalize(interp, words.get(1).toString());
    try {
      return add(mountPoint, name, ArchiveBytes.of(PathResolver.resolve(interp, name)), password);
    } catch (IOException e) {
      throw failure("couldn't open \"" + name + "\"", e);
    }
  }

  @TclCommand(value = "zipfs mountdata", safe = false)
  Value mountData(byte[] data, String mountpoint) throws TclException {
    try {
      return add(vacant(mountpoint), "Memory Buffer", ArchiveBytes.of(data), new byte[0]);
    } catch (IOException e) {
      throw failure("couldn't mount the data", e);
    }
  }

  @TclCommand(value = "zipfs unmount", safe = false)
  void unmount(String mountpoint) throws TclException {
    Archive archive = Mounts.of(interp).at(underRoot(mountpoint));
    if (archive != null && archive.contents().hasOpenMembers()) {
      throw new TclException("filesystem is busy", "TCL", "ZIPFS", "BUSY");
    }
    Mounts.of(interp).remove(underRoot(mountpoint));
  }

  @TclCommand(value = "zipfs exists", safe = false)
  boolean exists(String filename) {
    return PathResolver.mountedName(interp, filename) != null
        && FileStatus.find(interp, filename) != null;
  }

  @TclCommand(value = "zipfs info", safe = false)
  Value info(String filename) throws TclException {
    Mounts mounts = Mounts.of(interp);
    String name = PathResolver.mountedName(interp, filename);
    Archive archive = name == null ? null : mounts.holding(name);
    FileStatus status = archive == null ? null : FileStatus.find(interp, filename);
    if (name == null || archive == null || status == null) {
      throw new TclException("path \"" + filename + "\" not found in any zipfs volume");
    }
    try {
      return Value.list(
          Value.of(archive.origin()),
          Value.of(status.size()),
          Value.of(archive.member(name).compressedSize()),
          Value.of(archive.offset(name)));
    } catch (IOException e) {
      throw failure("could not read \"" + archive.origin() + "\"", e);
    }
  }

  @TclCommand(value = "zipfs list", usage = "?(-glob|-regexp)? ?pattern?", safe = false)
  Value list(Optional<Value> first, Optional<Value> second) throws TclException {
    Value pattern = second.or(() -> first).orElse(Value.of("*"));
    boolean isRegexp =
        second.isPresent() && Options.index(first.get(), "option", "-glob", "-regexp") == 1;
    List<String> found = new ArrayList<>();
    for (Archive archive : Mounts.of(interp).all()) {
      for (String name : names(archive)) {
        if (isRegexp
            ? Regexps.of(interp).find(pattern, Value.of(name), false) != null
            : Glob.matches(pattern.toString(), name)) {
          found.add(name);
        }
      }
    }
    return ListValue.ofStrings(found);
  }

  @TclCommand(value = "zipfs find", safe = false)
  Value find(String directoryName) throws TclException {
    return ListValue.ofStrings(descendants(directoryName));
  }

  @TclCommand(value = "zipfs mkzip", safe = false)
  void makeZip(
      String outfile, String indir, @Default("") String strip, @Default("") String password)
      throws TclException {
    gatherDirectory(indir, strip).write(outfile, password(password));
  }

  @TclCommand(value = "zipfs lmkzip", safe = false)
  void makeZipFromList(String outfile, List<Value> inlist, @Default("") String password)
      throws TclException {
    gatherList(inlist).write(outfile, password(password));
  }

  @TclCommand(value = "zipfs mkimg", safe = false)
  void makeImage(
      String outfile,
      String indir,
      @Default("") String strip,
      @Default("") String password,
      Optional<String> infile)
      throws TclException {
    writeImage(gatherDirectory(indir, strip), infile, outfile, password(password));
  }

  @TclCommand(value = "zipfs lmkimg", safe = false)
  void makeImageFromList(
      String outfile, List<Value> inlist, @Default("") String password, Optional<String> infile)
      throws TclException {
    writeImage(gatherList(inlist), infile, outfile, password(password));
  }

  @TclCommand(value = "zipfs mkkey", safe = false)
  byte[] makeKey(String password) throws TclException {
    return ZipCipher.keyOf(password(password));
  }

  private static void writeImage(
      ZipWriter writer, Optional<String> infile, String outfile, byte[] password)
      throws TclException {
    if (infile.isEmpty()) {
      String message = "an image needs an infile: Pinion's launcher cannot carry an archive";
      throw new TclException(message, "TCL", "ZIPFS", "UNSUPPORTED");
    }
    writer.startWith(infile.get(), ZipCipher.keyOf(password));
    writer.write(outfile, password);
  }

  private ZipWriter gatherDirectory(String directory, String strip) throws TclException {
    ZipWriter writer = new ZipWriter(interp);
    for (String file : descendants(directory)) {
      writer.add(file, file.startsWith(strip) ? file.substring(strip.length()) : file);
    }
    return writer;
  }

  private ZipWriter gatherList(List<Value> pairs) throws TclException {
    if (pairs.size() % 2 != 0) {
      throw new TclException("need even number of elements", "TCL", "ZIPFS", "LIST_LENGTH");
    }
    ZipWriter writer = new ZipWriter(interp);
    for (int i = 0; i < pairs.size(); i += 2) {
      writer.add(pairs.get(i).toString(), pairs.get(i + 1).toString());
    }
    return writer;
  }

  private List<String> descendants(String directory) throws TclException {
    FileTree tree = new FileTree(interp);
    try {
      return FileStatus.isDirectory(interp, directory) ? tree.descendants(directory) : List.of();
    } catch (IOException e) {
      throw StatusCommands.unreadable(tree.current(), e);
    }
  }

  private static List<String> names(Archive archive) throws TclException {
    try {
      return archive.names();
    } catch (IOException e) {
      throw StatusCommands.unreadable(archive.origin(), e);
    }
  }

  private Value add(String mountPoint, String origin, ArchiveBytes bytes, byte[] password)
      throws IOException {
    Mounts.of(interp).add(new Archive(mountPoint, origin, new ZipFileSystem(bytes, password)));
    return Value.of(mountPoint);
  }

  private String vacant(String mountpoint) throws TclException {
    String root = FileNames.root(mountpoint);
    if (root.length() > 1 && !root.equals(FileNames.ZIP_ROOT)) {
      throw new TclException(
          "Invalid mount path \"" + mountpoint + "\"", "TCL", "ZIPFS", "MOUNT_PATH");
    }
    String name = underRoot(mountpoint);
    Archive mounted = Mounts.of(interp).at(name);
    if (mounted != null) {
      throw new TclException(
          mounted.origin() + " is already mounted on " + name, "TCL", "ZIPFS", "MOUNTED");
    }
    return name;
  }

  private String underRoot(String name) {
    return PathResolver.normalize(
        interp, name.startsWith(FileNames.ZIP_ROOT) ? name : FileNames.ZIP_ROOT + name);
  }

  static TclException failure(String context, IOException cause) {
    return cause instanceof ZipFault fault ? fault.toTcl() : PosixError.error(context, cause);
  }

  private static byte[] password(String text) throws TclException {
    try {
      return ZipCipher.password(text);
    } catch (ZipFault illegal) {
      throw illegal.toTcl();
    }
  }
}
