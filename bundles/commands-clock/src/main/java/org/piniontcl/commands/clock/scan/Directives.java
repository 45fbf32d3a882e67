package org.piniontcl.commands.clock.scan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.commands.clock.locale.ClockLocale;
import org.piniontcl.commands.clock.scan.Directive.Effect;
import org.piniontcl.commands.clock.scan.Directive.Match;

/** The directive for each format group. */
final class Directives {
  static final Directive SPACE =
      (text, at) -> {
        int end = Directive.skipSpace(text, at);
        return end > at ? List.of(new Match(end, Effect.NONE)) : List.of();
      };

  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d+");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+(?:\\.\\d*)?");
  private static final Pattern STARDATE = Pattern.compile("(?i)stardate\\s+\\d{4,9}\\.\\d+");
  private static final Pattern ZONE =
      Pattern.compile("[-+]\\d\\d(?::?\\d\\d){0,2}|(?i:zp[456])|[A-Za-z]{1,4}");

  /** The last day of the year 9999. */
  private static final long MAX_JULIAN_DAY = 5_373_484;

  private static final int MAX_DIGITS = 40;

  private interface TextEffect {
    void apply(ScannedDate date, String text) throws TclException;
  }

  private record Word(String text, long value) {}

  private record Literal(String literal) implements Directive {
    @Override
    public List<Match> matches(String text, int at) {
      int end = endIn(text, at);
      return end == NO_MATCH ? List.of() : List.of(new Match(end, Effect.NONE));
    }

    @Override
    public int takeBest(String text, int at, ScannedDate date) {
      return endIn(text, at);
    }

    private int endIn(String text, int at) {
      return text.regionMatches(true, at, literal, 0, literal.length())
          ? at + literal.length()
          : NO_MATCH;
    }
  }

  /** Between {@code least} and {@code most} digits, which set the field if there is one. */
  private record Numeric(@Nullable Field field, int least, int most) implements Directive {
    @Override
    public List<Match> matches(String text, int at) {
      int start = Directive.skipSpace(text, at);
      List<Match> matches = new ArrayList<>(most);
      for (int end = Directive.skipDigits(text, start, most); end >= start + least; end--) {
        int last = end;
        matches.add(new Match(end, date -> setField(date, text, start, last)));
      }
      return matches;
    }

    @Override
    public int takeBest(String text, int at, ScannedDate date) {
      int start = Directive.skipSpace(text, at);
      int end = Directive.skipDigits(text, start, most);
      if (end < start + least) {
        return NO_MATCH;
      }
      setField(date, text, start, end);
      return end;
    }

    private void setField(ScannedDate date, String text, int start, int end) {
      int value = 0;
      for (int i = start; i < end; i++) {
        value = value * 10 + text.charAt(i) - '0';
      }
      if (field != null) {
        date.set(field, value);
      }
    }
  }

  private Directives() {}

  static Directive literal(String literal) {
    return new Literal(literal);
  }

  /** The directive for what follows a per-cent sign. */
  static Directive forGroup(String group, ClockLocale locale) {
    return switch (group) {
      case "%" -> literal("%");
      case "a", "A" -> names(Field.WEEKDAY, locale.weekdays(), 0);
      case "b", "B" -> names(Field.MONTH, locale.months(), 1);
      case "C", "d", "e", "g", "H", "I", "k", "l", "m", "M", "N", "S", "V", "y" ->
          number(field(group.charAt(0)), 1, 2);
      case "u", "w" -> number(Field.WEEKDAY, 1, 1);
      case "j" -> number(Field.DAY_OF_YEAR, 1, 3);
      case "Y" -> number(Field.YEAR, 4, 4);
      case "G" -> number(Field.WEEK_YEAR, 4, 4);
      case "U", "W" -> number(null, 1, 2);
      case "Od", "Oe", "OH", "OI", "Ok", "Ol", "Om", "OM", "OS", "Ou", "Ow", "Oy" ->
          numeral(field(group.charAt(1)), locale, 2);
      case "p", "P" -> meridian(locale);
      case "EE" -> commonEra(locale);
      case "EC" -> locale.eras().isEmpty() ? forGroup("C", locale) : era(locale);
      case "Ey" ->
          locale.eras().isEmpty() ? forGroup("y", locale) : numeral(Field.YEAR_IN_ERA, locale, 4);
      case "s" -> pattern(INTEGER, (date, text) -> date.set(Field.TIME, integer(text)));
      case "Es" -> pattern(INTEGER, (date, text) -> date.set(Field.LOCAL_TIME, integer(text)));
      case "J" -> pattern(INTEGER, (date, text) -> date.set(Field.JULIAN_DAY, julianDay(text)));
      case "EJ" -> pattern(DECIMAL, (date, text) -> setJulianDate(date, text, 0));
      case "Ej" -> pattern(DECIMAL, (date, text) -> setJulianDate(date, text, Calendar.DAY / 2));
      case "Q" ->
          pattern(STARDATE, (date, text) -> date.setStardate(decimal(text.substring(8).strip())));
      case "z", "Z" -> optional(pattern(ZONE, ScannedDate::setZone));
      default -> literal("%" + group);
    };
  }

  private static Field field(char letter) {
    return switch (letter) {
      case 'C' -> Field.CENTURY;
      case 'd', 'e' -> Field.DAY_OF_MONTH;
      case 'g' -> Field.TWO_DIGIT_WEEK_YEAR;
      case 'm', 'N' -> Field.MONTH;
      case 'M' -> Field.MINUTE;
      case 'S' -> Field.SECOND;
      case 'u', 'w' -> Field.WEEKDAY;
      case 'V' -> Field.WEEK;
      case 'y' -> Field.TWO_DIGIT_YEAR;
      default -> Field.HOUR;
    };
  }

  private static Directive number(@Nullable Field field, int least, int most) {
    return new Numeric(field, least, most);
  }

  private static Directive numeral(Field field, ClockLocale locale, int mostDigits) {
    Directive digits = number(field, 1, mostDigits);
    Directive words = words(field, numbered(locale.numerals(), 0));
    return (text, at) -> {
      List<Match> matches = words.matches(text, at);
      return matches.isEmpty() ? digits.matches(text, at) : matches;
    };
  }

  private static Directive names(Field field, ClockLocale.Names names, int first) {
    List<Word> words = numbered(names.full(), first);
    words.addAll(numbered(names.abbreviated(), first));
    return words(field, words);
  }

  private static Directive meridian(ClockLocale locale) {
    return words(
        Field.MERIDIAN, List.of(new Word(locale.text("AM"), 0), new Word(locale.text("PM"), 12)));
  }

  private static Directive commonEra(ClockLocale locale) {
    List<Word> words = numbered(List.of(locale.text("CE"), locale.text("BCE")), 0);
    words.addAll(numbered(List.of("C.E.", "B.C.E."), 0));
    words.addAll(numbered(List.of("A.D.", "B.C."), 0));
    return words(Field.BEFORE_COMMON_ERA, words);
  }

  private static Directive era(ClockLocale locale) {
    return words(
        Field.ERA_BASE,
        locale.eras().stream().map(era -> new Word(era.name(), era.yearBefore())).toList());
  }

  private static List<Word> numbered(List<String> texts, int first) {
    List<Word> words = new ArrayList<>();
    for (String text : texts) {
      words.add(new Word(text, (long) first + words.size()));
    }
    return words;
  }

  /** Matches a word in any case, or so much of one as leaves no doubt about its value. */
  private static Directive words(Field field, List<Word> words) {
    return (text, at) -> {
      int start = Directive.skipSpace(text, at);
      List<Match> matches = new ArrayList<>();
      List<Word> candidates = new ArrayList<>(words);
      for (int end = start + 1; end <= text.length() && !candidates.isEmpty(); end++) {
        int length = end - start;
        candidates.removeIf(word -> !word.text.regionMatches(true, 0, text, start, length));
        Word meant = meant(candidates, length);
        if (meant != null) {
          matches.add(0, new Match(end, date -> date.set(field, meant.value)));
        }
      }
      return matches;
    };
  }

  private static @Nullable Word meant(List<Word> candidates, int length) {
    boolean agree = !candidates.isEmpty();
    for (Word word : candidates) {
      if (word.text.length() == length) {
        return word;
      }
      agree &= word.value == candidates.get(0).value;
    }
    return agree ? candidates.get(0) : null;
  }

  private static Directive pattern(Pattern pattern, TextEffect effect) {
    return (text, at) -> {
      Matcher matcher = pattern.matcher(text).region(Directive.skipSpace(text, at), text.length());
      if (!matcher.lookingAt()) {
        return List.of();
      }
      return List.of(new Match(matcher.end(), date -> effect.apply(date, matcher.group())));
    };
  }

  private static Directive optional(Directive directive) {
    return (text, at) -> {
      List<Match> matches = new ArrayList<>(directive.matches(text, at));
      matches.add(new Match(at, Effect.NONE));
      return matches;
    };
  }

  private static BigDecimal decimal(String text) {
    if (text.length() > MAX_DIGITS) {
      throw new ArithmeticException("too many digits");
    }
    return new BigDecimal(text);
  }

  private static long integer(String text) {
    return decimal(text).longValueExact();
  }

  private static long julianDay(String text) throws TclException {
    long day = decimal(text).toBigInteger().longValueExact();
    checkJulianDay(day);
    return day;
  }

  private static void setJulianDate(ScannedDate date, String text, int startOfDay)
      throws TclException {
    long seconds = ScannedDate.fractionInSeconds(decimal(text)) + startOfDay;
    long local = Calendar.secondsAt(julianDay(text), seconds);
    checkJulianDay(Calendar.dayOf(local));
    date.set(Field.LOCAL_TIME, local);
  }

  private static void checkJulianDay(long day) throws TclException {
    if (day > MAX_JULIAN_DAY) {
      throw new TclException("requested date too large to represent", "CLOCK", "dateTooLarge");
    }
  }
}
