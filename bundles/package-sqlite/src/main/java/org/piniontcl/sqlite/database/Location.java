package org.piniontcl.sqlite.database;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.sqlite.SQLiteOpenMode;

/**
 * Where a database is, and how to open it.
 *
 * @param name a file, {@code :memory:}, or nothing for a temporary database
 * @param uri whether a name that starts with {@code file:} is a URI
 * @param vfs one of SQLite's file systems, or nothing for the usual one
 */
public record Location(
    String name, boolean readOnly, boolean create, boolean followLinks, boolean uri, String vfs) {
  private static final String SCHEME = "file:";
  private static final int OPEN_NOFOLLOW = 0x01000000;

  public static Location of(String name) {
    return new Location(name, false, true, true, false, "");
  }

  /** A file's path. Each interpreter has a working directory of its own. */
  static Path resolve(Interp interp, String file) throws TclException {
    try {
      Path path = Path.of(file);
      if (path.isAbsolute()) {
        return path;
      }
      return Path.of(interp.invoke(List.of(Value.of("::pwd"))).toString()).resolve(path);
    } catch (InvalidPathException e) {
      throw new TclException("bad file name \"" + file + "\"");
    }
  }

  /** Always a URI, since sqlite-jdbc finds options and resources in other names. */
  String toUri(Interp interp) throws TclException {
    String address = SCHEME + pathAndQuery(interp);
    if (vfs.isEmpty()) {
      return address;
    }
    String separator = address.contains("?") ? "&" : "?";
    return address + separator + "vfs=" + URLEncoder.encode(vfs, StandardCharsets.UTF_8);
  }

  private String pathAndQuery(Interp interp) throws TclException {
    if (!uri || !name.startsWith(SCHEME)) {
      return name.isEmpty() || name.equals(":memory:")
          ? name
          : resolve(interp, name).toUri().getRawPath();
    }
    String given = name.substring(SCHEME.length());
    boolean relativeFile =
        !given.matches("(?s)/.*|(:memory:)?([?#].*)?|.*[?&](mode=memory|vfs=memdb).*");
    return relativeFile ? resolve(interp, "").toUri().getRawPath() + given : given;
  }

  int openFlags() {
    // The driver locks the connection around each call, so SQLite need not.
    int flags =
        SQLiteOpenMode.OPEN_URI.flag
            | SQLiteOpenMode.NOMUTEX.flag
            | (followLinks ? 0 : OPEN_NOFOLLOW);
    if (readOnly) {
      return flags | SQLiteOpenMode.READONLY.flag;
    }
    return flags | SQLiteOpenMode.READWRITE.flag | (create ? SQLiteOpenMode.CREATE.flag : 0);
  }
}
