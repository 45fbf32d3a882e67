package org.piniontcl.commands.data.binary;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Steps through a format string of {@code binary}, and the arguments that go with it. */
abstract class Fields {
  /** The count {@code *}. */
  static final int ALL = -1;

  static final int NO_COUNT = -2;

  private final String format;
  private final Value[] arguments;
  private int at;
  private int argumentsTaken;

  // The current field.
  int type;
  boolean unsigned;
  int count;

  Fields(String format, Value[] arguments) {
    this.format = format;
    this.arguments = arguments;
  }

  /** Moves to the next field, if there is one. */
  final boolean nextField() {
    while (peek() == ' ') {
      at++;
    }
    if (at == format.length()) {
      return false;
    }
    type = format.codePointAt(at);
    at += Character.charCount(type);
    unsigned = accept('u');
    count = accept('*') ? ALL : readCount();
    return true;
  }

  /** The count: 1 if there is none, and {@code all} for a star. */
  final long count(long all) {
    return count == ALL ? all : count == NO_COUNT ? 1 : count;
  }

  /** The count of {@code @}, which cannot do without one. */
  final long position(int end) throws TclException {
    if (count == NO_COUNT) {
      throw new TclException("missing count for \"@\" field specifier");
    }
    return count(end);
  }

  final NumberType numberType() throws TclException {
    NumberType numberType = NumberType.of(type);
    if (numberType == null) {
      throw new TclException("bad field specifier \"" + Character.toString(type) + "\"");
    }
    return numberType;
  }

  final Value nextArgument() throws TclException {
    if (argumentsTaken == arguments.length) {
      throw new TclException("not enough arguments for all format specifiers");
    }
    return arguments[argumentsTaken++];
  }

  /** The bits in a digit of {@code b}, {@code B}, {@code h} or {@code H}. */
  final int digitBits() {
    return type == 'b' || type == 'B' ? 1 : 4;
  }

  /** Where in its byte the digit lies that is so many bits into the field. */
  final int digitShift(long bit) {
    int shift = (int) (bit & 7);
    return type == 'b' || type == 'h' ? shift : 8 - digitBits() - shift;
  }

  private int readCount() {
    int start = at;
    long number = 0;
    while (peek() >= '0' && peek() <= '9') {
      number = Math.min(number * 10 + (format.charAt(at++) - '0'), Integer.MAX_VALUE);
    }
    return at == start ? NO_COUNT : (int) number;
  }

  private boolean accept(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private int peek() {
    return at < format.length() ? format.charAt(at) : -1;
  }
}
