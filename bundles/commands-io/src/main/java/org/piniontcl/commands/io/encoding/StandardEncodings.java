package org.piniontcl.commands.io.encoding;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.commands.io.encoding.EscapeEncoding.Subset;

/** The encodings that are built in. */
final class StandardEncodings {
  /** Those that are not tables. */
  private static final String COMPUTED =
      "cesu-8 iso2022 iso2022-jp iso2022-kr ucs-2 ucs-2be ucs-2le unicode utf-16 utf-16be utf-16le"
          + " utf-32 utf-32be utf-32le utf-8";

  private static final String ESCAPE = "\u001b";

  private StandardEncodings() {}

  static List<String> names() {
    List<String> names = new ArrayList<>(JdkTables.names());
    Collections.addAll(names, COMPUTED.split(" ", -1));
    return names;
  }

  static @Nullable Encoding load(String name) {
    return switch (name) {
      case "utf-8" -> Encoding.UTF_8;
      case "iso8859-1" -> Encoding.LATIN_1;
      case "cesu-8" -> new Utf8(name, true);
      case "ucs-2", "ucs-2be", "ucs-2le" -> wide(name, WideUnicode.Form.UCS_2);
      case "unicode", "utf-16", "utf-16be", "utf-16le" -> wide(name, WideUnicode.Form.UTF_16);
      case "utf-32", "utf-32be", "utf-32le" -> wide(name, WideUnicode.Form.UTF_32);
      case "iso2022" -> japanese(name, "iso8859-1");
      case "iso2022-jp" -> japanese(name, "ascii");
      case "iso2022-kr" -> escapes(name, ESCAPE + "$)C", "ascii", "\u000f", "ksc5601", "\u000e");
      default -> JdkTables.load(name);
    };
  }

  /** The encoding that a locale such as {@code de_DE.ISO-8859-15} names; by default UTF-8. */
  static Encoding preferred(Map<String, String> environment) {
    String locale = "";
    for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
      locale = locale.isEmpty() ? environment.getOrDefault(variable, "") : locale;
    }
    int dot = locale.indexOf('.');
    int modifier = locale.indexOf('@', dot);
    String codeset = letters(locale.substring(dot + 1, modifier < 0 ? locale.length() : modifier));
    if (dot >= 0 && !codeset.equals("utf8")) {
      for (String name : JdkTables.names()) {
        if (letters(name).equals(codeset.equals("sjis") ? "shiftjis" : codeset)) {
          return Objects.requireNonNull(load(name));
        }
      }
    }
    return Encoding.UTF_8;
  }

  private static String letters(String name) {
    return name.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
  }

  private static Encoding wide(String name, WideUnicode.Form form) {
    ByteOrder order = name.endsWith("le") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.nativeOrder();
    return new WideUnicode(name, form, name.endsWith("be") ? ByteOrder.BIG_ENDIAN : order);
  }

  private static @Nullable Encoding japanese(String name, String base) {
    String shifts =
        base + " ^(B jis0201 ^(J jis0208 ^$B jis0208 ^$@ jis0212 ^$(D gb2312-raw ^$A ksc5601 ^$(C";
    return escapes(name, "", shifts.replace("^", ESCAPE).split(" ", -1));
  }

  /** Takes the names of tables, each followed by the sequence that shifts to it. */
  private static @Nullable Encoding escapes(String name, String opening, String... shifts) {
    List<Subset> subsets = new ArrayList<>();
    for (int i = 0; i < shifts.length; i += 2) {
      TableEncoding table = JdkTables.load(shifts[i]);
      if (table == null) {
        return null;
      }
      subsets.add(new Subset(table, shifts[i + 1]));
    }
    return new EscapeEncoding(name, opening, "", subsets);
  }
}
