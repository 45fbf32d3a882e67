package org.piniontcl.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.compiler.bytecode.Assembler;
import org.piniontcl.compiler.bytecode.Handler;
import org.piniontcl.compiler.bytecode.Label;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.parser.Token;

/** Inlines {@code if}, {@code catch}, {@code expr} and {@code return}. */
final class ControlRules {
  private final ScriptCompiler compiler;
  private final Assembler code;

  /** One branch of an {@code if}; the {@code else} branch has no condition. */
  private record Clause(@Nullable Token condition, Token body) {}

  ControlRules(ScriptCompiler compiler) {
    this.compiler = compiler;
    this.code = compiler.code;
  }

  boolean ifCommand(List<Token> arguments, boolean keep) {
    List<Clause> clauses = Inliner.allSimple(arguments) ? clauses(arguments) : null;
    if (clauses == null) {
      return false;
    }
    int depth = code.depth();
    Label end = new Label();
    for (int i = 0; i < clauses.size(); i++) {
      Token condition = clauses.get(i).condition();
      if (condition == null) {
        compiler.body(clauses.get(i).body(), keep);
        code.place(end);
        return true;
      }
      Label next = new Label();
      compiler.expressions.branch(SourceRange.of(condition), false, next);
      compiler.body(clauses.get(i).body(), keep);
      if (keep || i < clauses.size() - 1) {
        code.jump(end);
      }
      code.place(next, depth);
    }
    compiler.emptyResult(keep);
    code.place(end);
    return true;
  }

  private static @Nullable List<Clause> clauses(List<Token> words) {
    List<Clause> clauses = new ArrayList<>();
    int at = 0;
    do {
      int body = is(words, at + 1, "then") ? at + 2 : at + 1;
      if (body >= words.size()) {
        return null;
      }
      clauses.add(new Clause(words.get(at), words.get(body)));
      at = body + 2;
    } while (is(words, at - 1, "elseif"));
    if (at - 1 == words.size()) {
      return clauses;
    }
    int last = is(words, at - 1, "else") ? at : at - 1;
    if (last != words.size() - 1) {
      return null;
    }
    clauses.add(new Clause(null, words.get(last)));
    return clauses;
  }

  private static boolean is(List<Token> words, int index, String keyword) {
    return index < words.size() && keyword.equals(words.get(index).literal());
  }

  /**
   * Outside a procedure, Tcl counts {@code -errorline} from the script's own first line. At global
   * level, it counts the script towards the recursion limit too.
   */
  boolean catchCommand(List<Token> arguments, boolean keep) {
    int count = arguments.size();
    if (count < 1 || count > (compiler.isProcedure || compiler.amongLocals ? 3 : 1)) {
      return false;
    }
    for (Token name : arguments.subList(1, count)) {
      if (!VariableWord.isLocalScalar(name.literal())) {
        return false;
      }
    }
    Label caught = new Label();
    Handler outer = code.handler();
    Handler inner = new Handler.Catch(outer, code.depth(), caught);
    Token script = arguments.get(0);
    if (script.kind() == Token.Kind.SIMPLE_WORD) {
      // Keeps this command's first instruction, which may be replaced, outside its own handler.
      code.emit(Op.NOP);
      code.setHandler(inner);
      int origin = code.lineOrigin;
      code.lineOrigin =
          compiler.isProcedure || count == 1 ? origin : SourceRange.of(script).start();
      compiler.body(script, true);
      code.lineOrigin = origin;
    } else {
      compiler.word(script);
      code.setHandler(inner);
      code.emit(Op.EVAL, 1);
    }
    code.setHandler(outer);
    code.place(caught);
    for (int i = 1; i < count; i++) {
      code.emit(Op.DUP);
      code.emit(i == 1 ? Op.OUTCOME_VALUE : Op.OUTCOME_OPTIONS);
      String name = Objects.requireNonNull(arguments.get(i).literal());
      code.emit(Op.STORE).at(code.slots().slotFor(name));
    }
    code.emit(keep ? Op.OUTCOME_CODE : Op.POP);
    return true;
  }

  boolean expr(List<Token> arguments, boolean keep) {
    if (arguments.size() != 1 || !Inliner.allSimple(arguments)) {
      return false;
    }
    Token text = arguments.get(0).children().get(0);
    compiler.expressions.value(text.start(), text.end());
    compiler.dropUnless(keep);
    return true;
  }

  boolean returnCommand(List<Token> arguments, boolean keep) {
    if (arguments.size() > 1) {
      return false;
    }
    compiler.emptyResult(compiler.words(arguments, 0) == 0);
    if (compiler.isProcedure && !isInsideCatch()) {
      code.emit(Op.DONE);
    } else {
      code.emit(Op.RAISE).with(Outcome.RETURN);
    }
    compiler.unreachableResult(keep);
    return true;
  }

  private boolean isInsideCatch() {
    Handler handler = code.handler();
    while (handler instanceof Handler.Loop) {
      handler = handler.outer();
    }
    return handler != null;
  }
}
