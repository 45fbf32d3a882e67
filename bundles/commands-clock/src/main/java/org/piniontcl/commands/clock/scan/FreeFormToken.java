package org.piniontcl.commands.clock.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.commands.clock.locale.ClockLocale;
import org.piniontcl.commands.clock.zone.Zone;
import org.piniontcl.commands.clock.zone.ZoneAbbreviations;

/**
 * A word, number or sign in a free-form date.
 *
 * @param start its offset in the text
 * @param end the offset after it
 */
record FreeFormToken(Kind kind, long value, int start, int end) {
  enum Kind {
    NUMBER,
    /** The value is the character. */
    SYMBOL,
    MONTH,
    WEEKDAY,
    MERIDIAN,
    /** The value is in seconds east of Greenwich. */
    ZONE,
    DST,
    // Units: the value is how many months, days or seconds there are in one.
    MONTHS,
    DAYS,
    SECONDS,
    /** A day such as "tomorrow": the value is its distance from today. */
    NEARBY_DAY,
    /** "next", "this" or "last". */
    DIRECTION,
    AGO,
    EPOCH,
    STARDATE,
    UNKNOWN,
    END
  }

  private static final int MAX_DIGITS = 18;
  private static final List<String> MONTH_NAMES = lowerCase("MONTHS_FULL");
  private static final List<String> WEEKDAY_NAMES = lowerCase("DAYS_OF_WEEK_FULL");

  /** The tokens of a text, less its comments in parentheses. The last is an {@code END}. */
  static List<FreeFormToken> split(String text) {
    List<FreeFormToken> tokens = new ArrayList<>();
    int depth = 0;
    for (int at = Directive.skipSpace(text, 0); at < text.length(); ) {
      FreeFormToken token = read(text, at);
      if (token.is('(')) {
        depth++;
      } else if (depth == 0) {
        tokens.add(token);
      } else if (token.is(')')) {
        depth--;
      }
      at = Directive.skipSpace(text, token.end);
    }
    tokens.add(new FreeFormToken(Kind.END, 0, text.length(), text.length() + 1));
    return tokens;
  }

  boolean is(char symbol) {
    return kind == Kind.SYMBOL && value == symbol;
  }

  boolean isSign() {
    return is('+') || is('-');
  }

  boolean isUnit() {
    return kind == Kind.MONTHS || kind == Kind.DAYS || kind == Kind.SECONDS;
  }

  int length() {
    return end - start;
  }

  private static FreeFormToken read(String text, int start) {
    int end = Directive.skipDigits(text, start, Integer.MAX_VALUE);
    if (end > start) {
      return end - start > MAX_DIGITS
          ? new FreeFormToken(Kind.UNKNOWN, 0, start, end)
          : new FreeFormToken(Kind.NUMBER, Long.parseLong(text, start, end, 10), start, end);
    }
    if (!Character.isLetter(text.charAt(start))) {
      return new FreeFormToken(Kind.SYMBOL, text.charAt(start), start, start + 1);
    }
    while (end < text.length()
        && (Character.isLetter(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    FreeFormToken word = word(text.substring(start, end).replace(".", "").toLowerCase(Locale.ROOT));
    return new FreeFormToken(word.kind, word.value, start, end);
  }

  private static FreeFormToken word(String word) {
    return switch (word) {
      case "am" -> of(Kind.MERIDIAN, 0);
      case "pm" -> of(Kind.MERIDIAN, 12);
      case "year", "years" -> of(Kind.MONTHS, 12);
      case "month", "months" -> of(Kind.MONTHS, 1);
      case "fortnight", "fortnights" -> of(Kind.DAYS, 14);
      case "week", "weeks" -> of(Kind.DAYS, 7);
      case "day", "days" -> of(Kind.DAYS, 1);
      case "hour", "hours" -> of(Kind.SECONDS, Calendar.HOUR);
      case "minute", "minutes", "min", "mins" -> of(Kind.SECONDS, 60);
      case "second", "seconds", "sec", "secs" -> of(Kind.SECONDS, 1);
      case "yesterday" -> of(Kind.NEARBY_DAY, -1);
      case "today", "now" -> of(Kind.NEARBY_DAY, 0);
      case "tomorrow" -> of(Kind.NEARBY_DAY, 1);
      case "last" -> of(Kind.DIRECTION, -1);
      case "this" -> of(Kind.DIRECTION, 0);
      case "next" -> of(Kind.DIRECTION, 1);
      case "ago" -> of(Kind.AGO, 0);
      case "dst" -> of(Kind.DST, 0);
      case "epoch" -> of(Kind.EPOCH, 0);
      case "stardate" -> of(Kind.STARDATE, 0);
      case "sept" -> name("sep");
      case "tues", "wednes", "thur", "thurs" -> name(word.substring(0, 3));
      default -> name(word);
    };
  }

  private static FreeFormToken name(String word) {
    int month = find(word, MONTH_NAMES);
    if (month >= 0) {
      return of(Kind.MONTH, month + 1);
    }
    int weekday = find(word, WEEKDAY_NAMES);
    if (weekday >= 0) {
      return of(Kind.WEEKDAY, weekday);
    }
    Zone.Offset zone = ZoneAbbreviations.find(word);
    return zone == null ? of(Kind.UNKNOWN, 0) : of(Kind.ZONE, zone.seconds());
  }

  private static int find(String word, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (word.length() == 3 ? names.get(i).startsWith(word) : names.get(i).equals(word)) {
        return i;
      }
    }
    return -1;
  }

  private static FreeFormToken of(Kind kind, int value) {
    return new FreeFormToken(kind, value, 0, 0);
  }

  private static List<String> lowerCase(String key) {
    return List.of(ClockLocale.ROOT.getOrDefault(key, "").toLowerCase(Locale.ROOT).split(" "));
  }
}
