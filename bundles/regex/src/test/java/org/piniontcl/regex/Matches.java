package org.piniontcl.regex;

import java.util.Set;
import java.util.StringJoiner;
import org.piniontcl.regex.syntax.Option;
import org.piniontcl.regex.syntax.RegexException;

/** Shorthand for the tests. */
final class Matches {
  private Matches() {}

  static Matcher matcher(String pattern, String text, Option... options) throws RegexException {
    return Regex.compile(pattern, Set.of(options)).matcher(text, () -> {});
  }

  /** The match and its groups with bars between, a dash for an unset group, or "none". */
  static String first(String pattern, String text, Option... options) throws RegexException {
    Regex regex = Regex.compile(pattern, Set.of(options));
    Matcher matcher = regex.matcher(text, () -> {});
    if (!matcher.find(0)) {
      return "none";
    }
    StringJoiner groups = new StringJoiner("|");
    for (int group = 0; group <= regex.groupCount(); group++) {
      groups.add(matcher.start(group) < 0 ? "-" : matcher.group(group));
    }
    return groups.toString();
  }
}
