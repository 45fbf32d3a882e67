package org.piniontcl.commands.core.control;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Regexps;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Options;

/** One call of {@code switch}. */
final class SwitchCommand {
  private static final int QUOTED_PATTERN_LIMIT = 50;
  private static final String[] OPTIONS = {
    "-exact", "-glob", "-indexvar", "-matchvar", "-nocase", "-regexp", "--"
  };

  private final InterpInternals internals;
  private final Words words;
  private String mode = "";
  private boolean ignoreCase;
  private @Nullable Value indexVariable;
  private @Nullable Value matchVariable;

  private SwitchCommand(InterpInternals internals, Words words) {
    this.internals = internals;
    this.words = words;
  }

  static Step invoke(Interp interp, Words words) throws TclException {
    return new SwitchCommand(InterpInternals.of(interp), words).run();
  }

  private Step run() throws TclException {
    int subjectIndex = readOptions();
    if (words.size() - subjectIndex < 2) {
      throw words.wrongArgs(1, "?-option ...? string ?pattern body ...? ?default body?");
    }
    requireRegexpFor("-indexvar", indexVariable);
    requireRegexpFor("-matchvar", matchVariable);
    Value subject = words.get(subjectIndex);
    List<Value> arms = readArms(subjectIndex + 1);
    for (int i = 0; i < arms.size(); i += 2) {
      if (i == arms.size() - 2 && arms.get(i).toString().equals("default")) {
        setMatchVariables(subject, new int[0]);
        return runArm(arms, i);
      }
      if (matches(arms.get(i), subject)) {
        return runArm(arms, i);
      }
    }
    return Value.empty();
  }

  /** Gives the index of the first word that is no option. */
  private int readOptions() throws TclException {
    int limit = words.size() - 2;
    int i = 1;
    while (i < limit && startsWithDash(words.get(i))) {
      Value word = words.get(i++);
      String option = Options.choose(word, "option", OPTIONS);
      switch (option) {
        case "--" -> {
          return i;
        }
        case "-nocase" -> ignoreCase = true;
        case "-indexvar" -> indexVariable = variableName(option, i++, limit);
        case "-matchvar" -> matchVariable = variableName(option, i++, limit);
        default -> {
          if (!mode.isEmpty()) {
            throw error(
                "bad option \"" + word + "\": " + mode + " option already found", "DOUBLEOPT");
          }
          mode = option;
        }
      }
    }
    return i;
  }

  /** The word may be the subject, and a growing buffer would be copied to make its string. */
  private static boolean startsWithDash(Value word) {
    return Strings.length(word) > 0 && Strings.codePointAt(word, 0) == '-';
  }

  private Value variableName(String option, int index, int limit) throws TclException {
    if (index >= limit) {
      throw error("missing variable name argument to " + option + " option", "NOVAR");
    }
    return words.get(index);
  }

  private void requireRegexpFor(String option, @Nullable Value variable) throws TclException {
    if (variable != null && !mode.equals("-regexp")) {
      throw error(option + " option requires -regexp option", "MODERESTRICTION");
    }
  }

  /** The patterns and bodies in turn. */
  private List<Value> readArms(int start) throws TclException {
    boolean braced = start == words.size() - 1;
    List<Value> arms = braced ? words.get(start).asList() : words.from(start);
    if (arms.isEmpty()) {
      throw words.wrongArgs(1, "?-option ...? string {?pattern body ...? ?default body?}");
    }
    if (arms.size() % 2 != 0) {
      throw patternWithoutBody(braced && hasComment(arms));
    }
    if (fallsThrough(arms.get(arms.size() - 1))) {
      throw error(
          "no body specified for pattern \"" + arms.get(arms.size() - 2) + "\"",
          "BADARM",
          "FALLTHROUGH");
    }
    return arms;
  }

  private static boolean hasComment(List<Value> arms) {
    for (int i = 0; i < arms.size(); i += 2) {
      if (arms.get(i).toString().startsWith("#")) {
        return true;
      }
    }
    return false;
  }

  private static TclException patternWithoutBody(boolean hasComment) {
    String message = "extra switch pattern with no body";
    return hasComment
        ? error(
            message
                + ", this may be due to a comment incorrectly placed outside of a switch body"
                + " - see the \"switch\" documentation",
            "BADARM",
            "COMMENT?")
        : error(message, "BADARM");
  }

  private boolean matches(Value pattern, Value subject) throws TclException {
    return switch (mode) {
      case "-glob" -> Glob.matches(internals, pattern.toString(), subject, ignoreCase);
      case "-regexp" -> {
        int[] spans = Regexps.of(internals).find(pattern, subject, ignoreCase);
        if (spans != null) {
          setMatchVariables(subject, spans);
        }
        yield spans != null;
      }
      default ->
          ignoreCase
              ? pattern.toString().equalsIgnoreCase(subject.toString())
              : pattern.equals(subject);
    };
  }

  private void setMatchVariables(Value subject, int[] spans) throws TclException {
    if (indexVariable != null) {
      List<Value> ranges = new ArrayList<>();
      for (int i = 0; i < spans.length; i += 2) {
        int end = Math.max(spans[i + 1], 0);
        ranges.add(Value.list(Value.of(end > 0 ? spans[i] : -1), Value.of(end - 1)));
      }
      internals.variable(indexVariable.toString()).set(Value.list(ranges));
    }
    if (matchVariable != null) {
      List<Value> texts = new ArrayList<>();
      for (int i = 0; i < spans.length; i += 2) {
        texts.add(
            spans[i] < 0 ? Value.empty() : Strings.substring(subject, spans[i], spans[i + 1]));
      }
      internals.variable(matchVariable.toString()).set(Value.list(texts));
    }
  }

  private Step runArm(List<Value> arms, int patternIndex) {
    int body = patternIndex + 1;
    while (fallsThrough(arms.get(body))) {
      body += 2;
    }
    Value pattern = arms.get(patternIndex);
    return internals
        .control()
        .eval(arms.get(body), false)
        .then((interp, outcome) -> outcome.isOk() ? outcome : outcome.within(armName(pattern)));
  }

  private static String armName(Value pattern) {
    return "\"" + Strings.abbreviate(pattern.toString(), QUOTED_PATTERN_LIMIT) + "\" arm";
  }

  private static boolean fallsThrough(Value body) {
    return body.toString().equals("-");
  }

  private static TclException error(String message, String... problem) {
    return OperationErrors.of("SWITCH", message, problem);
  }
}
