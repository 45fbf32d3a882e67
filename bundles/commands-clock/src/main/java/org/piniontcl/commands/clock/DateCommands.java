package org.piniontcl.commands.clock;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.commands.clock.locale.ClockLocale;
import org.piniontcl.commands.clock.scan.FreeFormParser;
import org.piniontcl.commands.clock.scan.ScannedDate;
import org.piniontcl.commands.clock.zone.Zone;
import org.piniontcl.spi.interp.InterpInternals;

/** The subcommands of {@code clock} that know of calendars, time zones and locales. */
final class DateCommands {
  private static final String SHARED_USAGE = "?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?";
  private static final String DEFAULT_FORMAT = "%a %b %d %H:%M:%S %Z %Y";

  private @Nullable Settings settings;

  @TclCommand("clock format")
  String format(InterpInternals interp, Words words) throws TclException {
    checkArity(words, "clockval|now ?-format string? " + SHARED_USAGE);
    Request request = new Request(settings(interp), words, Request.Kind.FORMAT);
    long time = Request.time(words.get(1));
    String format = Objects.requireNonNullElse(request.format(), DEFAULT_FORMAT);
    Zone zone = request.zone();
    ClockLocale locale = request.locale();
    return new DateFormatter(time, zone, locale)
        .format(request.settings().formats().get(format, locale).parts());
  }

  @TclCommand("clock scan")
  long scan(InterpInternals interp, Words words) throws TclException {
    checkArity(
        words, "string ?-base seconds? ?-format string? " + SHARED_USAGE + " ?-validate boolean?");
    Request request = new Request(settings(interp), words, Request.Kind.SCAN);
    String text = words.get(1).toString();
    String format = request.format();
    if (format == null && request.hasLocale()) {
      throw new TclException(
          "legacy [clock scan] does not support -locale", "CLOCK", "flagWithLegacyFormat");
    }
    try {
      ScannedDate date =
          format == null
              ? new FreeFormParser(text).parse()
              : request.settings().formats().get(format, request.locale()).scanner().scan(text);
      return new DateResolver(date, request).resolve();
    } catch (ArithmeticException overflow) {
      throw new TclException("integer value too large to represent", "CLOCK", "dateTooLarge");
    }
  }

  @TclCommand("clock add")
  long add(InterpInternals interp, Words words) throws TclException {
    checkArity(words, "clockval|now ?number units?..." + SHARED_USAGE);
    Request request = new Request(settings(interp), words, Request.Kind.ADD);
    long time = Request.time(words.get(1));
    Zone zone = request.zone();
    Calendar calendar = request.locale().calendar();
    for (int i = 2; i < words.size(); i += 2) {
      if (Request.isCount(words.get(i))) {
        try {
          time = Unit.named(words.get(i + 1)).add(time, words.get(i).asLong(), zone, calendar);
        } catch (ArithmeticException overflow) {
          throw Numbers.tooLarge();
        }
      }
    }
    return time;
  }

  @TclCommand("::tcl::unsupported::clock::configure")
  Value configure(InterpInternals interp, Words words) throws TclException {
    return settings(interp).configure(words);
  }

  @TclCommand("::tcl::clock::ClearCaches")
  void clearCaches(InterpInternals interp) throws TclException {
    settings(interp).clearCaches();
  }

  private Settings settings(InterpInternals interp) throws TclException {
    if (settings == null) {
      settings = new Settings(interp);
    }
    return settings;
  }

  private static void checkArity(Words words, String usage) throws TclException {
    if (words.size() % 2 != 0) {
      throw new TclException(words.wrongArgs(1, usage).getMessage(), "CLOCK", "wrongNumArgs");
    }
  }
}
