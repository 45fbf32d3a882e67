package org.piniontcl.commands.io.file;

import java.io.File;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.NativeNames;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.commands.io.posix.PlainFile;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Channels;
import org.piniontcl.spi.text.Options;

/** The subcommands of {@code file} that make directories, links and temporary files. */
final class CreationCommands {
  private static final String NAME_CHARACTERS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  private static final int RANDOM_CHARACTERS = 6;

  private final InterpInternals interp;

  CreationCommands(InterpInternals interp) {
    this.interp = interp;
  }

  @TclCommand(value = "file mkdir", safe = false)
  void mkdir(Value... dir) throws TclException {
    for (Value name : dir) {
      if (name.toString().isEmpty()) {
        throw PosixError.ENOENT.error("can't create directory \"\"");
      }
      String ancestor = "";
      for (String part : FileNames.split(name.toString())) {
        ancestor = FileNames.child(ancestor, part);
        makeDirectory(ancestor);
      }
    }
  }

  private void makeDirectory(String name) throws TclException {
    try {
      if (!FileStatus.isDirectory(interp, name)) {
        Files.createDirectory(PathResolver.resolveForWriting(interp, name));
      }
    } catch (IOException e) {
      // Another process may have made it meanwhile.
      if (!FileStatus.isDirectory(interp, name)) {
        throw PosixError.error("can't create directory \"" + name + "\"", e);
      }
    }
  }

  @TclCommand(value = "file readlink", safe = false)
  String readLink(String name) throws TclException {
    try {
      return NativeNames.nameOf(interp, Files.readSymbolicLink(PathResolver.resolve(interp, name)));
    } catch (IOException | UnsupportedOperationException e) {
      throw PosixError.error("could not read link \"" + name + "\"", e);
    }
  }

  @TclCommand(value = "file link", safe = false)
  String link(Words words) throws TclException {
    int count = words.size() - 1;
    if (count < 1 || count > 3) {
      throw words.wrongArgs(1, "?-linktype? linkname ?target?");
    }
    if (count == 1) {
      return readLink(words.get(1).toString());
    }
    boolean hard = count == 3 && Options.index(words.get(1), "option", "-symbolic", "-hard") == 1;
    String target = words.get(count).toString();
    makeLink(words.get(count - 1).toString(), target, hard);
    return target;
  }

  private void makeLink(String name, String target, boolean hard) throws TclException {
    String context = "could not create new link \"" + name + "\"";
    String directory = FileNames.dirname(name);
    if (name.isEmpty() || !StatusCommands.permits(interp, directory)) {
      throw PosixError.ENOENT.error(context);
    }
    // A symbolic link's target is relative to the link; a hard link's to the working directory.
    String existing = hard || target.isEmpty() ? target : FileNames.join(directory, target);
    if (!StatusCommands.permits(interp, existing)) {
      throw PosixError.ENOENT.withMessage(context + ": target \"" + target + "\" doesn't exist");
    }
    try {
      Path link = PathResolver.resolveForWriting(interp, name);
      Path existingPath = PathResolver.resolveForWriting(interp, existing);
      if (hard) {
        Files.createLink(link, existingPath);
      } else {
        Files.createSymbolicLink(link, NativeNames.pathOf(interp, link, target));
      }
    } catch (FileAlreadyExistsException e) {
      throw PosixError.EEXIST.withMessage(context + ": that path already exists");
    } catch (IOException | UnsupportedOperationException e) {
      throw PosixError.error(context + " pointing to \"" + target + "\"", e);
    }
  }

  @TclCommand(value = "file tempdir", safe = false)
  String temporaryDirectory(@Default("") String template) throws TclException {
    while (true) {
      String name = temporaryName(template, "");
      try {
        Path path = PathResolver.resolveForWriting(interp, name);
        Files.createDirectory(path, ownerOnly(path, "rwx------"));
        return name;
      } catch (FileAlreadyExistsException e) {
        interp.safePoint();
      } catch (IOException e) {
        throw PosixError.error("can't create temporary directory", e);
      }
    }
  }

  @TclCommand(value = "file tempfile", safe = false)
  String temporaryFile(Optional<String> nameVar, @Default("") String template) throws TclException {
    Channels channels = interp.service(Channels.class);
    if (channels == null) {
      throw PosixError.ENOTSUP.error("can't create temporary file");
    }
    int extension = FileNames.extensionStart(template);
    while (true) {
      String name = temporaryName(template.substring(0, extension), template.substring(extension));
      try {
        return channels.adopt(open(create(name, nameVar), nameVar.isEmpty()));
      } catch (FileAlreadyExistsException e) {
        interp.safePoint();
      } catch (IOException e) {
        throw PosixError.error("can't create temporary file", e);
      }
    }
  }

  private Path create(String name, Optional<String> nameVar) throws IOException, TclException {
    Path path = PathResolver.resolveForWriting(interp, name);
    Files.createFile(path, ownerOnly(path, "rw-------"));
    try {
      if (nameVar.isPresent()) {
        interp.setVariable(nameVar.get(), Value.of(name));
      }
    } catch (TclException e) {
      Files.deleteIfExists(path);
      throw e;
    }
    return path;
  }

  private static SeekableByteChannel open(Path path, boolean anonymous) throws IOException {
    File name = FileStatus.isUnix(path) ? NativeNames.fileOf(path) : null;
    if (name == null || Files.isSymbolicLink(path)) {
      OpenOption last = anonymous ? StandardOpenOption.DELETE_ON_CLOSE : LinkOption.NOFOLLOW_LINKS;
      return Files.newByteChannel(path, StandardOpenOption.READ, StandardOpenOption.WRITE, last);
    }
    try {
      return new PlainFile(name, true, false);
    } finally {
      if (anonymous) {
        Files.delete(path);
      }
    }
  }

  /** A name such as {@code directory/base_x7Qk2a.extension}. The template gives either part. */
  private String temporaryName(String template, String extension) {
    int baseStart = FileNames.slashed(template).lastIndexOf('/') + 1;
    String directory = baseStart == 0 ? defaultDirectory() : template.substring(0, baseStart);
    StringBuilder name =
        new StringBuilder(baseStart == template.length() ? "tcl" : template.substring(baseStart));
    name.append('_');
    for (int i = 0; i < RANDOM_CHARACTERS; i++) {
      name.append(
          NAME_CHARACTERS.charAt(ThreadLocalRandom.current().nextInt(NAME_CHARACTERS.length())));
    }
    return FileNames.join(directory, name + extension);
  }

  private String defaultDirectory() {
    String chosen = interp.host().environment().get("TMPDIR");
    return chosen != null && FileStatus.isDirectory(interp, chosen)
        ? chosen
        : System.getProperty("java.io.tmpdir");
  }

  private static FileAttribute<?>[] ownerOnly(Path path, String permissions) {
    return FileStatus.isUnix(path)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }
}
