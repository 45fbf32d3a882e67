package org.piniontcl.commands.clock.locale;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.clock.calendar.Calendar;

/** How a locale writes dates. Its texts have the names that a message catalog gives them. */
public final class ClockLocale {
  /** What the root locale has under each key. */
  public static final Map<String, String> ROOT =
      Map.ofEntries(
          Map.entry("AM", "am"),
          Map.entry("PM", "pm"),
          Map.entry("BCE", "B.C.E."),
          Map.entry("CE", "C.E."),
          Map.entry("DAYS_OF_WEEK_ABBREV", "Sun Mon Tue Wed Thu Fri Sat"),
          Map.entry(
              "DAYS_OF_WEEK_FULL", "Sunday Monday Tuesday Wednesday Thursday Friday Saturday"),
          Map.entry("MONTHS_ABBREV", "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"),
          Map.entry(
              "MONTHS_FULL",
              "January February March April May June July August September October November"
                  + " December"),
          Map.entry("DATE_FORMAT", "%m/%d/%Y"),
          Map.entry("TIME_FORMAT", "%H:%M:%S"),
          Map.entry("TIME_FORMAT_12", "%I:%M:%S %P"),
          Map.entry("TIME_FORMAT_24", "%H:%M"),
          Map.entry("TIME_FORMAT_24_SECS", "%H:%M:%S"),
          Map.entry("DATE_TIME_FORMAT", "%a %b %e %H:%M:%S %Y"),
          Map.entry("LOCALE_DATE_FORMAT", "%m/%d/%Y"),
          Map.entry("LOCALE_TIME_FORMAT", "%H:%M:%S"),
          Map.entry("LOCALE_DATE_TIME_FORMAT", "%a %b %e %H:%M:%S %Y"),
          Map.entry("LOCALE_YEAR_FORMAT", "%EC%Ey"),
          Map.entry("LOCALE_ERAS", ""),
          Map.entry("LOCALE_NUMERALS", ""),
          Map.entry("GREGORIAN_CHANGE_DATE", Long.toString(Calendar.BRITISH.firstGregorianDay())));

  /** Enough for any sensible catalog, and an end to one whose formats contain themselves. */
  private static final int MAX_NESTING = 4;

  /**
   * An era of the locale's other calendar.
   *
   * @param start in local seconds
   * @param yearBefore the ordinary year that would be the era's year 0
   */
  public record Era(long start, String name, long yearBefore) {}

  /** The short and the full names of the months, or of the weekdays from Sunday. */
  public record Names(List<String> abbreviated, List<String> full) {}

  /** A piece of a format: what follows a per-cent sign, or else text that stands for itself. */
  public record Part(String text, boolean isGroup) {}

  private final Map<String, String> texts;
  private final Names weekdays;
  private final Names months;
  private final List<String> numerals;
  private final List<Era> eras = new ArrayList<>();
  private final Calendar calendar;

  /** Takes a text for every key of {@link #ROOT}. */
  ClockLocale(Map<String, String> texts) throws TclException {
    this.texts = texts;
    weekdays = new Names(list("DAYS_OF_WEEK_ABBREV", 7), list("DAYS_OF_WEEK_FULL", 7));
    months = new Names(list("MONTHS_ABBREV", 12), list("MONTHS_FULL", 12));
    numerals = list("LOCALE_NUMERALS", 0);
    calendar = new Calendar(Value.of(text("GREGORIAN_CHANGE_DATE")).asLong());
    for (String era : list("LOCALE_ERAS", 0)) {
      List<Value> fields = elements("LOCALE_ERAS", era, 3);
      eras.add(new Era(fields.get(0).asLong(), fields.get(1).toString(), fields.get(2).asLong()));
    }
  }

  public String text(String key) {
    return texts.getOrDefault(key, "");
  }

  public Names weekdays() {
    return weekdays;
  }

  public Names months() {
    return months;
  }

  /** The locale's own ways to write 0, 1 and so on, if it has any. */
  public List<String> numerals() {
    return numerals;
  }

  /** The eras, earliest first. */
  public List<Era> eras() {
    return eras;
  }

  public Calendar calendar() {
    return calendar;
  }

  /**
   * The parts of a format, with each group that stands for several, such as {@code %c}, spelt out.
   */
  public List<Part> parse(String given) {
    String format = expand(given, MAX_NESTING);
    List<Part> parts = new ArrayList<>();
    for (int at = 0, end; at < format.length(); at = end) {
      int percent = format.indexOf('%', at);
      boolean isGroup = percent == at;
      end = isGroup ? groupEnd(format, at) : percent < 0 ? format.length() : percent;
      parts.add(new Part(format.substring(isGroup ? at + 1 : at, end), isGroup));
    }
    return parts;
  }

  /** Where the group ends that starts with the per-cent sign at {@code start}. */
  private static int groupEnd(String format, int start) {
    boolean modified = format.startsWith("E", start + 1) || format.startsWith("O", start + 1);
    return Math.min(format.length(), start + (modified ? 3 : 2));
  }

  private String expand(String format, int depth) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int at = format.indexOf('%'); at >= 0 && depth > 0; ) {
      int end = groupEnd(format, at);
      String meaning = meaning(format.substring(at + 1, end));
      if (meaning != null) {
        out.append(format, copied, at).append(expand(meaning, depth - 1));
        copied = end;
      }
      at = format.indexOf('%', end);
    }
    return copied == 0 ? format : out.append(format, copied, format.length()).toString();
  }

  private @Nullable String meaning(String group) {
    return switch (group) {
      case "c" -> text("DATE_TIME_FORMAT");
      case "x" -> text("DATE_FORMAT");
      case "X" -> text("TIME_FORMAT");
      case "r" -> text("TIME_FORMAT_12");
      case "R" -> text("TIME_FORMAT_24");
      case "T" -> text("TIME_FORMAT_24_SECS");
      case "Ec" -> text("LOCALE_DATE_TIME_FORMAT");
      case "Ex" -> text("LOCALE_DATE_FORMAT");
      case "EX" -> text("LOCALE_TIME_FORMAT");
      case "EY" -> text("LOCALE_YEAR_FORMAT");
      case "D" -> "%m/%d/%Y";
      case "+" -> "%a %b %e %H:%M:%S %Z %Y";
      case "h" -> "%b";
      case "n" -> "\n";
      case "t" -> "\t";
      default -> null;
    };
  }

  private List<String> list(String key, int leastSize) throws TclException {
    return elements(key, text(key), leastSize).stream().map(Value::toString).toList();
  }

  private static List<Value> elements(String key, String list, int leastSize) throws TclException {
    List<Value> elements = Value.of(list).asList();
    if (elements.size() < leastSize) {
      String message = "bad " + key + " in the locale: expected " + leastSize + " elements";
      throw new TclException(message, "CLOCK", "badLocale", key);
    }
    return elements;
  }
}
