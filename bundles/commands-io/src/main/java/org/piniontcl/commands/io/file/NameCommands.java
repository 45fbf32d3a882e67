package org.piniontcl.commands.io.file;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** The commands about names of files, and the directories that names start from. */
final class NameCommands {
  private static final int PASSWD_HOME_FIELD = 5;

  private final InterpInternals interp;

  NameCommands(InterpInternals interp) {
    this.interp = interp;
  }

  @TclCommand(value = "pwd", safe = false)
  String pwd() {
    return PathResolver.workingDirectory(interp);
  }

  @TclCommand(value = "cd", safe = false)
  void cd(Optional<String> dirName) throws TclException {
    String name = dirName.isPresent() ? dirName.get() : ownHome();
    try {
      PathResolver.changeDirectory(interp, name);
    } catch (IOException e) {
      throw PosixError.error("couldn't change working directory to \"" + name + "\"", e);
    }
  }

  @TclCommand(value = "file join", usage = "name ?name ...?")
  String join(String name, Value... more) {
    List<String> names = new ArrayList<>(List.of(name));
    for (Value another : more) {
      names.add(another.toString());
    }
    return FileNames.join(names);
  }

  @TclCommand("file split")
  Value split(String name) {
    return ListValue.ofStrings(FileNames.split(name));
  }

  @TclCommand("file pathtype")
  String pathType(String name) {
    return FileNames.pathType(name);
  }

  @TclCommand(value = "file dirname", safe = false)
  String dirname(String name) {
    return FileNames.dirname(name);
  }

  @TclCommand(value = "file tail", safe = false)
  String tail(String name) {
    return FileNames.tail(name);
  }

  @TclCommand(value = "file rootname", safe = false)
  String rootname(String name) {
    return name.substring(0, FileNames.extensionStart(name));
  }

  @TclCommand(value = "file extension", safe = false)
  String extension(String name) {
    return name.substring(FileNames.extensionStart(name));
  }

  @TclCommand(value = "file nativename", safe = false)
  String nativeName(String name) {
    return FileNames.join(name).replace('/', File.separatorChar);
  }

  @TclCommand(value = "file normalize", safe = false)
  String normalize(String name) {
    return PathResolver.normalize(interp, name);
  }

  @TclCommand("file separator")
  String separator(Optional<String> name) throws TclException {
    return name.isPresent() && isMounted(name.get()) ? "/" : File.separator;
  }

  @TclCommand("file system")
  String system(String name) throws TclException {
    return isMounted(name) ? "zipfs zip" : "native";
  }

  @TclCommand(value = "file volumes", safe = false)
  Value volumes() {
    List<String> volumes = new ArrayList<>(List.of(FileNames.ZIP_ROOT));
    for (Path root : interp.host().workingDirectory().getFileSystem().getRootDirectories()) {
      volumes.add(FileNames.slashed(root.toString()));
    }
    return ListValue.ofStrings(volumes);
  }

  @TclCommand(value = "file home", safe = false)
  String home(Optional<String> user) throws TclException {
    return FileNames.slashed(
        user.isEmpty() || user.get().isEmpty() ? ownHome() : homeOf(user.get()));
  }

  @TclCommand(value = "file tildeexpand", safe = false)
  String tildeExpand(String path) throws TclException {
    if (!path.startsWith("~")) {
      return path;
    }
    List<String> parts = FileNames.split(path);
    parts.set(0, home(Optional.of(parts.get(0).substring(1))));
    return FileNames.join(parts);
  }

  private boolean isMounted(String name) throws TclException {
    if (name.isEmpty()) {
      throw new TclException("unrecognised path", "TCL", "LOOKUP", "FILESYSTEM", name);
    }
    return PathResolver.mountedName(interp, name) != null;
  }

  private String ownHome() throws TclException {
    String home = interp.host().environment().get("HOME");
    if (home == null) {
      throw new TclException(
          "couldn't find HOME environment variable to expand path",
          "TCL",
          "VALUE",
          "PATH",
          "HOMELESS");
    }
    return home;
  }

  /** The JDK knows only its own user's home; the others are in the password file, if anywhere. */
  private static String homeOf(String user) throws TclException {
    for (String account : accounts()) {
      String[] fields = account.split(":", -1);
      if (fields.length > PASSWD_HOME_FIELD && fields[0].equals(user)) {
        return fields[PASSWD_HOME_FIELD];
      }
    }
    if (user.equals(System.getProperty("user.name"))) {
      return System.getProperty("user.home");
    }
    throw new TclException("user \"" + user + "\" doesn't exist", "TCL", "VALUE", "PATH", "NOUSER");
  }

  private static List<String> accounts() {
    try {
      byte[] accounts = Files.readAllBytes(Path.of("/etc/passwd"));
      return new String(accounts, StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
