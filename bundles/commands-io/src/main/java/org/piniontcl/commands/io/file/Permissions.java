package org.piniontcl.commands.io.file;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.path.FileStatus;
import org.piniontcl.parser.NumberSyntax;

/** Reads permissions as a number, as {@code ls} shows them, or as {@code chmod} takes them. */
final class Permissions {
  private static final Pattern OCTAL = Pattern.compile("\\s*0[0-7]{1,9}\\s*");
  private static final Pattern LISTING =
      Pattern.compile("[r-][w-][xsS-][r-][w-][xsS-][r-][w-][xtT-]");
  private static final Pattern CLAUSE = Pattern.compile("([ugoa]*)([-+=])([rwxst]*)");

  private Permissions() {}

  /** The permission bits that the text asks for, given those that the file has. */
  static int parse(String text, int current) throws TclException {
    if (OCTAL.matcher(text).matches()) {
      return Integer.parseInt(text.strip(), 8) & FileStatus.PERMISSIONS;
    }
    if (NumberSyntax.parse(text) instanceof Long number) {
      return (int) (number & FileStatus.PERMISSIONS);
    }
    if (LISTING.matcher(text).matches()) {
      return listing(text);
    }
    int mode = current & FileStatus.PERMISSIONS;
    for (String clause : text.split(",", -1)) {
      Matcher parts = CLAUSE.matcher(clause);
      if (!parts.matches()) {
        throw new TclException(
            "unknown permission string format \"" + text + "\"", "TCL", "VALUE", "PERMISSION");
      }
      int whose = parts.group(1).isEmpty() ? FileStatus.PERMISSIONS : bits(parts.group(1));
      int named = whose & bits(parts.group(3));
      mode =
          switch (parts.group(2)) {
            case "+" -> mode | named;
            case "-" -> mode & ~named;
            default -> (mode & ~whose) | named;
          };
    }
    return mode;
  }

  private static int listing(String text) {
    int mode = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (Character.isLowerCase(letter)) {
        mode |= 0400 >> i;
      }
      if ("sStT".indexOf(letter) >= 0) {
        mode |= 04000 >> (i / 3);
      }
    }
    return mode;
  }

  private static int bits(String letters) {
    int bits = 0;
    for (int i = 0; i < letters.length(); i++) {
      bits |=
          switch (letters.charAt(i)) {
            case 'u' -> 04700;
            case 'g' -> 02070;
            case 'o' -> 01007;
            case 'r' -> 0444;
            case 'w' -> 0222;
            case 'x' -> 0111;
            case 's' -> 06000;
            case 't' -> 01000;
            default -> FileStatus.PERMISSIONS;
          };
    }
    return bits;
  }
}
