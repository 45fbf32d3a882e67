package org.piniontcl.spi.outcome;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;

/** Turns the arguments of {@code return} into an outcome. */
public final class ReturnOptions {
  private static final List<String> CODE_NAMES =
      List.of("ok", "error", "return", "break", "continue");

  private ReturnOptions() {}

  /** The outcome of {@code return}, given its options as names and values in turn. */
  public static Outcome outcome(List<Value> pairs, Value result) throws TclException {
    if (pairs.size() == 2 && pairs.get(0).toString().equals("-code")) {
      int code = parseCode(pairs.get(1));
      return code == Outcome.RETURN
          ? new Completion(Outcome.OK, 2, result, Map.of())
          : new Completion(code, 1, result, Map.of());
    }
    Map<String, Value> options = merge(pairs);
    Value codeWord = options.remove("-code");
    int code = codeWord == null ? Outcome.OK : parseCode(codeWord);
    Value levelWord = options.remove("-level");
    int level = levelWord == null ? 1 : parseLevel(levelWord);
    checkErrorOptions(options);
    if (code == Outcome.RETURN) {
      code = Outcome.OK;
      level++;
    }
    if (code == Outcome.OK && level == 0 && options.isEmpty()) {
      return result;
    }
    Completion completion = new Completion(code, level, result, options);
    if (code == Outcome.ERROR) {
      applyErrorOptions(completion, options);
    }
    return completion;
  }

  /** A completion code by its name or number. */
  public static int parseCode(Value word) throws TclException {
    int named = CODE_NAMES.indexOf(word.toString());
    if (named >= 0) {
      return named;
    }
    try {
      return word.asInt();
    } catch (TclException notInteger) {
      throw illegal(
          "bad completion code \""
              + word
              + "\": must be ok, error, return, break, continue, or an integer",
          "ILLEGAL_CODE");
    }
  }

  private static Map<String, Value> merge(List<Value> pairs) throws TclException {
    Map<String, Value> options = new LinkedHashMap<>();
    for (int i = 0; i + 1 < pairs.size(); i += 2) {
      if (pairs.get(i).toString().equals("-options")) {
        mergeNested(pairs.get(i + 1), options);
      } else {
        options.put(pairs.get(i).toString(), pairs.get(i + 1));
      }
    }
    return options;
  }

  /** Each {@code -options} counts where it stands, so later entries override those within it. */
  private static void mergeNested(Value given, Map<String, Value> options) throws TclException {
    Deque<Value> pending = new ArrayDeque<>(List.of(Value.of("-options"), given));
    while (!pending.isEmpty()) {
      String name = pending.pop().toString();
      Value value = pending.pop();
      if (!name.equals("-options")) {
        options.put(name, value);
        continue;
      }
      try {
        value.asDict();
      } catch (TclException notDictionary) {
        throw illegal(
            "bad -options value: expected dictionary but got \"" + given + "\"", "ILLEGAL_OPTIONS");
      }
      List<Value> entries = value.asList();
      for (int i = entries.size() - 1; i >= 0; i--) {
        pending.push(entries.get(i));
      }
    }
  }

  private static int parseLevel(Value word) throws TclException {
    if (Numbers.parse(word) instanceof IntValue level
        && level.value >= 0
        && level.value < Integer.MAX_VALUE) {
      return (int) level.value;
    }
    throw illegal(
        "bad -level value: expected non-negative integer but got \"" + word + "\"",
        "ILLEGAL_LEVEL");
  }

  private static void checkErrorOptions(Map<String, Value> options) throws TclException {
    listOption(options, "-errorcode", "ILLEGAL_ERRORCODE");
    if (listOption(options, "-errorstack", "NONLIST_ERRORSTACK").size() % 2 != 0) {
      throw illegal(
          "forbidden odd-sized list for -errorstack: \"" + options.get("-errorstack") + "\"",
          "ODDSIZEDLIST_ERRORSTACK");
    }
  }

  private static List<Value> listOption(Map<String, Value> options, String name, String problem)
      throws TclException {
    Value list = options.get(name);
    try {
      return list == null ? List.of() : list.asList();
    } catch (TclException notList) {
      throw illegal("bad " + name + " value: expected a list but got \"" + list + "\"", problem);
    }
  }

  private static void applyErrorOptions(Completion error, Map<String, Value> options)
      throws TclException {
    Value code = options.get("-errorcode");
    if (code != null) {
      error.setErrorCode(code);
    }
    Value info = options.get("-errorinfo");
    if (info != null && !info.toString().isEmpty()) {
      error.setErrorInfo(info.toString());
    }
    Value stack = options.get("-errorstack");
    if (stack != null) {
      error.setErrorStack(stack.asList());
    }
    Value line = options.get("-errorline");
    if (line != null && Numbers.parse(line) instanceof IntValue number) {
      error.setErrorLine((int) number.value);
    }
  }

  private static TclException illegal(String message, String problem) {
    return new TclException(message, "TCL", "RESULT", problem);
  }
}
