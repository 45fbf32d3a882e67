package org.piniontcl.compiler;

import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.Numbers;

/** Makes the values of constant words. */
public final class Literals {
  private static final int SAFE_DIGITS = 18;

  private Literals() {}

  /** The text as a value; as an integer if that loses nothing of its spelling. */
  public static Value of(String text) {
    if (text.isEmpty()) {
      return Value.empty();
    }
    return isPlainInteger(text) ? Value.of(Long.parseLong(text)) : Value.of(text);
  }

  /** As {@link #of}, for an operand, which is likely to be a floating-point number otherwise. */
  static Value ofOperand(String text) {
    Value value = of(text);
    return Numbers.parse(value) instanceof DoubleValue number && number.toString().equals(text)
        ? number
        : value;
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
