package org.piniontcl.commands.clock.zone;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piniontcl.commands.clock.calendar.Calendar;

/** A zone with summer time that the rules of a POSIX {@code TZ} string describe. */
record PosixZone(Zone.Offset standard, Zone.Offset summer, Change start, Change end)
    implements Zone {
  private static final String NAME = "([A-Za-z]{3,}|<[-+A-Za-z0-9]+>)";
  private static final String TIME = "([-+]?\\d{1,3}(?::\\d\\d){0,2})";
  private static final String RULE = ",(J?\\d{1,3}|M\\d\\d?\\.[1-5]\\.[0-7])(?:/" + TIME + ")?";
  private static final Pattern SYNTAX =
      Pattern.compile(NAME + TIME + "(?:" + NAME + TIME + "?(?:" + RULE + RULE + ")?)?");
  private static final int LAST_WEEK = 5;

  /**
   * A yearly change of the clocks.
   *
   * @param dayInYear gives the day of the change, from the year
   * @param time from midnight, by the clock that is about to change
   */
  record Change(LongUnaryOperator dayInYear, int time) {
    long in(long year, Offset before) {
      return Calendar.secondsAt(dayInYear.applyAsLong(year), (long) time - before.seconds());
    }
  }

  /** The zone that the text describes, or null. */
  static @Nullable Zone parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    Offset standard = new Offset(-seconds(parts.group(2)), name(parts.group(1)));
    if (parts.group(3) == null) {
      return standard;
    }
    int summerSeconds =
        parts.group(4) == null ? standard.seconds() + Calendar.HOUR : -seconds(parts.group(4));
    Offset summer = new Offset(summerSeconds, name(parts.group(3)));
    if (parts.group(5) == null) {
      return withUsualRules(standard, summer);
    }
    return new PosixZone(
        standard,
        summer,
        new Change(days(parts.group(5)), changeTime(parts.group(6))),
        new Change(days(parts.group(7)), changeTime(parts.group(8))));
  }

  @Override
  public Offset at(long time) {
    long year = Calendar.GREGORIAN.date(Calendar.dayOf(standard.toLocal(time))).year();
    long from = start.in(year, standard);
    long to = end.in(year, summer);
    boolean inSummer = from < to ? time >= from && time < to : time >= from || time < to;
    return inSummer ? summer : standard;
  }

  /** Europe changes at 01:00 GMT; further east, and in America, the change is at 02:00 locally. */
  private static Zone withUsualRules(Offset standard, Offset summer) {
    int hour = Calendar.HOUR;
    if (standard.seconds() < 0 || standard.seconds() > 12 * hour) {
      Change start = new Change(days("M3.2.0"), 2 * hour);
      return new PosixZone(standard, summer, start, new Change(days("M11.1.0"), 2 * hour));
    }
    int time = standard.seconds() <= 2 * hour ? standard.seconds() + hour : 2 * hour;
    Change start = new Change(days("M3.5.0"), time);
    return new PosixZone(standard, summer, start, new Change(days("M10.5.0"), time + hour));
  }

  private static LongUnaryOperator days(String rule) {
    Calendar calendar = Calendar.GREGORIAN;
    if (rule.startsWith("J")) {
      // These numbers never count 29 February.
      int number = Integer.parseInt(rule.substring(1));
      return year ->
          number < 60 ? calendar.day(year, 1, number) : calendar.day(year, 3, number - 59);
    }
    if (!rule.startsWith("M")) {
      int number = Integer.parseInt(rule);
      return year -> calendar.day(year, 1, number + 1);
    }
    int[] fields =
        Arrays.stream(rule.substring(1).split("\\.")).mapToInt(Integer::parseInt).toArray();
    int month = fields[1] == LAST_WEEK ? fields[0] + 1 : fields[0];
    int earliest = fields[1] == LAST_WEEK ? -6 : 7 * fields[1] - 6;
    return year -> Calendar.onOrAfter(calendar.day(year, month, earliest), fields[2]);
  }

  private static int changeTime(@Nullable String text) {
    return text == null ? 2 * Calendar.HOUR : seconds(text);
  }

  private static int seconds(String text) {
    int seconds = 0;
    int unit = Calendar.HOUR;
    for (String field : text.split(":", -1)) {
      seconds += Math.abs(Integer.parseInt(field)) * unit;
      unit /= 60;
    }
    return text.startsWith("-") ? -seconds : seconds;
  }

  private static String name(String text) {
    return text.startsWith("<") ? text.substring(1, text.length() - 1) : text;
  }
}
