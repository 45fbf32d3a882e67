package org.piniontcl.commands.clock.calendar;

import java.time.LocalDate;
import java.time.Month;

/**
 * The Julian calendar, followed by the Gregorian. Days are Julian Day Numbers, and the year before
 * 1 is 0. Fields out of range carry over: month 13 is January of the next year.
 *
 * @param firstGregorianDay the day on which the change took effect
 */
public record Calendar(long firstGregorianDay) {
  /** The year of stardate 0. */
  public static final int STARDATE_EPOCH = 1946;

  /** The change as Britain and its colonies made it, in September 1752. */
  public static final Calendar BRITISH = new Calendar(2_361_222);

  public static final Calendar GREGORIAN = new Calendar(Long.MIN_VALUE);

  /** The day of 1 January 1970. */
  static final long EPOCH_DAY = 2_440_588;

  public static final int DAY = 86_400;
  public static final int HOUR = 3600;

  private static final long MAX_SECONDS = 0xF0_0000_0000_0000L;

  // Each calendar repeats itself, which extends java.time's years and lets it serve for both.
  private static final int DAYS_IN_400_YEARS = 146_097;
  private static final int DAYS_IN_4_YEARS = 1461;

  /** How much later than the Gregorian the Julian calendar reaches the dates of 2000 to 2003. */
  private static final int JULIAN_LAG = 13;

  private static final long DAY_2000 = 2_451_545;

  public record Date(long year, int month, int day) {}

  /** A year and week of ISO 8601. */
  public record Week(long year, int number) {}

  /** Whether {@code clock} handles a time so far from the epoch. */
  public static boolean covers(long seconds) {
    return seconds >= -MAX_SECONDS && seconds <= MAX_SECONDS;
  }

  public static long dayOf(long localSeconds) {
    return Math.floorDiv(localSeconds, DAY) + EPOCH_DAY;
  }

  public static long secondsAt(long day, long secondOfDay) {
    return Math.addExact(Math.multiplyExact(Math.subtractExact(day, EPOCH_DAY), DAY), secondOfDay);
  }

  /** From 1 for Monday to 7 for Sunday. */
  public static int weekday(long day) {
    return Math.floorMod(day, 7) + 1;
  }

  /** The first day with this weekday, on or after the given day. Sunday is 0 or 7. */
  public static long onOrAfter(long day, long weekday) {
    return day + Math.floorMod(weekday - weekday(day), 7);
  }

  public Date date(long day) {
    boolean gregorian = day >= firstGregorianDay;
    long days = day - DAY_2000 - (gregorian ? 0 : JULIAN_LAG);
    int cycle = gregorian ? DAYS_IN_400_YEARS : DAYS_IN_4_YEARS;
    LocalDate date = LocalDate.ofEpochDay(DAY_2000 - EPOCH_DAY + Math.floorMod(days, cycle));
    long year = date.getYear() + Math.floorDiv(days, cycle) * (gregorian ? 400 : 4);
    return new Date(year, date.getMonthValue(), date.getDayOfMonth());
  }

  public long day(long year, long month, long dayOfMonth) {
    long years = Math.addExact(year - 2000, Math.floorDiv(month - 1, 12));
    int monthOfYear = Math.floorMod(month - 1, 12) + 1;
    long day = firstOfMonth(years, monthOfYear, 400, DAYS_IN_400_YEARS) + dayOfMonth - 1;
    if (day >= firstGregorianDay) {
      return day;
    }
    return firstOfMonth(years, monthOfYear, 4, DAYS_IN_4_YEARS) + JULIAN_LAG + dayOfMonth - 1;
  }

  private static long firstOfMonth(long yearsFrom2000, int month, int cycleYears, int cycleDays) {
    LocalDate first = LocalDate.of(2000 + Math.floorMod(yearsFrom2000, cycleYears), month, 1);
    long cycles = Math.multiplyExact(Math.floorDiv(yearsFrom2000, cycleYears), cycleDays);
    return Math.addExact(cycles, first.toEpochDay() + EPOCH_DAY);
  }

  public int lastDayOfMonth(long year, long month) {
    return date(day(year, month + 1, 1) - 1).day;
  }

  public int daysInYear(long year) {
    return lastDayOfMonth(year, 2) == 29 ? 366 : 365;
  }

  /** From 1. The days that the change of calendar left out are counted. */
  public int dayOfYear(Date date) {
    return Month.of(date.month).firstDayOfYear(daysInYear(date.year) == 366) + date.day - 1;
  }

  public Week week(long day) {
    long year = date(day - weekday(day) + 4).year;
    return new Week(year, (int) ((day - dayInWeek(year, 1, 1)) / 7) + 1);
  }

  public long dayInWeek(long weekYear, long week, long weekday) {
    long fourthOfJanuary = day(weekYear, 1, 4);
    return fourthOfJanuary - weekday(fourthOfJanuary) + 7 * (week - 1) + weekday;
  }

  /** The same day of another month, or that month's last if it is too short. */
  public long plusMonths(long day, long months) {
    Date date = date(day);
    long month = Math.addExact(date.month, months);
    return day(date.year, month, Math.min(date.day, lastDayOfMonth(date.year, month)));
  }
}
