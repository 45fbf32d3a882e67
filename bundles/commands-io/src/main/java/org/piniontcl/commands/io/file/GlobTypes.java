package org.piniontcl.commands.io.file;

import java.io.File;
import java.nio.file.AccessMode;
import java.nio.file.LinkOption;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.posix.Posix.FileKind;

/** The {@code -types} of {@code glob}: a file must be of any one type, and have all properties. */
final class GlobTypes {
  private static final int MAC_CODE_LENGTH = 4;

  private final Set<String> types = new HashSet<>();
  private final Set<AccessMode> access = EnumSet.noneOf(AccessMode.class);
  private final Set<String> macCodes = new HashSet<>();
  private boolean readOnly;
  private boolean hidden;

  GlobTypes(List<Value> words) throws TclException {
    for (Value word : words) {
      switch (word.toString()) {
        case "b" -> types.add("blockSpecial");
        case "c" -> types.add("characterSpecial");
        case "d" -> types.add("directory");
        case "f" -> types.add("file");
        case "l" -> types.add("link");
        case "p" -> types.add("fifo");
        case "s" -> types.add("socket");
        case "r" -> access.add(AccessMode.READ);
        case "w" -> access.add(AccessMode.WRITE);
        case "x" -> access.add(AccessMode.EXECUTE);
        case "readonly" -> readOnly = true;
        case "hidden" -> hidden = true;
        default -> checkMacCode(word);
      }
    }
  }

  boolean wantsHidden() {
    return hidden;
  }

  private boolean hasProperties() {
    return !access.isEmpty() || readOnly || hidden;
  }

  /** Whether every file that exists matches. */
  boolean isEmpty() {
    return types.isEmpty() && !hasProperties();
  }

  /** The kind, if all that is asked for is a file or all is a directory. */
  @Nullable FileKind soleKind() {
    if (types.size() != 1 || hasProperties()) {
      return null;
    } else if (types.contains("file")) {
      return FileKind.FILE;
    }
    return types.contains("directory") ? FileKind.DIRECTORY : null;
  }

  /** Whether the file exists, if only as a broken link, and is of these types. */
  boolean matches(InterpInternals interp, String name) {
    if (isEmpty() && exists(interp, name)) {
      return true;
    }
    FileStatus own = FileStatus.find(interp, name, LinkOption.NOFOLLOW_LINKS);
    if (own == null || (hidden && !FileNames.tail(name).startsWith("."))) {
      return false;
    }
    FileStatus target = own.isLink() ? FileStatus.find(interp, name) : own;
    boolean hasType =
        types.isEmpty()
            || types.contains(own.type())
            || (target != null && types.contains(target.type()));
    return hasType
        && (!readOnly || (target != null && target.isReadOnly()))
        && (access.isEmpty()
            || StatusCommands.permits(interp, name, access.toArray(new AccessMode[0])));
  }

  private static boolean exists(InterpInternals interp, String name) {
    File file = PathResolver.quickFile(interp, name);
    return file != null && file.exists();
  }

  /** Finder types and creators are checked, and then as on other systems select nothing. */
  private void checkMacCode(Value word) throws TclException {
    String text = word.toString();
    String kind = text.length() == MAC_CODE_LENGTH ? "type" : "";
    if (text.startsWith("macintosh ") && word.asList().size() == 3) {
      kind = word.asList().get(1).toString();
    }
    if (!kind.equals("type") && !kind.equals("creator")) {
      throw new TclException("bad argument to \"-types\": " + text, "TCL", "ARGUMENT", "BAD");
    }
    if (!macCodes.add(kind)) {
      throw new TclException(
          "only one MacOS type or creator argument to \"-types\" allowed",
          "TCL",
          "ARGUMENT",
          "BAD");
    }
  }
}
