package org.piniontcl.commands.clock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.commands.clock.locale.ClockLocale;
import org.piniontcl.commands.clock.scan.FormatScanner;

/** The formats that an interpreter has used, taken apart once. */
final class Formats {
  private static final int MAX_CACHED = 256;

  private final Map<String, Format> byText = new HashMap<>();

  /** A format as one locale reads it. */
  static final class Format {
    private final ClockLocale locale;
    private final List<ClockLocale.Part> parts;
    private @Nullable FormatScanner scanner;

    private Format(String text, ClockLocale locale) {
      this.locale = locale;
      this.parts = locale.parse(text);
    }

    List<ClockLocale.Part> parts() {
      return parts;
    }

    FormatScanner scanner() {
      if (scanner == null) {
        scanner = new FormatScanner(parts, locale);
      }
      return scanner;
    }
  }

  Format get(String text, ClockLocale locale) {
    Format format = byText.get(text);
    if (format == null || format.locale != locale) {
      if (byText.size() == MAX_CACHED) {
        byText.clear();
      }
      format = new Format(text, locale);
      byText.put(text, format);
    }
    return format;
  }
}
