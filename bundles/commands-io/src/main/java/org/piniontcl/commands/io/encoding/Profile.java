package org.piniontcl.commands.io.encoding;

import java.util.Locale;
import org.piniontcl.api.TclException;

/** What a conversion does with bytes or characters that its encoding lacks. */
public enum Profile {
  /** Substitutes U+FFFD, or the encoding's own fallback character. */
  REPLACE,
  /** Stops. */
  STRICT,
  /** Lets through what it can, as Tcl 8 did. */
  TCL8;

  /** The profile with exactly this name. */
  public static Profile named(String name) throws TclException {
    return switch (name) {
      case "replace" -> REPLACE;
      case "strict" -> STRICT;
      case "tcl8" -> TCL8;
      default ->
          throw new TclException(
              "bad profile name \"" + name + "\": must be replace, strict, or tcl8",
              "TCL",
              "ENCODING",
              "PROFILE",
              name);
    };
  }

  public String tclName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
