package org.piniontcl.gogo.console;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What only the text of a Gogo command tells. Gogo turns {@code "puts $x"} into {@code puts} if it
 * has no {@code x}, and the arguments do not show that.
 *
 * @param variables the session's variables that Gogo substituted into this command
 * @param nests whether it holds closures or other commands
 */
public record Statement(String text, List<String> variables, boolean nests) {
  static final Statement UNKNOWN = new Statement("", List.of(), false);

  private static final Pattern COMMAND = Pattern.compile("&?\\s*(?:\\S+\\s+=\\s+)?(\\S+)");
  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*\\S+\\s+=\\s");
  private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\{([\\w.]+)}|(\\w[\\w.]*))");
  private static final Pattern CLOSURE_PARAMETER = Pattern.compile("[0-9]|it|args|argv");

  /** Splits a pipeline into its stages. */
  static List<Statement> parse(String pipeline) {
    List<Statement> stages = new ArrayList<>();
    List<String> variables = new ArrayList<>();
    boolean nests = false;
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < pipeline.length(); i++) {
      char c = pipeline.charAt(i);
      if (quote != 0 && c == quote) {
        quote = 0;
      } else if (quote == '\'') {
        continue;
      } else if (c == '\\') {
        i++;
      } else if (c == '$' && depth == 0) {
        addVariableAt(pipeline, i, variables);
      } else if (quote == 0 && c == '|' && depth == 0) {
        stages.add(new Statement(pipeline.substring(start, i), variables, nests));
        variables = new ArrayList<>();
        nests = false;
        start = i + 1;
      } else if (quote == 0) {
        quote = c == '\'' || c == '"' ? c : 0;
        depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
        nests |= depth > 0;
      }
    }
    stages.add(new Statement(pipeline.substring(start), variables, nests));
    return stages;
  }

  /** The command's name as it was typed. */
  public String command() {
    Matcher match = COMMAND.matcher(text);
    return match.lookingAt() ? match.group(1) : "";
  }

  boolean isAssignment() {
    return ASSIGNMENT.matcher(text).lookingAt();
  }

  private static void addVariableAt(String text, int dollar, List<String> variables) {
    Matcher match = VARIABLE.matcher(text).region(dollar, text.length());
    if (match.lookingAt()) {
      String name = match.group(1) != null ? match.group(1) : match.group(2);
      if (!CLOSURE_PARAMETER.matcher(name).matches()) {
        variables.add(name);
      }
    }
  }
}
