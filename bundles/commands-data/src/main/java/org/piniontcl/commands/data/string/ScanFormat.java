package org.piniontcl.commands.data.string;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.value.Sizes;

/** The format string of {@code scan}, checked as a whole before any input is read. */
final class ScanFormat extends Specifiers {
  static final int DISCARDED = -1;

  sealed interface Item {}

  /** A character that the input must have; white space stands for any amount of it. */
  record Literal(int character) implements Item {}

  /**
   * A conversion.
   *
   * @param field the number of the variable that it sets, or {@link #DISCARDED}
   * @param width the most characters it may read, or 0 for no limit
   * @param set what was between the brackets of {@code %[...]}
   */
  record Conversion(int type, int field, int width, Size size, String set) implements Item {}

  private final int variables;
  private final List<Item> items = new ArrayList<>();
  private final BitSet assigned = new BitSet();
  private boolean assignedTwice;

  ScanFormat(String format, int variables) throws TclException {
    super(format);
    this.variables = variables;
    for (int c = next(); c != END; c = next()) {
      items.add(c != '%' || accept('%') ? new Literal(c) : conversion());
    }
    if (assignedTwice) {
      throw error("variable is assigned by multiple \"%n$\" conversion specifiers", "POLYASSIGNED");
    }
    if (assigned.cardinality() < variables) {
      throw error("variable is not assigned by any conversion specifiers", "UNASSIGNED");
    }
  }

  List<Item> items() {
    return items;
  }

  int fieldCount() {
    return assigned.length();
  }

  private Conversion conversion() throws TclException {
    int field = accept('*') ? DISCARDED : field();
    boolean hasWidth = atDigit();
    int width = number();
    Size size = size();
    int type = next();
    if (type == 'c' && hasWidth) {
      throw error("field width may not be specified in %c conversion", "BADWIDTH");
    }
    if ("cns[".indexOf(type) >= 0 && (size == Size.WIDE || size == Size.BIG)) {
      throw error(
          "field size modifier may not be specified in %" + (char) type + " conversion", "BADSIZE");
    }
    if (type == END || "cns[diuoxXbeEfgG".indexOf(type) < 0) {
      String shown = type == END ? "" : Character.toString(type);
      throw error("bad scan conversion character \"" + shown + "\"", "BADTYPE");
    }
    return new Conversion(type, field, width, size, type == '[' ? set() : "");
  }

  private int field() throws TclException {
    int field = position(assigned.length());
    if (field >= (variables > 0 ? variables : Sizes.MAX_LIST)) {
      throw isPositional()
          ? positionOutOfRange()
          : error("different numbers of variable names and field specifiers", "FIELDVARMISMATCH");
    }
    Sizes.checkList(field);
    assignedTwice |= assigned.get(field);
    assigned.set(field);
    return field;
  }

  private String set() throws TclException {
    int start = at;
    accept('^');
    accept(']');
    int close = format.indexOf(']', at);
    if (close < 0) {
      throw error("unmatched [ in format string", "BRACKET");
    }
    at = close + 1;
    return format.substring(start, close);
  }
}
