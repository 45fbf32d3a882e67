package org.piniontcl.compiler;

import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.spi.text.SharedStrings;

/** Makes the values of constant words. */
public final class Literals {
  private static final int SAFE_DIGITS = 18;
  private static final int LONGEST_DOUBLE = 24;

  private Literals() {}

  /** The text as a value; as a number if that loses nothing of its spelling. */
  public static Value of(String text) {
    if (text.isEmpty()) {
      return Value.empty();
    }
    if (isPlainInteger(text)) {
      return Value.of(Long.parseLong(text));
    }
    return mayBeDouble(text) ? Numbers.canonical(Value.of(text)) : Value.of(SharedStrings.of(text));
  }

  private static boolean mayBeDouble(String text) {
    char last = text.charAt(text.length() - 1);
    return last >= '0' && last <= '9' && text.length() <= LONGEST_DOUBLE && text.indexOf('.') > 0;
  }

  private static boolean isPlainInteger(String text) {
    int first = text.charAt(0) == '-' ? 1 : 0;
    if (text.length() == first || text.length() > SAFE_DIGITS) {
      return false;
    }
    for (int i = first; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.charAt(first) != '0' || text.length() == 1;
  }
}
