package org.piniontcl.commands.clock.scan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.commands.clock.scan.FreeFormToken.Kind;
import org.piniontcl.commands.clock.zone.Zone;

/** Reads a date that {@code clock scan} was given no format for. */
public final class FreeFormParser {
  /** The parts of which a date may have only one, as the error calls them. */
  private static final List<String> PARTS =
      List.of("date", "time of day", "time zone", "weekday", "ordinal month");

  private static final List<Field> RELATIVE =
      List.of(Field.MORE_MONTHS, Field.MORE_DAYS, Field.MORE_SECONDS);

  private final String text;
  private final List<FreeFormToken> tokens;
  private final ScannedDate date = new ScannedDate(true);
  private final List<String> seen = new ArrayList<>();
  private int at;

  public FreeFormParser(String text) {
    this.text = text;
    this.tokens = FreeFormToken.split(text);
  }

  public ScannedDate parse() throws TclException {
    while (peek(0).kind() != Kind.END) {
      item();
    }
    for (String part : PARTS) {
      if (Collections.frequency(seen, part) > 1) {
        throw error("more than one " + part + " in string", "MULTIPLE");
      }
    }
    return date;
  }

  private void item() throws TclException {
    FreeFormToken token = next();
    switch (token.kind()) {
      case NUMBER -> afterNumber(token);
      case MONTH -> {
        setDate(token.value(), number().value());
        if (accept(',')) {
          setYear(number().value());
        }
      }
      case WEEKDAY -> {
        setWeekday(token, 1);
        accept(',');
      }
      case ZONE -> namedZone(token);
      case DIRECTION -> afterDirection(token.value());
      case NEARBY_DAY -> add(Field.MORE_DAYS, token.value());
      case EPOCH -> {
        setDate(1, 1);
        setYear(1970);
      }
      case STARDATE -> stardate();
      default -> {
        if (!token.isSign()) {
          throw syntaxError(token);
        }
        afterSign(token);
      }
    }
  }

  private void afterNumber(FreeFormToken number) throws TclException {
    FreeFormToken following = peek(0);
    if (following.isUnit() || (following.kind() == Kind.WEEKDAY && number.length() < 6)) {
      counted(number.value());
    } else if (following.is(':') || following.kind() == Kind.MERIDIAN) {
      time(number);
    } else if (accept('/')) {
      setDate(number.value(), number().value());
      if (accept('/')) {
        setYear(number().value());
      }
    } else if (following.is('-') && peek(2).is('-')) {
      dashedDate(number);
    } else if (following.kind() == Kind.MONTH) {
      setDate(next().value(), number.value());
      if (peek(0).kind() == Kind.NUMBER) {
        setYear(next().value());
      }
    } else {
      loneNumber(number);
    }
  }

  private void loneNumber(FreeFormToken number) throws TclException {
    long value = number.value();
    if (number.length() == 6 || number.length() == 8) {
      setCompactDate(value);
      isoTime();
    } else if (number.length() == 12 || number.length() == 14) {
      long time = number.length() == 12 ? value * 100 : value;
      setCompactDate(time / 1_000_000);
      setCompactTime(time % 1_000_000);
    } else if (seen.contains("date")
        && date.has(Field.HOUR)
        && RELATIVE.stream().noneMatch(date::has)) {
      setYear(value);
    } else {
      time(number);
    }
  }

  /** yyyy-mm-dd or dd-month-yyyy, after the first number. */
  private void dashedDate(FreeFormToken first) throws TclException {
    next();
    FreeFormToken month = peek(0).kind() == Kind.MONTH ? next() : number();
    next();
    long last = number().value();
    boolean dayFirst = month.kind() == Kind.MONTH;
    setDate(month.value(), dayFirst ? first.value() : last);
    setYear(dayFirst ? last : first.value());
    isoTime();
  }

  /** The time that may follow an ISO 8601 date. */
  private void isoTime() throws TclException {
    FreeFormToken separator = peek(0);
    boolean marked =
        separator.length() == 1
            && text.regionMatches(true, separator.start(), "T", 0, 1)
            && peek(1).kind() == Kind.NUMBER;
    at += marked ? 1 : 0;
    if (peek(0).kind() == Kind.NUMBER && peek(0).length() == 6 && !isCountable(peek(1))) {
      setCompactTime(next().value());
    } else if (marked && !peek(1).is(':')) {
      throw syntaxError(peek(1));
    }
  }

  private void time(FreeFormToken first) throws TclException {
    if (accept(':')) {
      long minute = number().value();
      setTime(first.value(), minute, accept(':') ? number().value() : 0);
    } else if (first.length() <= 2) {
      setTime(first.value(), 0, 0);
    } else {
      setTime(first.value() / 100, first.value() % 100, 0);
    }
    if (peek(0).kind() == Kind.MERIDIAN) {
      date.set(Field.MERIDIAN, next().value());
    }
  }

  private void afterSign(FreeFormToken sign) throws TclException {
    FreeFormToken number = number();
    if (isCountable(peek(0))) {
      counted(sign.is('-') ? -number.value() : number.value());
    } else {
      setZone(offset(sign, number));
    }
  }

  private void namedZone(FreeFormToken zone) throws TclException {
    long seconds = zone.value();
    if (peek(0).kind() == Kind.NUMBER && peek(0).start() == zone.end()) {
      throw syntaxError(zone);
    }
    if (peek(0).kind() == Kind.DST) {
      next();
      seconds += Calendar.HOUR;
    } else if (peek(0).isSign() && !isCountable(peek(2))) {
      seconds += offset(next(), number());
    }
    setZone(seconds);
  }

  private long offset(FreeFormToken sign, FreeFormToken number) throws TclException {
    if (number.length() > 2 && number.length() != 4) {
      throw syntaxError(number);
    }
    long hhmm = number.length() == 4 ? number.value() : number.value() * 100;
    long seconds = hhmm / 100 * Calendar.HOUR + hhmm % 100 * 60;
    return sign.is('-') ? -seconds : seconds;
  }

  private void afterDirection(long direction) throws TclException {
    if (peek(0).kind() == Kind.WEEKDAY) {
      setWeekday(next(), direction < 0 ? -1 : direction + 1);
      return;
    }
    long count = direction * (peek(0).kind() == Kind.NUMBER ? next().value() : 1);
    if (peek(0).isUnit()) {
      counted(count);
    } else if (peek(0).kind() == Kind.MONTH) {
      seen.add("ordinal month");
      date.set(Field.TARGET_MONTH, next().value());
      date.set(Field.TARGET_MONTH_COUNT, count);
    } else {
      throw syntaxError(peek(0));
    }
  }

  private static boolean isCountable(FreeFormToken token) {
    return token.isUnit() || token.kind() == Kind.WEEKDAY;
  }

  /** So many of the unit or weekday that comes next. */
  private void counted(long count) {
    FreeFormToken unit = next();
    if (unit.kind() == Kind.WEEKDAY) {
      setWeekday(unit, count);
      return;
    }
    Field field =
        switch (unit.kind()) {
          case MONTHS -> Field.MORE_MONTHS;
          case DAYS -> Field.MORE_DAYS;
          default -> Field.MORE_SECONDS;
        };
    add(field, Math.multiplyExact(count, unit.value()));
    if (peek(0).kind() == Kind.AGO) {
      next();
      RELATIVE.forEach(each -> date.set(each, Math.negateExact(date.get(each))));
    }
  }

  private void stardate() throws TclException {
    long whole = number().value();
    if (!accept('.')) {
      throw syntaxError(peek(0));
    }
    FreeFormToken fraction = number();
    seen.addAll(List.of("date", "time of day"));
    date.setStardate(
        BigDecimal.valueOf(fraction.value(), fraction.length()).add(BigDecimal.valueOf(whole)));
  }

  private void add(Field field, long amount) {
    date.set(field, Math.addExact(date.get(field), amount));
  }

  private void setCompactDate(long yyyymmdd) {
    setDate(yyyymmdd / 100 % 100, yyyymmdd % 100);
    setYear(yyyymmdd / 10_000);
  }

  private void setCompactTime(long hhmmss) {
    setTime(hhmmss / 10_000, hhmmss / 100 % 100, hhmmss % 100);
  }

  private void setDate(long month, long day) {
    seen.add("date");
    date.set(Field.MONTH, month);
    date.set(Field.DAY_OF_MONTH, day);
  }

  private void setYear(long year) {
    date.set(year < 100 ? Field.TWO_DIGIT_YEAR : Field.YEAR, year);
  }

  private void setTime(long hour, long minute, long second) {
    seen.add("time of day");
    date.set(Field.HOUR, hour);
    date.set(Field.MINUTE, minute);
    date.set(Field.SECOND, second);
  }

  private void setWeekday(FreeFormToken weekday, long count) {
    seen.add("weekday");
    date.set(Field.WEEKDAY, weekday.value());
    date.set(Field.WEEKDAY_COUNT, count);
  }

  private void setZone(long secondsEast) {
    seen.add("time zone");
    date.setZone(Zone.Offset.numeric((int) secondsEast));
  }

  private FreeFormToken peek(int ahead) {
    return tokens.get(Math.min(at + ahead, tokens.size() - 1));
  }

  private FreeFormToken next() {
    FreeFormToken token = peek(0);
    at++;
    return token;
  }

  private boolean accept(char symbol) {
    boolean found = peek(0).is(symbol);
    at += found ? 1 : 0;
    return found;
  }

  private FreeFormToken number() throws TclException {
    if (peek(0).kind() != Kind.NUMBER) {
      throw syntaxError(peek(0));
    }
    return next();
  }

  private TclException syntaxError(FreeFormToken token) {
    String span = token.start() + "-" + (token.end() - 1);
    return error("syntax error (characters " + span + ")", "PARSE");
  }

  private TclException error(String fault, String code) {
    String message = "unable to convert date-time string \"" + text + "\": " + fault;
    return new TclException(message, "TCL", "VALUE", "DATE", code);
  }
}
