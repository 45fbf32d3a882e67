package org.piniontcl.commands.clock;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.value.ListValue;

/** Finds locales: the root's texts, then the JDK's, then those that scripts gave to msgcat. */
final class Locales {
  private static final int MAX_CACHED = 64;

  /** A lambda that gives what the catalog of {@code ::tcl::clock} has for a locale. */
  private static final String READ_CATALOG =
      """
      {locale keys} {
        ::msgcat::mcpackagelocale set $locale
        ::set texts {}
        ::foreach key $keys {
          ::if {[::msgcat::mcexists -exactnamespace $key]} {
            ::lappend texts $key [::msgcat::mc $key]
          }
        }
        ::return $texts
      } ::tcl::clock
      """;

  private final Core core;
  private final Map<String, ClockLocale> cache = new HashMap<>();

  Locales(Core core) {
    this.core = core;
  }

  void clear() {
    cache.clear();
  }

  ClockLocale get(String given) throws TclException {
    String name = given.toLowerCase(Locale.ROOT);
    if (name.equals("current") || name.equals("system")) {
      name = current().toLowerCase(Locale.ROOT);
    }
    ClockLocale locale = cache.get(name);
    if (locale == null) {
      locale = load(name);
      if (cache.size() == MAX_CACHED) {
        cache.clear();
      }
      cache.put(name, locale);
    }
    return locale;
  }

  private String current() throws TclException {
    if (hasMsgcat()) {
      return core.invoke(List.of(Value.of("::msgcat::mclocale"))).toString();
    }
    for (String variable : List.of("LC_ALL", "LC_MESSAGES", "LANG")) {
      String value = core.host().environment().getOrDefault(variable, "");
      if (!value.isEmpty()) {
        return value.replaceFirst("[.@].*", "");
      }
    }
    return "";
  }

  private ClockLocale load(String name) throws TclException {
    Map<String, String> texts = new HashMap<>(ClockLocale.ROOT);
    if (!name.isEmpty()) {
      JdkLocales.addTexts(name, texts);
      if (hasMsgcat()) {
        Value keys = ListValue.ofStrings(List.copyOf(texts.keySet()));
        core.invoke(List.of(Value.of("::apply"), Value.of(READ_CATALOG), Value.of(name), keys))
            .asDict()
            .forEach((key, text) -> texts.put(key, text.toString()));
      }
    }
    return new ClockLocale(texts);
  }

  private boolean hasMsgcat() {
    return core.findCommand("::msgcat::mcpackagelocale").isPresent();
  }
}
