package org.piniontcl.tdbc.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the variables in SQL, outside its quotations and comments. */
public final class BoundVariables {
  private static final String QUOTED = "'[^']*+'?|\"[^\"]*+\"?|--[^\\n]*+|/\\*.*?(?:\\*/|\\z)";

  /** Neither {@code a::text} nor {@code oracle$name} has a variable. */
  private static final Pattern TDBC_TOKEN =
      Pattern.compile(QUOTED + "|\\[[^]]*+]?|(?<token>(?<![\\w:])[:@$]\\w++|;)", Pattern.DOTALL);

  /**
   * Databases have their own uses for {@code @}, {@code $} and brackets, and more kinds of
   * quotation: {@code `name`}, {@code E'it\'s'} and {@code $tag$text$tag$}.
   */
  private static final Pattern JDBC_VARIABLE =
      Pattern.compile(
          "\\b[Ee]'(?:[^'\\\\]++|\\\\.|'')*+'?|"
              + QUOTED
              + "|`[^`]*+`?|(?<![\\w$])(?<tag>\\$(?:[\\p{L}_]\\w*+)?\\$).*?(?:\\k<tag>|\\z)"
              + "|(?<![\\w:]):(?<name>[\\p{L}_]\\w*+)",
          Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);

  /**
   * SQL for JDBC.
   *
   * @param names the variable of each question mark
   */
  public record Marked(String sql, List<String> names) {}

  private BoundVariables() {}

  /** Variables, semicolons, and the text between them. */
  public static List<String> tokenize(String sql) {
    List<String> tokens = new ArrayList<>();
    int taken = 0;
    for (Matcher found = TDBC_TOKEN.matcher(sql); found.find(); ) {
      if (found.group("token") != null) {
        tokens.add(sql.substring(taken, found.start()));
        tokens.add(found.group());
        taken = found.end();
      }
    }
    tokens.add(sql.substring(taken));
    tokens.removeIf(String::isEmpty);
    return tokens;
  }

  /** Puts a question mark in the place of each {@code :name}. */
  public static Marked mark(String sql) {
    List<String> names = new ArrayList<>();
    StringBuilder marked = new StringBuilder();
    Matcher found = JDBC_VARIABLE.matcher(sql);
    while (found.find()) {
      if (found.group("name") != null) {
        names.add(found.group("name"));
        found.appendReplacement(marked, "?");
      }
    }
    return new Marked(found.appendTail(marked).toString(), names);
  }
}
