package org.piniontcl.spi.text;

import org.jspecify.annotations.Nullable;

/**
 * Has equal words of scripts mostly be one string, so that comparing a name with a table's key
 * reads no characters. Unlike {@link String#intern}, it is bounded and takes no lock: a race loses
 * only an entry.
 */
public final class SharedStrings {
  private static final int LONGEST = 48;
  private static final int CAPACITY = 1 << 13;
  private static final @Nullable String[] RECENT = new String[CAPACITY];

  private SharedStrings() {}

  public static String of(String text) {
    if (text.length() > LONGEST) {
      return text;
    }
    int hash = text.hashCode();
    int place = (hash ^ (hash >>> Short.SIZE)) & (CAPACITY - 1);
    String known = RECENT[place];
    if (text.equals(known)) {
      return known;
    }
    RECENT[place] = text;
    return text;
  }
}
