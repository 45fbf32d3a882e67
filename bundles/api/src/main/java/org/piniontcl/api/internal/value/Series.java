package org.piniontcl.api.internal.value;

import org.piniontcl.api.Value;

/**
 * An arithmetic series, whose terms are computed when asked for.
 *
 * @param terms gives the term with a number
 * @param first the number of the first term
 * @param direction 1, or -1 if the numbers count down
 */
public record Series(Terms terms, long first, int direction, long length) {
  /** The terms of an unending series. */
  sealed interface Terms {
    Value get(long number);
  }

  private record Integers(long start, long step) implements Terms {
    @Override
    public Value get(long number) {
      return IntValue.valueOf(start + step * number);
    }
  }

  private record Decimals(double start, double step, double scale) implements Terms {
    private static final double NO_FRACTION = 0x1p52;

    @Override
    public Value get(long number) {
      double term = number == 0 ? start : start + step * (double) number;
      double scaled = Math.abs(term * scale);
      return new DoubleValue(
          scale > 1 && scaled < NO_FRACTION
              ? Math.copySign(Math.floor(scaled + 0.5), term) / scale
              : term);
    }
  }

  /** A list of integers, none of which may overflow. */
  public static ListValue ofIntegers(long start, long step, long length) {
    return ListValue.of(new Series(new Integers(start, step), 0, 1, length));
  }

  /** A list of doubles, rounded to a number of decimal places unless that is 0. */
  public static ListValue ofDecimals(double start, double step, int places, long length) {
    return ListValue.of(new Series(new Decimals(start, step, Math.pow(10, places)), 0, 1, length));
  }

  Value get(long index) {
    return terms.get(first + direction * index);
  }

  /** Bisects, as the terms only rise or only fall. */
  boolean contains(Value element) {
    Value wanted = Numbers.parse(element);
    if (wanted == null || wanted.getClass() != get(0).getClass()) {
      return false;
    }
    int slope = compare(get(length - 1), get(0)) < 0 ? -1 : 1;
    long low = 0;
    long high = length - 1;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (compare(get(middle), wanted) * slope < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Strings.equal(get(low), element);
  }

  private static int compare(Value a, Value b) {
    return a instanceof IntValue integer
        ? Long.compare(integer.value, ((IntValue) b).value)
        : Double.compare(((DoubleValue) a).value, ((DoubleValue) b).value);
  }

  Series slice(long from, long to) {
    return new Series(terms, first + direction * from, direction, to - from);
  }

  Series reversed() {
    return new Series(terms, first + direction * (length - 1), -direction, length);
  }
}
