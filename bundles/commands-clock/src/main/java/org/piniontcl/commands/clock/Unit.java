package org.piniontcl.commands.clock;

import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.commands.clock.zone.Zone;
import org.piniontcl.spi.text.Options;

/** The units of {@code clock add}. */
enum Unit {
  YEARS,
  MONTHS,
  WEEKS,
  DAYS,
  WEEKDAYS,
  HOURS,
  MINUTES,
  SECONDS;

  private static final String[] NAMES = {
    "years", "months", "week", "weeks", "days", "weekdays", "hours", "minutes", "seconds"
  };
  private static final List<Unit> NAMED =
      List.of(YEARS, MONTHS, WEEKS, WEEKS, DAYS, WEEKDAYS, HOURS, MINUTES, SECONDS);
  private static final int FRIDAY = 5;

  static Unit named(Value word) throws TclException {
    return NAMED.get(Options.index(word, "unit", NAMES));
  }

  /** Adds so many of this unit, or throws an ArithmeticException if that is out of range. */
  long add(long time, long count, Zone zone, Calendar calendar) {
    long sum =
        switch (this) {
          case SECONDS -> Math.addExact(time, count);
          case MINUTES -> Math.addExact(time, Math.multiplyExact(count, 60));
          case HOURS -> Math.addExact(time, Math.multiplyExact(count, Calendar.HOUR));
          default -> count == 0 ? time : addToDate(zone.toLocal(time), count, zone, calendar);
        };
    return checked(sum);
  }

  private long addToDate(long local, long count, Zone zone, Calendar calendar) {
    long day = Calendar.dayOf(local);
    long target =
        switch (this) {
          case YEARS -> calendar.plusMonths(day, Math.multiplyExact(count, 12));
          case MONTHS -> calendar.plusMonths(day, count);
          case WEEKS -> Math.addExact(day, Math.multiplyExact(count, 7));
          case WEEKDAYS -> plusWeekdays(day, count);
          default -> Math.addExact(day, count);
        };
    return zone.toUtc(checked(Calendar.secondsAt(target, Math.floorMod(local, Calendar.DAY))));
  }

  private static long plusWeekdays(long day, long count) {
    int weekday = Calendar.weekday(day);
    // A weekend counts as the Friday before it.
    int sinceMonday = Math.min(weekday, FRIDAY) - 1;
    long total = Math.addExact(sinceMonday, count);
    long weeks = Math.multiplyExact(Math.floorDiv(total, 5), 7);
    return Math.addExact(day - weekday + 1 + Math.floorMod(total, 5), weeks);
  }

  private static long checked(long seconds) {
    if (!Calendar.covers(seconds)) {
      throw new ArithmeticException("time out of range");
    }
    return seconds;
  }
}
