package org.piniontcl.commands.clock;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.commands.clock.calendar.Digits;
import org.piniontcl.commands.clock.locale.ClockLocale;
import org.piniontcl.commands.clock.zone.Zone;

/** Writes one point in time as {@code clock format} does. */
final class DateFormatter {

  private static final int JULIAN_DATE_PLACES = 8;
  private static final int USUAL_LENGTH = 32;

  private final long time;
  private final Zone.Offset offset;
  private final ClockLocale locale;
  private final long local;
  private final long day;
  private final int secondOfDay;
  private final Calendar.Date date;
  private final StringBuilder out = new StringBuilder(USUAL_LENGTH);

  DateFormatter(long time, Zone zone, ClockLocale locale) {
    this.time = time;
    this.locale = locale;
    offset = zone.at(time);
    local = time + offset.seconds();
    day = Calendar.dayOf(local);
    secondOfDay = Math.floorMod(local, Calendar.DAY);
    date = locale.calendar().date(day);
  }

  String format(List<ClockLocale.Part> parts) {
    for (ClockLocale.Part part : parts) {
      if (part.isGroup()) {
        appendGroup(part.text());
      } else {
        out.append(part.text());
      }
    }
    return out.toString();
  }

  /** The usual groups have a method of their own, small enough for the JVM to compile early. */
  private void appendGroup(String group) {
    switch (group) {
      case "d", "H", "I", "m", "M", "S", "y" -> appendTwoDigits(field(group.charAt(0)));
      case "Y" -> Digits.pad(out, yearOfEra(date.year()), 4, '0');
      default -> appendRarerGroup(group);
    }
  }

  private void appendRarerGroup(String group) {
    Calendar calendar = locale.calendar();
    int weekday = Calendar.weekday(day);
    switch (group) {
      case "%" -> out.append('%');
      case "a" -> out.append(locale.weekdays().abbreviated().get(weekday % 7));
      case "A" -> out.append(locale.weekdays().full().get(weekday % 7));
      case "b" -> out.append(locale.months().abbreviated().get(date.month() - 1));
      case "B" -> out.append(locale.months().full().get(date.month() - 1));
      case "e", "k", "l", "N" -> Digits.pad(out, field(group.charAt(0)), 2, ' ');
      case "u", "w" -> out.append(field(group.charAt(0)));
      case "Od", "Oe", "OH", "OI", "Ok", "Ol", "Om", "OM", "OS", "Ou", "Ow", "Oy" ->
          appendNumeral(field(group.charAt(1)));
      case "C" -> appendTwoDigits(yearOfEra(date.year()) / 100);
      case "g" -> appendTwoDigits(yearOfEra(calendar.week(day).year()) % 100);
      case "G" -> Digits.pad(out, yearOfEra(calendar.week(day).year()), 4, '0');
      case "V" -> appendTwoDigits(calendar.week(day).number());
      case "U" -> appendTwoDigits((calendar.dayOfYear(date) + 6 - weekday % 7) / 7);
      case "W" -> appendTwoDigits((calendar.dayOfYear(date) + 7 - weekday) / 7);
      case "j" -> Digits.pad(out, calendar.dayOfYear(date), 3, '0');
      case "J" -> Digits.pad(out, day, 7, '0');
      case "EJ" -> appendJulianDate(0);
      case "Ej" -> appendJulianDate(Calendar.DAY / 2);
      case "p" -> out.append(meridian().toUpperCase(Locale.ROOT));
      case "P" -> out.append(meridian());
      case "s" -> out.append(time);
      case "Es" -> out.append(local);
      case "z" -> out.append(Zone.Offset.numeric(offset.seconds()));
      case "Z" -> out.append(offset.name());
      case "EE" -> out.append(locale.text(date.year() > 0 ? "CE" : "BCE"));
      case "EC", "Ey" -> appendEra(group.equals("EC"));
      case "Q" -> appendStardate();
      default -> out.append('%').append(group);
    }
  }

  private long field(char letter) {
    int hour = secondOfDay / Calendar.HOUR;
    return switch (letter) {
      case 'd', 'e' -> date.day();
      case 'm', 'N' -> date.month();
      case 'y' -> yearOfEra(date.year()) % 100;
      case 'H', 'k' -> hour;
      case 'I', 'l' -> (hour + 11) % 12 + 1;
      case 'M' -> secondOfDay / 60 % 60;
      case 'u' -> Calendar.weekday(day);
      case 'w' -> Calendar.weekday(day) % 7;
      default -> secondOfDay % 60;
    };
  }

  private static long yearOfEra(long year) {
    return year > 0 ? year : 1 - year;
  }

  private String meridian() {
    return locale.text(secondOfDay < Calendar.DAY / 2 ? "AM" : "PM");
  }

  private void appendTwoDigits(long number) {
    Digits.pad(out, number, 2, '0');
  }

  private void appendNumeral(long number) {
    if (number >= 0 && number < locale.numerals().size()) {
      out.append(locale.numerals().get((int) number));
    } else {
      appendTwoDigits(number);
    }
  }

  /** Writes the era's name, or else the year within it. Without eras, centuries serve. */
  private void appendEra(boolean name) {
    ClockLocale.Era era = null;
    for (ClockLocale.Era each : locale.eras()) {
      era = each.start() <= local ? each : era;
    }
    if (era == null) {
      appendGroup(name ? "C" : "y");
    } else if (name) {
      out.append(era.name());
    } else {
      appendNumeral(yearOfEra(date.year()) - era.yearBefore());
    }
  }

  private void appendJulianDate(int startOfDay) {
    BigDecimal days =
        BigDecimal.valueOf(day * Calendar.DAY + secondOfDay - startOfDay)
            .divide(BigDecimal.valueOf(Calendar.DAY), JULIAN_DATE_PLACES, RoundingMode.HALF_UP)
            .stripTrailingZeros();
    out.append(days.setScale(Math.max(1, days.scale())).toPlainString());
  }

  private void appendStardate() {
    Calendar calendar = locale.calendar();
    out.append("Stardate ");
    appendTwoDigits(date.year() - Calendar.STARDATE_EPOCH);
    Digits.pad(
        out, 1000 * (calendar.dayOfYear(date) - 1) / calendar.daysInYear(date.year()), 3, '0');
    out.append('.').append(secondOfDay / (Calendar.DAY / 10));
  }
}
