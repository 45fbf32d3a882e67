package org.piniontcl.commands.clock.locale;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;

/** Finds locales: the root's texts, then the JDK's, then those that scripts gave to msgcat. */
public final class Locales {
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

  private final InterpInternals interp;
  private final Map<String, ClockLocale> cache = new HashMap<>();
  private @Nullable ClockLocale root;

  public Locales(InterpInternals interp) {
    this.interp = interp;
  }

  public void clear() {
    cache.clear();
  }

  public ClockLocale get(String given) throws TclException {
    if (given.isEmpty()) {
      if (root == null) {
        root = load("");
      }
      return root;
    }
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
      return interp.invoke(List.of(Value.of("::msgcat::mclocale"))).toString();
    }
    for (String variable : List.of("LC_ALL", "LC_MESSAGES", "LANG")) {
      String value = interp.host().environment().getOrDefault(variable, "");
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
        interp
            .invoke(List.of(Value.of("::apply"), Value.of(READ_CATALOG), Value.of(name), keys))
            .asDict()
            .forEach((key, text) -> texts.put(key, text.toString()));
      }
    }
    return new ClockLocale(texts);
  }

  private boolean hasMsgcat() {
    return interp.findCommand("::msgcat::mcpackagelocale").isPresent();
  }
}
