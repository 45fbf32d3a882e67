package org.piniontcl.commands.clock.zone;

import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.commands.clock.calendar.Digits;

/** A time zone. Local times are in seconds from the local midnight that began 1970. */
public interface Zone {
  Zone GMT = new Offset(0, "GMT");

  /**
   * What a zone observes for a while; or for ever, as a zone of its own.
   *
   * @param seconds east of Greenwich
   */
  record Offset(int seconds, String name) implements Zone {
    static Offset unnamed(int seconds) {
      return new Offset(seconds, numeric(seconds));
    }

    /** {@code +hhmm}, or {@code +hhmmss} if need be. */
    public static String numeric(int seconds) {
      int size = Math.abs(seconds);
      StringBuilder out = new StringBuilder(seconds < 0 ? "-" : "+");
      Digits.pad(out, size / Calendar.HOUR * 100L + size / 60 % 60, 4, '0');
      if (size % 60 != 0) {
        Digits.pad(out, size % 60, 2, '0');
      }
      return out.toString();
    }

    @Override
    public Offset at(long time) {
      return this;
    }
  }

  Offset at(long time);

  default long toLocal(long time) {
    return time + at(time).seconds;
  }

  /** A local time that happens twice, or never, is read as if the clock had not changed. */
  default long toUtc(long local) {
    long unchanged = local - at(local - Calendar.DAY).seconds;
    long changed = local - at(unchanged).seconds;
    return toLocal(changed) == local ? changed : unchanged;
  }
}
