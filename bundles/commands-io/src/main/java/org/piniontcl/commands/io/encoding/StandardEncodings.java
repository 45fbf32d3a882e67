package org.piniontcl.commands.io.encoding;

import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The encodings that are built in. */
final class StandardEncodings {
  private StandardEncodings() {}

  static @Nullable Encoding load(String name) {
    return switch (name) {
      case "utf-8" -> Encoding.UTF_8;
      case "iso8859-1" -> Encoding.LATIN_1;
      case "cesu-8" -> new Utf8(name, true);
      case "ucs-2", "ucs-2be", "ucs-2le" -> wide(name, WideUnicode.Form.UCS_2);
      case "unicode", "utf-16", "utf-16be", "utf-16le" -> wide(name, WideUnicode.Form.UTF_16);
      case "utf-32", "utf-32be", "utf-32le" -> wide(name, WideUnicode.Form.UTF_32);
      default -> null;
    };
  }

  private static Encoding wide(String name, WideUnicode.Form form) {
    ByteOrder order = name.endsWith("le") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.nativeOrder();
    return new WideUnicode(name, form, name.endsWith("be") ? ByteOrder.BIG_ENDIAN : order);
  }
}
