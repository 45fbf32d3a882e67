package org.piniontcl.commands.clock.locale;

import java.text.DateFormatSymbols;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.chrono.JapaneseChronology;
import java.time.chrono.JapaneseDate;
import java.time.chrono.JapaneseEra;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.piniontcl.commands.clock.calendar.Calendar;
import org.piniontcl.parser.ListSyntax;

/** Turns the JDK's locale data into the texts of a {@link ClockLocale}. */
final class JdkLocales {
  /** The root locale already has the texts of these. */
  private static final Pattern AMERICAN = Pattern.compile("c|posix|en|en_us(_.*)?");

  private static final Pattern DATE_FIELD = Pattern.compile("'([^']*)'|([A-Za-z])\\2*");

  /** Japan took up the Gregorian calendar in 1873, the sixth year of Meiji. */
  private static final LocalDate FIRST_JAPANESE_DATE = LocalDate.of(1873, 1, 1);

  private JdkLocales() {}

  static void addTexts(String name, Map<String, String> texts) {
    if (AMERICAN.matcher(name).matches()) {
      return;
    }
    String[] parts = name.split("_", 3);
    Locale locale = Locale.forLanguageTag(parts[0] + (parts.length > 1 ? "-" + parts[1] : ""));
    if (!isKnown(locale.getLanguage())) {
      return;
    }
    DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
    texts.put("DAYS_OF_WEEK_ABBREV", days(TextStyle.SHORT_STANDALONE, locale));
    texts.put("DAYS_OF_WEEK_FULL", days(TextStyle.FULL_STANDALONE, locale));
    texts.put("MONTHS_ABBREV", months(TextStyle.SHORT_STANDALONE, locale));
    texts.put("MONTHS_FULL", months(TextStyle.FULL_STANDALONE, locale));
    if (!locale.getLanguage().equals("en")) {
      texts.put("AM", symbols.getAmPmStrings()[0]);
      texts.put("PM", symbols.getAmPmStrings()[1]);
      texts.put("BCE", symbols.getEras()[0]);
      texts.put("CE", symbols.getEras()[1]);
    }
    texts.put("DATE_FORMAT", dateFormat(locale));
    texts.put("DATE_TIME_FORMAT", "%x %X %z");
    if (locale.getLanguage().equals("ja")) {
      texts.put("LOCALE_ERAS", japaneseEras(symbols.getEras()[1]));
      texts.put("LOCALE_DATE_FORMAT", "%EY年%m月%d日");
      texts.put("LOCALE_TIME_FORMAT", "%H時%M分%S秒");
      texts.put("LOCALE_DATE_TIME_FORMAT", "%Ex (%a) %EX %z");
    }
  }

  /** For a language that it lacks, the JDK would answer with the host's default. */
  private static boolean isKnown(String language) {
    return !language.isEmpty()
        && Arrays.stream(DateFormatSymbols.getAvailableLocales())
            .anyMatch(known -> known.getLanguage().equals(language));
  }

  private static String days(TextStyle style, Locale locale) {
    return ListSyntax.join(
        IntStream.range(0, 7)
            .mapToObj(day -> DayOfWeek.SUNDAY.plus(day).getDisplayName(style, locale))
            .toList());
  }

  private static String months(TextStyle style, Locale locale) {
    return ListSyntax.join(
        Arrays.stream(Month.values()).map(month -> month.getDisplayName(style, locale)).toList());
  }

  /** The locale's short date, with every number in full. */
  private static String dateFormat(Locale locale) {
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
    return DATE_FIELD
        .matcher(pattern)
        .replaceAll(
            field ->
                switch (field.group().charAt(0)) {
                  case '\'' -> Matcher.quoteReplacement(field.group(1));
                  case 'y' -> "%Y";
                  case 'M' -> field.group().length() > 2 ? "%b" : "%m";
                  case 'd' -> "%d";
                  default -> "";
                });
  }

  private static String japaneseEras(String commonEra) {
    List<String> eras = new ArrayList<>();
    eras.add(ListSyntax.join(List.of(Long.toString(Long.MIN_VALUE), commonEra, "0")));
    for (JapaneseEra era : JapaneseEra.values()) {
      JapaneseDate first =
          era.equals(JapaneseEra.MEIJI)
              ? JapaneseDate.from(FIRST_JAPANESE_DATE)
              : JapaneseChronology.INSTANCE.dateYearDay(era, 1, 1);
      String start = Long.toString(first.toEpochDay() * Calendar.DAY);
      int yearBefore = first.get(ChronoField.YEAR) - first.get(ChronoField.YEAR_OF_ERA);
      String name = era.getDisplayName(TextStyle.FULL, Locale.JAPANESE);
      eras.add(ListSyntax.join(List.of(start, name, Integer.toString(yearBefore))));
    }
    return ListSyntax.join(eras);
  }
}
