package org.piniontcl.commands.clock;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.commands.clock.scan.Field;
import org.piniontcl.commands.clock.scan.ScannedDate;
import org.piniontcl.commands.clock.zone.Zone;

/** Makes a point in time of what {@code clock scan} found, and checks that it is a real one. */
final class DateResolver {
  private static final int SUNDAY = 7;
  private static final int SHORTEST_MONTH = 28;

  private final ScannedDate found;
  private final Settings settings;
  private final Calendar calendar;
  private final boolean validate;
  private final long base;
  private final long localBase;
  private final Zone zone;
  private Calendar.@Nullable Date baseDate;

  DateResolver(ScannedDate found, Request request) throws TclException {
    this.found = found;
    settings = request.settings();
    calendar = request.locale().calendar();
    validate = request.validates();
    base = request.base();
    Zone requested = request.zone();
    localBase = requested.toLocal(base);
    String mentioned = found.zone();
    zone = mentioned == null ? requested : settings.zones().mentioned(mentioned);
  }

  /** Throws an ArithmeticException if the time is out of range. */
  long resolve() throws TclException {
    if (found.get(Field.WEEKDAY) > SUNDAY) {
      throw new TclException("day of week is greater than 7", "CLOCK", "badDayOfWeek");
    }
    completeYear(Field.YEAR, Field.TWO_DIGIT_YEAR);
    completeYear(Field.WEEK_YEAR, Field.TWO_DIGIT_WEEK_YEAR);
    if (validate) {
      checkDate();
      checkTime();
    }
    if (found.order(Field.TIME) > found.order(Field.LOCAL_TIME)) {
      checkWeekday(Calendar.dayOf(zone.toLocal(clamp(found.get(Field.TIME)))));
      return found.get(Field.TIME);
    }
    long day = day();
    long secondOfDay = secondOfDay();
    if (!found.isFreeForm() || hasDate()) {
      checkWeekday(day);
    }
    long local = Calendar.secondsAt(move(day), secondOfDay);
    if (local != clamp(local)) {
      throw new ArithmeticException("time out of range");
    }
    // The base is already a point in time, even in an hour that the clocks show twice.
    long time = found.isFreeForm() && local == zone.toLocal(base) ? base : zone.toUtc(local);
    if (found.has(Field.HOUR)) {
      check(
          zone.toLocal(time) == local,
          "invalid time (does not exist in this time-zone)",
          "out-of-time");
    }
    return Math.addExact(time, found.get(Field.MORE_SECONDS));
  }

  private static long clamp(long seconds) {
    return Calendar.covers(seconds) ? seconds : 0;
  }

  private void completeYear(Field year, Field twoDigits) {
    if (found.order(twoDigits) > found.order(year)) {
      long digits = found.get(twoDigits);
      found.set(
          year,
          found.has(Field.CENTURY)
              ? found.get(Field.CENTURY) * 100 + digits
              : settings.fullYear(digits));
    } else if (year == Field.YEAR
        && !found.has(year)
        && found.has(Field.ERA_BASE)
        && found.has(Field.YEAR_IN_ERA)) {
      found.set(year, found.get(Field.ERA_BASE) + found.get(Field.YEAR_IN_ERA));
    }
    if (found.has(year) && found.get(Field.BEFORE_COMMON_ERA) == 1) {
      found.set(year, 1 - found.get(year));
    }
  }

  private Calendar.Date baseDate() {
    if (baseDate == null) {
      baseDate = calendar.date(Calendar.dayOf(localBase));
    }
    return baseDate;
  }

  private long year() {
    Field field = found.has(Field.YEAR) ? Field.YEAR : Field.WEEK_YEAR;
    return found.has(field) ? found.get(field) : baseDate().year();
  }

  private long month() {
    return found.has(Field.MONTH) ? found.get(Field.MONTH) : baseDate().month();
  }

  private boolean hasDate() {
    return found.has(Field.DAY_OF_MONTH) || found.has(Field.LOCAL_TIME);
  }

  /** The day, from the most telling set of fields; of two as good, from the later. */
  private long day() {
    if (found.has(Field.LOCAL_TIME)) {
      return Calendar.dayOf(found.get(Field.LOCAL_TIME));
    }
    if (found.has(Field.JULIAN_DAY)) {
      return found.get(Field.JULIAN_DAY);
    }
    long byMonth = found.has(Field.MONTH) ? rank(Field.DAY_OF_MONTH, Field.YEAR) : 0;
    long byYear = rank(Field.DAY_OF_YEAR, Field.YEAR);
    long byWeek = rank(Field.WEEK, Field.WEEK_YEAR);
    long baseDay = Calendar.dayOf(localBase);
    long weekday = (found.get(Field.WEEKDAY, Calendar.weekday(baseDay)) + 6) % 7 + 1;
    if (byWeek > Math.max(byMonth, byYear)) {
      long year = found.get(Field.WEEK_YEAR, found.get(Field.YEAR, calendar.week(baseDay).year()));
      return calendar.dayInWeek(year, found.get(Field.WEEK), weekday);
    }
    if (byYear > byMonth) {
      return calendar.day(year(), 1, found.get(Field.DAY_OF_YEAR));
    }
    if (found.has(Field.DAY_OF_MONTH)) {
      return calendar.day(year(), month(), found.get(Field.DAY_OF_MONTH));
    }
    int dayOfMonth = Math.min(baseDate().day(), calendar.lastDayOfMonth(year(), month()));
    long day = calendar.day(year(), month(), dayOfMonth);
    return found.has(Field.WEEKDAY) && !found.isFreeForm()
        ? day - Calendar.weekday(day) + weekday
        : day;
  }

  private long rank(Field withinYear, Field year) {
    return found.order(withinYear) + (found.has(withinYear) && found.has(year) ? 1L << 32 : 0);
  }

  private long secondOfDay() {
    if (found.has(Field.LOCAL_TIME)) {
      return Math.floorMod(found.get(Field.LOCAL_TIME), Calendar.DAY);
    }
    if (found.isFreeForm() && !found.has(Field.HOUR) && !choosesDay()) {
      return Math.floorMod(localBase, Calendar.DAY);
    }
    long hour = found.get(Field.HOUR);
    if (found.has(Field.HOUR) && found.has(Field.MERIDIAN)) {
      hour = hour % 12 + found.get(Field.MERIDIAN);
    }
    long minutes = Math.addExact(Math.multiplyExact(hour, 60), found.get(Field.MINUTE));
    return Math.addExact(Math.multiplyExact(minutes, 60), found.get(Field.SECOND));
  }

  private boolean choosesDay() {
    return hasDate()
        || found.has(Field.WEEKDAY)
        || found.has(Field.TARGET_MONTH)
        || found.get(Field.MORE_MONTHS) != 0
        || found.get(Field.MORE_DAYS) != 0;
  }

  /** Applies the relative parts of a free-form date, but for the seconds. */
  private long move(long from) {
    if (!found.isFreeForm()) {
      return from;
    }
    long day = calendar.plusMonths(from, found.get(Field.MORE_MONTHS));
    day = Math.addExact(day, found.get(Field.MORE_DAYS));
    if (found.has(Field.TARGET_MONTH)) {
      long ahead = found.get(Field.TARGET_MONTH) - calendar.date(day).month();
      long years = found.get(Field.TARGET_MONTH_COUNT);
      // The first step stays within the year, if the month lies that way.
      years -= Long.signum(years) == Long.signum(ahead) ? Long.signum(years) : 0;
      day = calendar.plusMonths(day, Math.addExact(Math.multiplyExact(years, 12), ahead));
    }
    if (found.has(Field.WEEKDAY) && !hasDate()) {
      long count = found.get(Field.WEEKDAY_COUNT);
      long weeks = Math.multiplyExact(count > 0 ? count - 1 : count, 7);
      day = Math.addExact(Calendar.onOrAfter(day, found.get(Field.WEEKDAY)), weeks);
    }
    return day;
  }

  private void checkDate() throws TclException {
    check(
        settings.allowsYear(found.get(Field.WEEK_YEAR)) || !found.has(Field.WEEK_YEAR),
        "invalid iso year",
        "iso year");
    check(settings.allowsYear(year()) || !found.has(Field.YEAR), "invalid year", "year");
    check(month() >= 1 && month() <= 12, "invalid month", "month");
    long dayOfMonth = found.get(Field.DAY_OF_MONTH, 1);
    check(
        dayOfMonth >= 1
            && (dayOfMonth <= SHORTEST_MONTH
                || dayOfMonth <= calendar.lastDayOfMonth(year(), month())),
        "invalid day",
        "day");
    if (found.has(Field.DAY_OF_YEAR) || found.has(Field.WEEK_YEAR)) {
      checkAgreement(dayOfMonth);
    }
  }

  /** Checks the other ways to give a date, alone and against the month and day. */
  private void checkAgreement(long dayOfMonth) throws TclException {
    long dayOfYear = found.get(Field.DAY_OF_YEAR, 1);
    check(
        dayOfYear >= 1 && dayOfYear <= calendar.daysInYear(year()),
        "invalid day of year",
        "day of year");
    boolean byMonth = found.has(Field.MONTH) && found.has(Field.DAY_OF_MONTH);
    long day =
        byMonth ? calendar.day(year(), month(), dayOfMonth) : calendar.day(year(), 1, dayOfYear);
    if (found.has(Field.DAY_OF_YEAR)) {
      check(day == calendar.day(year(), 1, dayOfYear), "ambiguous day", "day");
    }
    if (found.has(Field.YEAR) && found.has(Field.WEEK_YEAR)) {
      long weekYear = found.get(Field.WEEK_YEAR);
      check(weekYear == year() || weekYear == calendar.week(day).year(), "ambiguous year", "year");
    }
  }

  private void checkTime() throws TclException {
    long hour = found.get(Field.HOUR);
    check(hour <= (found.has(Field.MERIDIAN) ? 12 : 24), "invalid time (hour)", "hour");
    long most = hour == 24 ? 0 : 59;
    check(found.get(Field.MINUTE) <= most, "invalid time (minutes)", "minutes");
    check(found.get(Field.SECOND) <= most, "invalid time", "seconds");
  }

  private void checkWeekday(long day) throws TclException {
    if (found.has(Field.WEEKDAY)) {
      boolean right = found.get(Field.WEEKDAY) % 7 == Calendar.weekday(day) % 7;
      check(right, "invalid day of week", "day of week");
    }
  }

  private void check(boolean valid, String fault, String code) throws TclException {
    if (validate && !valid) {
      throw new TclException(
          "unable to convert input string: " + fault, "CLOCK", "invInpStr", code);
    }
  }
}
