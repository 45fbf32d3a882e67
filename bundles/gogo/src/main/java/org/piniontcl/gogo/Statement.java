package org.piniontcl.gogo;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/**
 * What only the text of a Gogo command tells. Gogo turns {@code "puts $x"} into {@code puts} if it
 * has no {@code x}, and the arguments do not show that.
 *
 * @param variables the session's variables that Gogo substituted into this command
 * @param followsEval whether an earlier stage of the pipeline is a {@code tcl:eval} too
 */
record Statement(List<String> variables, boolean followsEval) {
  private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\{([\\w.]+)}|(\\w[\\w.]*))");
  private static final Pattern CLOSURE_PARAMETER = Pattern.compile("[0-9]|it|args|argv");

  static Statement of(@Nullable Process process) {
    return process == null
        ? new Statement(List.of(), false)
        : parse(process.job().command().toString(), process.job().processes().indexOf(process));
  }

  /** Reads one stage of a pipeline, less its closures and nested commands. */
  static Statement parse(String pipeline, int wantedStage) {
    List<String> variables = new ArrayList<>();
    boolean followsEval = false;
    int stage = 0;
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < pipeline.length() && stage <= wantedStage; i++) {
      char c = pipeline.charAt(i);
      if (quote != 0 && c == quote) {
        quote = 0;
      } else if (quote == '\'') {
        continue;
      } else if (c == '\\') {
        i++;
      } else if (c == '$' && depth == 0 && stage == wantedStage) {
        addVariableAt(pipeline, i, variables);
      } else if (quote == 0) {
        switch (c) {
          case '\'', '"' -> quote = c;
          case '{', '(' -> depth++;
          case '}', ')' -> depth--;
          case '|' -> stage += depth == 0 ? 1 : 0;
          default -> followsEval |= stage < wantedStage && pipeline.startsWith("eval", i);
        }
      }
    }
    return new Statement(variables, followsEval);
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
