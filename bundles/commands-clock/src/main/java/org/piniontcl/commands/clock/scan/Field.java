package org.piniontcl.commands.clock.scan;

/** The numbers that {@code clock scan} may find in its input. */
public enum Field {
  /** Seconds from the epoch. */
  TIME,
  LOCAL_TIME,
  JULIAN_DAY,
  /** 1 before the Common Era, else 0. */
  BEFORE_COMMON_ERA,
  /** The year before the first of an era in the locale's other calendar. */
  ERA_BASE,
  YEAR_IN_ERA,
  CENTURY,
  YEAR,
  TWO_DIGIT_YEAR,
  WEEK_YEAR,
  TWO_DIGIT_WEEK_YEAR,
  MONTH,
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  WEEK,
  WEEKDAY,
  HOUR,
  MINUTE,
  SECOND,
  /** 0 for am, 12 for pm. */
  MERIDIAN,

  // The rest come from free-form input.
  /** Which occurrence of the weekday to move on to: 1 for the first, -1 for the last one past. */
  WEEKDAY_COUNT,
  /** The month of "next March", and how many of them to move on by. */
  TARGET_MONTH,
  TARGET_MONTH_COUNT,
  MORE_MONTHS,
  MORE_DAYS,
  MORE_SECONDS
}
