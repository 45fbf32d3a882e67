package org.piniontcl.commands.clock;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.commands.clock.locale.ClockLocale;
import org.piniontcl.commands.clock.zone.Zone;
import org.piniontcl.spi.text.Options;

/** The options of one call of {@code clock format}, {@code scan} or {@code add}. */
final class Request {
  // Places in OPTIONS.
  private static final int BASE = 0;
  private static final int FORMAT = 1;
  private static final int GMT = 2;
  private static final int LOCALE = 3;
  private static final int TIMEZONE = 4;
  private static final int VALIDATE = 5;

  private static final String[] OPTIONS = {
    "-base", "-format", "-gmt", "-locale", "-timezone", "-validate"
  };

  enum Kind {
    ADD("-gmt, -locale, or -timezone"),
    FORMAT("-format, -gmt, -locale, or -timezone"),
    SCAN("-base, -format, -gmt, -locale, -timezone or -validate");

    private final String options;

    Kind(String options) {
      this.options = options;
    }

    boolean takes(int option) {
      return switch (option) {
        case GMT, LOCALE, TIMEZONE -> true;
        case Request.FORMAT -> this != ADD;
        case BASE, VALIDATE -> this == SCAN;
        default -> false;
      };
    }
  }

  private final Settings settings;
  private final @Nullable Value[] given = new Value[OPTIONS.length];

  Request(Settings settings, Words words, Kind kind) throws TclException {
    this.settings = settings;
    for (int i = 2; i < words.size(); i += 2) {
      Value word = words.get(i);
      if (kind == Kind.ADD && isCount(word)) {
        continue;
      }
      int option = optionNamed(word.toString());
      if (!kind.takes(option)) {
        throw badOption("bad option \"" + word + "\": must be " + kind.options, word);
      }
      if (given[option] != null) {
        throw badOption("bad option \"" + word + "\": doubly present", word);
      }
      given[option] = words.get(i + 1);
    }
    if (given[GMT] != null && given[TIMEZONE] != null) {
      throw new TclException(
          "cannot use -gmt and -timezone in same call", "CLOCK", "gmtWithTimezone");
    }
  }

  /** The usual ones are found by their hash codes, which a literal keeps. */
  private static int optionNamed(String word) {
    return switch (word) {
      case "-format" -> FORMAT;
      case "-gmt" -> GMT;
      case "-timezone" -> TIMEZONE;
      default -> Options.find(word, OPTIONS);
    };
  }

  private String text(int option) {
    Value value = given[option];
    return value == null ? "" : value.toString();
  }

  static boolean isCount(Value word) {
    return word instanceof IntValue
        || (optionNamed(word.toString()) < 0 && Numbers.parse(word) instanceof IntValue);
  }

  /** Reads seconds from the epoch, or {@code now}. */
  static long time(Value word) throws TclException {
    Value number = Numbers.parse(word);
    if (number instanceof IntValue seconds && Calendar.covers(seconds.value)) {
      return seconds.value;
    }
    if (number instanceof IntValue || number instanceof BigValue) {
      throw badOption("integer value too large to represent", word);
    }
    if (!word.toString().equals("now")) {
      throw badOption("bad seconds \"" + word + "\": must be now or integer", word);
    }
    return TimeCommands.seconds();
  }

  Settings settings() {
    return settings;
  }

  @Nullable String format() {
    Value format = given[FORMAT];
    return format == null ? null : format.toString();
  }

  long base() throws TclException {
    Value base = given[BASE];
    return base == null ? TimeCommands.seconds() : time(base);
  }

  boolean validates() throws TclException {
    Value validate = given[VALIDATE];
    return validate == null ? settings.validates() : validate.asBoolean();
  }

  Zone zone() throws TclException {
    Value gmt = given[GMT];
    if (gmt != null && gmt.asBoolean()) {
      return Zone.GMT;
    }
    return settings.zones().get(text(TIMEZONE));
  }

  boolean hasLocale() {
    return given[LOCALE] != null;
  }

  ClockLocale locale() throws TclException {
    return settings.locales().get(text(LOCALE));
  }

  private static TclException badOption(String message, Value word) {
    return new TclException(message, "CLOCK", "badOption", word.toString());
  }
}
