package org.piniontcl.commands.clock;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.clock.locale.Locales;
import org.piniontcl.commands.clock.zone.Zones;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** What {@code clock} keeps for one interpreter, from the first time that it handles a date. */
final class Settings {
  private static final String[] OPTIONS = {
    "-year-century", "-century-switch", "-min-year", "-max-year", "-validate"
  };

  private final Zones zones;
  private final Locales locales;
  private final Formats formats = new Formats();
  private int century = 2000;
  private int centurySwitch = 38;
  private int minYear = Integer.MIN_VALUE;
  private int maxYear = Integer.MAX_VALUE;
  private boolean validate = true;

  Settings(InterpInternals interp) throws TclException {
    zones = new Zones(interp);
    locales = new Locales(interp);
  }

  Zones zones() {
    return zones;
  }

  Locales locales() {
    return locales;
  }

  Formats formats() {
    return formats;
  }

  boolean validates() {
    return validate;
  }

  /** The year that two digits stand for. */
  long fullYear(long twoDigits) {
    return century + twoDigits - (twoDigits >= centurySwitch ? 100 : 0);
  }

  boolean allowsYear(long year) {
    return year >= minYear && year <= maxYear;
  }

  void clearCaches() {
    zones.clear();
    locales.clear();
  }

  /** Sets options from names and values in turn. A last name with no value is a question. */
  Value configure(Words words) throws TclException {
    for (int i = 1; i < words.size(); i += 2) {
      String option = Options.choose(words.get(i), "option", OPTIONS);
      if (i + 1 == words.size()) {
        return get(option);
      }
      Value value = words.get(i + 1);
      switch (option) {
        case "-year-century" -> century = value.asInt();
        case "-century-switch" -> centurySwitch = value.asInt();
        case "-min-year" -> minYear = value.asInt();
        case "-max-year" -> maxYear = value.asInt();
        default -> validate = value.asBoolean();
      }
    }
    return Value.empty();
  }

  private Value get(String option) {
    return switch (option) {
      case "-year-century" -> Value.of(century);
      case "-century-switch" -> Value.of(centurySwitch);
      case "-min-year" -> Value.of(minYear);
      case "-max-year" -> Value.of(maxYear);
      default -> Value.of(validate);
    };
  }
}
