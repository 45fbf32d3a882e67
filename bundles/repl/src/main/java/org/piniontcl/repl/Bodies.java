package org.piniontcl.repl;

import java.util.List;
import java.util.Set;

/** Which arguments of the standard commands are code. Tcl's syntax does not tell. */
final class Bodies {
  private static final Set<String> EVALUATING_SUBCOMMANDS =
      Set.of("eval", "for", "map", "with", "update");

  /** How a command reads a word. */
  enum Kind {
    SCRIPT,
    EXPRESSION,
    DATA
  }

  private Bodies() {}

  static Kind kindOf(List<String> words, int index) {
    if (index == 0) {
      return Kind.DATA;
    }
    String name = words.get(0).startsWith("::") ? words.get(0).substring(2) : words.get(0);
    String previous = words.get(index - 1);
    boolean last = index == words.size() - 1;
    return switch (name) {
      case "expr" -> Kind.EXPRESSION;
      case "if" -> index == 1 || previous.equals("elseif") ? Kind.EXPRESSION : Kind.SCRIPT;
      case "while" -> index == 1 ? Kind.EXPRESSION : Kind.SCRIPT;
      case "for" -> index == 2 ? Kind.EXPRESSION : Kind.SCRIPT;
      case "catch", "time", "timerate", "destructor" -> scriptIf(index == 1);
      case "constructor" -> scriptIf(index == 2);
      case "proc", "method" -> scriptIf(index == 3);
      case "eval", "uplevel", "after", "oo::define", "oo::objdefine" -> scriptIf(last);
      case "foreach", "lmap" -> scriptIf(last && index > 2 && index % 2 == 1);
      case "oo::class" -> scriptIf(index == 3);
      case "namespace", "interp", "dict", "array" ->
          scriptIf(last && index > 2 && EVALUATING_SUBCOMMANDS.contains(words.get(1)));
      case "try" -> scriptIf(index == 1 || previous.equals("finally") || isHandler(words, index));
      default -> Kind.DATA;
    };
  }

  private static boolean isHandler(List<String> words, int index) {
    return index > 3 && List.of("on", "trap").contains(words.get(index - 3));
  }

  private static Kind scriptIf(boolean condition) {
    return condition ? Kind.SCRIPT : Kind.DATA;
  }
}
