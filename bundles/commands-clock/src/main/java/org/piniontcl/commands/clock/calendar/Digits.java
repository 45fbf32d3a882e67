package org.piniontcl.commands.clock.calendar;

/** Writes the numbers in dates and offsets. */
public final class Digits {
  private Digits() {}

  public static void pad(StringBuilder out, long number, int width, char padding) {
    if (width == 2 && number >= 0 && number < 100) {
      out.append(number < 10 ? padding : (char) ('0' + number / 10))
          .append((char) ('0' + number % 10));
      return;
    }
    String digits = Long.toString(Math.abs(number));
    out.append(number < 0 ? "-" : "");
    for (int i = digits.length() + (number < 0 ? 1 : 0); i < width; i++) {
      out.append(padding);
    }
    out.append(digits);
  }
}
