package org.piniontcl.compiler;

import java.util.List;
import java.util.Objects;
import org.piniontcl.compiler.bytecode.Assembler;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.NamedAccess;
import org.piniontcl.parser.Token;

/** Inlines the commands that use variables by {@link NamedAccess}. */
final class NamedRules {
  private final ScriptCompiler compiler;
  private final Assembler code;

  NamedRules(ScriptCompiler compiler) {
    this.compiler = compiler;
    this.code = compiler.code;
  }

  boolean set(List<Token> arguments, boolean keep) {
    return switch (arguments.size()) {
      case 1 -> access(NamedAccess.GET, arguments, keep);
      case 2 -> access(NamedAccess.SET, arguments, keep);
      default -> false;
    };
  }

  boolean exists(List<Token> arguments, boolean keep) {
    return arguments.size() == 1 && access(NamedAccess.EXISTS, arguments, keep);
  }

  private boolean access(NamedAccess access, List<Token> arguments, boolean keep) {
    int count = name(arguments.get(0)) + compiler.words(arguments, 1);
    code.emit(Op.BY_NAME, count).with(access);
    compiler.dropUnless(keep);
    return true;
  }

  /**
   * Pushes a name, and tells in how many parts. In {@code ${ns}::table($key)}, the array and the
   * key stay apart, since each is likely to have been looked up before.
   */
  private int name(Token word) {
    List<Token> parts = word.children();
    int last = parts.size() - 1;
    int opening = 0;
    while (opening < last && !literalOf(parts.get(opening)).contains("(")) {
      opening++;
    }
    String middle = literalOf(parts.get(opening));
    String ending = literalOf(parts.get(last));
    int open = middle.indexOf('(');
    if (open < 0 || !ending.endsWith(")")) {
      compiler.word(word);
      return 1;
    }
    compiler.parts("", parts.subList(0, opening), middle.substring(0, open));
    if (opening == last) {
      code.push(Literals.of(middle.substring(open + 1, middle.length() - 1)));
    } else {
      compiler.parts(
          middle.substring(open + 1),
          parts.subList(opening + 1, last),
          ending.substring(0, ending.length() - 1));
    }
    return 2;
  }

  private static String literalOf(Token part) {
    return Objects.requireNonNullElse(part.literal(), "");
  }

  /** Outside a procedure an error's stack tells of the body, so the real command runs. */
  boolean dictScope(NamedAccess opening, List<Token> arguments, boolean keep) {
    int last = arguments.size() - 1;
    Token body = arguments.get(last);
    if (!compiler.isProcedure
        || body.kind() != Token.Kind.SIMPLE_WORD
        || !VariableWord.isLocalScalar(arguments.get(0).literal())) {
      return false;
    }
    code.emit(Op.BY_NAME, compiler.words(arguments.subList(0, last), 0)).with(opening);
    code.catching(() -> compiler.body(body, true));
    code.emit(Op.BY_NAME, 2).with(NamedAccess.DICT_CLOSE);
    code.emit(Op.PASS_ON);
    compiler.dropUnless(keep);
    return true;
  }
}
