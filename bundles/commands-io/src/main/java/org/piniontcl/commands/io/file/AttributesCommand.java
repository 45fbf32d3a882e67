package org.piniontcl.commands.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.Mounts;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** {@code file attributes}. Which attributes there are depends on the file system. */
final class AttributesCommand {
  /** Tcl shows these bits of the mode, which include the one that marks a directory. */
  private static final int SHOWN_MODE = 077777;

  private final InterpInternals interp;

  AttributesCommand(InterpInternals interp) {
    this.interp = interp;
  }

  @TclCommand(value = "file attributes", usage = "name ?-option value ...?", safe = false)
  Value attributes(String name, Value... options) throws TclException {
    Map<String, Value> attributes;
    try {
      attributes = read(name);
    } catch (IOException e) {
      throw options.length < 2
          ? StatusCommands.unreadable(name, e)
          : PosixError.error(cannotSet(options[0].toString().replaceFirst("^-", ""), name), e);
    }
    if (options.length == 0) {
      return Value.dict(attributes);
    }
    String[] names = attributes.keySet().toArray(new String[0]);
    if (options.length == 1) {
      return Objects.requireNonNull(attributes.get(Options.choose(options[0], "option", names)));
    }
    for (int i = 0; i < options.length; i += 2) {
      String option = Options.choose(options[i], "option", names);
      if (i + 1 == options.length) {
        throw new TclException(
            "value for \"" + options[i] + "\" missing", "TCL", "OPERATION", "FATTR", "NOVALUE");
      }
      write(name, option.substring(1), options[i + 1]);
    }
    return Value.empty();
  }

  private Map<String, Value> read(String name) throws IOException {
    FileStatus status = FileStatus.of(interp, name);
    String mounted = PathResolver.mountedName(interp, name);
    if (mounted != null) {
      return ZipCommands.attributes(Mounts.of(interp), mounted, status);
    }
    Path path = PathResolver.resolve(interp, name);
    Map<String, Value> attributes = new LinkedHashMap<>();
    if (FileStatus.isUnix(path)) {
      PosixFileAttributes posix = Files.readAttributes(path, PosixFileAttributes.class);
      attributes.put("-group", Value.of(posix.group().getName()));
      attributes.put("-owner", Value.of(posix.owner().getName()));
      attributes.put("-permissions", octal(status.mode() & SHOWN_MODE));
    } else if (path.getFileSystem().supportedFileAttributeViews().contains("dos")) {
      for (String flag : List.of("archive", "hidden", "readonly", "system")) {
        attributes.put("-" + flag, Value.of((Boolean) Files.getAttribute(path, "dos:" + flag)));
      }
    }
    return attributes;
  }

  static Value octal(int mode) {
    return Value.of("0o" + Integer.toOctalString(mode));
  }

  private void write(String name, String attribute, Value value) throws TclException {
    String context = cannotSet(attribute, name);
    try {
      Path path = PathResolver.resolveForWriting(interp, name);
      UserPrincipalLookupService accounts = path.getFileSystem().getUserPrincipalLookupService();
      String text = value.toString();
      switch (attribute) {
        case "owner" -> Files.setOwner(path, accounts.lookupPrincipalByName(text));
        case "group" ->
            Files.setAttribute(path, "posix:group", accounts.lookupPrincipalByGroupName(text));
        case "permissions" ->
            Files.setAttribute(
                path, "unix:mode", Permissions.parse(text, FileStatus.of(interp, name).mode()));
        default -> Files.setAttribute(path, "dos:" + attribute, value.asBoolean());
      }
    } catch (UserPrincipalNotFoundException e) {
      throw attribute.equals("owner")
          ? noAccount(context + ": user \"" + value, "SETOWN", "NO_USER")
          : noAccount(context + ": group \"" + value, "SETGRP", "NO_GROUP");
    } catch (IOException e) {
      throw PosixError.error(context, e);
    }
  }

  private static String cannotSet(String attribute, String name) {
    return "could not set " + attribute + " for file \"" + name + "\"";
  }

  private static TclException noAccount(String subject, String operation, String code) {
    return new TclException(subject + "\" does not exist", "TCL", "OPERATION", operation, code);
  }
}
