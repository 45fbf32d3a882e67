package org.piniontcl.compiler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.Token;
import org.piniontcl.spi.text.Names;

/**
 * A variable whose name is known at compile time. An element's key may still need substituting: it
 * is {@code keyStart}, then the tokens, then {@code keyEnd}.
 */
record VariableWord(String name, @Nullable List<Token> key, String keyStart, String keyEnd) {
  /** The variable of a {@code $} substitution. */
  static VariableWord ofReference(Token token) {
    List<Token> parts = token.children();
    String name = parts.get(0).text();
    return parts.size() == 1
        ? ofName(name)
        : new VariableWord(name, parts.subList(1, parts.size()), "", "");
  }

  static VariableWord ofName(String name) {
    int open = Names.openParenthesis(name);
    return open < 0
        ? new VariableWord(name, null, "", "")
        : new VariableWord(
            name.substring(0, open), List.of(), name.substring(open + 1, name.length() - 1), "");
  }

  /** The variable that a command's argument names, or null if only running it will tell. */
  static @Nullable VariableWord of(Token word) {
    String literal = word.literal();
    if (literal != null) {
      return ofName(literal);
    }
    List<Token> parts = word.children();
    String first = parts.get(0).literal();
    String last = parts.get(parts.size() - 1).literal();
    int open = first == null ? -1 : first.indexOf('(');
    if (first == null || open < 0 || last == null || !last.endsWith(")")) {
      return null;
    }
    return new VariableWord(
        first.substring(0, open),
        parts.subList(1, parts.size() - 1),
        first.substring(open + 1),
        last.substring(0, last.length() - 1));
  }

  /** Whether a procedure would keep a variable of this name as a plain local. */
  static boolean isLocalScalar(@Nullable String name) {
    return name != null && Names.openParenthesis(name) < 0 && !Names.isQualified(name);
  }

  boolean isElement() {
    return key != null;
  }

  /** Pushes an element's key, and gives the variable's slot. */
  int prepare(ScriptCompiler compiler) {
    int slot = compiler.code.slots().slotFor(name);
    if (key != null) {
      compiler.parts(keyStart, key, keyEnd);
    }
    return slot;
  }
}
