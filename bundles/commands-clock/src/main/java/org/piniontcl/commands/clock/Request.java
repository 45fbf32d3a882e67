package org.piniontcl.commands.clock;

import java.util.HashMap;
import java.util.Map;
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
  enum Kind {
    ADD("-gmt, -locale, or -timezone"),
    FORMAT("-format, -gmt, -locale, or -timezone"),
    SCAN("-base, -format, -gmt, -locale, -timezone or -validate");

    private final String options;

    Kind(String options) {
      this.options = options;
    }
  }

  private static final String[] OPTIONS = {
    "-base", "-format", "-gmt", "-locale", "-timezone", "-validate"
  };

  private final Settings settings;
  private final Map<String, Value> given = new HashMap<>();

  Request(Settings settings, Words words, Kind kind) throws TclException {
    this.settings = settings;
    for (int i = 2; i < words.size(); i += 2) {
      Value word = words.get(i);
      if (kind == Kind.ADD && isCount(word)) {
        continue;
      }
      int option = Options.find(word.toString(), OPTIONS);
      if (option < 0 || !kind.options.contains(OPTIONS[option])) {
        throw badOption("bad option \"" + word + "\": must be " + kind.options, word);
      }
      if (given.put(OPTIONS[option], words.get(i + 1)) != null) {
        throw badOption("bad option \"" + word + "\": doubly present", word);
      }
    }
    if (given.containsKey("-gmt") && given.containsKey("-timezone")) {
      throw new TclException(
          "cannot use -gmt and -timezone in same call", "CLOCK", "gmtWithTimezone");
    }
  }

  static boolean isCount(Value word) {
    return Numbers.parse(word) instanceof IntValue;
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
    Value format = given.get("-format");
    return format == null ? null : format.toString();
  }

  long base() throws TclException {
    Value base = given.get("-base");
    return base == null ? TimeCommands.seconds() : time(base);
  }

  boolean validates() throws TclException {
    Value validate = given.get("-validate");
    return validate == null ? settings.validates() : validate.asBoolean();
  }

  Zone zone() throws TclException {
    Value gmt = given.get("-gmt");
    if (gmt != null && gmt.asBoolean()) {
      return Zone.GMT;
    }
    return settings.zones().get(given.getOrDefault("-timezone", Value.empty()).toString());
  }

  boolean hasLocale() {
    return given.containsKey("-locale");
  }

  ClockLocale locale() throws TclException {
    return settings.locales().get(given.getOrDefault("-locale", Value.empty()).toString());
  }

  private static TclException badOption(String message, Value word) {
    return new TclException(message, "CLOCK", "badOption", word.toString());
  }
}
