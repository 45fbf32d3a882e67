package org.piniontcl.commands.clock.scan;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.piniontcl.commands.clock.calendar.Calendar;

/** What {@code clock scan} found in its input, before the gaps are filled from the base time. */
public final class ScannedDate {
  private static final int FIELDS = Field.values().length;

  private final boolean freeForm;
  private final long[] values = new long[FIELDS];

  /** For each field, how many had been set by the time it was: 0 if it is absent. */
  private final int[] order = new int[FIELDS];

  private int count;
  private @Nullable String zone;

  ScannedDate(boolean freeForm) {
    this.freeForm = freeForm;
  }

  public boolean isFreeForm() {
    return freeForm;
  }

  @SuppressWarnings("EnumOrdinal") // Arrays spare each scan some twenty boxes.
  private static int slot(Field field) {
    return field.ordinal();
  }

  public void set(Field field, long value) {
    values[slot(field)] = value;
    order[slot(field)] = ++count;
  }

  public boolean has(Field field) {
    return order(field) > 0;
  }

  /** Greater for a field that came later in the input. */
  public int order(Field field) {
    return order[slot(field)];
  }

  /** The field's value, or 0 if it is absent. */
  public long get(Field field) {
    return values[slot(field)];
  }

  public long get(Field field, long otherwise) {
    return has(field) ? get(field) : otherwise;
  }

  public @Nullable String zone() {
    return zone;
  }

  void setZone(String name) {
    zone = name;
  }

  /** Sets the date and time from a stardate such as {@code 54321.5}. */
  void setStardate(BigDecimal stardate) {
    long whole = stardate.toBigInteger().longValueExact();
    long year = whole / 1000 + Calendar.STARDATE_EPOCH;
    long days = (whole % 1000 * Calendar.GREGORIAN.daysInYear(year) + 500) / 1000;
    long day = Calendar.GREGORIAN.day(year, 1, days + 1);
    set(Field.LOCAL_TIME, Calendar.secondsAt(day, fractionInSeconds(stardate)));
  }

  static long fractionInSeconds(BigDecimal days) {
    double fraction = days.abs().remainder(BigDecimal.ONE).doubleValue();
    return Math.round(fraction * Calendar.DAY);
  }
}
