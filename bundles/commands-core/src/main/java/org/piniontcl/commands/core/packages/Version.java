package org.piniontcl.commands.core.packages;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.parser.internal.BigIntegers;

/** A package's version number. Two that differ only in zeros compare as equal. */
final class Version implements Comparable<Version> {
  private static final BigInteger ALPHA = BigInteger.valueOf(-2);
  private static final BigInteger BETA = BigInteger.valueOf(-1);

  private final String text;
  private final List<BigInteger> fields;

  private Version(String text, List<BigInteger> fields) {
    this.text = text;
    this.fields = fields;
  }

  static Version parse(String text) throws TclException {
    Version version = tryParse(text);
    if (version == null) {
      throw new TclException(
          "expected version number but got \"" + text + "\"", "TCL", "VALUE", "VERSION");
    }
    return version;
  }

  static @Nullable Version tryParse(String text) {
    List<BigInteger> fields = new ArrayList<>();
    boolean stable = true;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '.';
      if (c >= '0' && c <= '9') {
        continue;
      }
      boolean letter = c == 'a' || c == 'b';
      if (i == start || (letter ? !stable : c != '.')) {
        return null;
      }
      fields.add(BigIntegers.parse(text.substring(start, i), 10));
      if (letter) {
        fields.add(c == 'a' ? ALPHA : BETA);
        stable = false;
      }
      start = i + 1;
    }
    return new Version(text, fields);
  }

  boolean isStable() {
    return !fields.contains(ALPHA) && !fields.contains(BETA);
  }

  boolean isSameAs(Version other) {
    return compareTo(other) == 0;
  }

  boolean hasMajorOf(Version other) {
    return field(0).equals(other.field(0));
  }

  /** This version's first alpha, which is where a range begins or ends. */
  Version earliest() {
    List<BigInteger> padded = new ArrayList<>(fields);
    padded.add(ALPHA);
    return new Version(text, padded);
  }

  @Override
  public int compareTo(Version other) {
    for (int i = 0; i < Math.max(fields.size(), other.fields.size()); i++) {
      int order = field(i).compareTo(other.field(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private BigInteger field(int index) {
    return index < fields.size() ? fields.get(index) : BigInteger.ZERO;
  }

  /** The number as it was written. */
  @Override
  public String toString() {
    return text;
  }
}
