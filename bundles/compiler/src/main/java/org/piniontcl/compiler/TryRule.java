package org.piniontcl.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Assembler;
import org.piniontcl.compiler.bytecode.Handler;
import org.piniontcl.compiler.bytecode.Label;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.parser.Token;
import org.piniontcl.spi.outcome.OutcomePattern;

/** Inlines {@code try}. The outcome that is pending stands on the stack while clauses run. */
final class TryRule {
  private final ScriptCompiler compiler;
  private final Assembler code;
  private final List<Clause> clauses = new ArrayList<>();
  private @Nullable Token cleanup;

  /** An {@code on} or {@code trap} clause. */
  private record Clause(OutcomePattern pattern, List<String> variables, Token body, Label label) {
    boolean fallsThrough() {
      return "-".equals(body.literal());
    }
  }

  TryRule(ScriptCompiler compiler) {
    this.compiler = compiler;
    this.code = compiler.code;
  }

  boolean emit(List<Token> arguments, boolean keep) {
    if (arguments.isEmpty() || !Inliner.allSimple(arguments) || !readClauses(arguments)) {
      return false;
    }
    // Outside a procedure an error's stack tells of the clause, so the real command runs.
    if (!clauses.isEmpty() && !compiler.isProcedure) {
      return false;
    }
    // Keeps this command's first instruction, which may be replaced, outside its own handler.
    code.emit(Op.NOP);
    code.catching(() -> compiler.body(arguments.get(0), true));
    if (!clauses.isEmpty()) {
      handle();
    }
    if (cleanup != null) {
      cleanUp(cleanup);
    }
    code.emit(Op.PASS_ON);
    compiler.dropUnless(keep);
    return true;
  }

  private void handle() {
    int depth = code.depth();
    Label end = new Label();
    for (Clause clause : clauses) {
      code.emit(Op.DUP);
      code.emit(Op.OUTCOME_MATCHES).with(clause.pattern());
      code.emit(Op.BRANCH).when(true).to(clause.label());
    }
    code.jump(end);
    for (Clause clause : clauses) {
      code.place(clause.label(), depth);
      if (!clause.fallsThrough()) {
        code.catching(() -> run(clause));
        code.emit(Op.SUPERSEDE);
        code.jump(end);
      }
    }
    code.place(end);
  }

  private void run(Clause clause) {
    for (int i = 0; i < clause.variables().size(); i++) {
      code.emit(Op.DUP);
      code.emit(i == 0 ? Op.OUTCOME_VALUE : Op.OUTCOME_OPTIONS);
      code.emit(Op.STORE).at(code.slots().slotFor(clause.variables().get(i)));
    }
    compiler.body(clause.body(), true);
  }

  /** Only an outcome that is not a success replaces the pending one. */
  private void cleanUp(Token script) {
    Label caught = new Label();
    Label end = new Label();
    int depth = code.depth();
    Handler outer = code.handler();
    code.setHandler(new Handler.Catch(outer, depth, caught));
    compiler.body(script, false);
    code.setHandler(outer);
    code.jump(end);
    code.place(caught, depth + 1);
    code.emit(Op.SUPERSEDE);
    code.place(end);
  }

  private boolean readClauses(List<Token> words) {
    int at = 1;
    for (; at + 4 <= words.size(); at += 4) {
      Clause clause = clause(words.subList(at, at + 4));
      if (clause == null) {
        return false;
      }
      clauses.add(clause);
    }
    if (at + 2 == words.size() && "finally".equals(words.get(at).literal())) {
      cleanup = words.get(at + 1);
      at += 2;
    }
    return at == words.size()
        && (clauses.isEmpty() || !clauses.get(clauses.size() - 1).fallsThrough());
  }

  private static @Nullable Clause clause(List<Token> words) {
    try {
      Value selector = valueOf(words.get(1));
      OutcomePattern pattern =
          switch (valueOf(words.get(0)).toString()) {
            case "on" -> OutcomePattern.on(selector);
            case "trap" -> OutcomePattern.trap(selector.asList());
            default -> null;
          };
      List<String> names = valueOf(words.get(2)).asList().stream().map(Value::toString).toList();
      boolean plain = names.size() <= 2 && names.stream().allMatch(VariableWord::isLocalScalar);
      return pattern != null && plain
          ? new Clause(pattern, names, words.get(3), new Label())
          : null;
    } catch (TclException malformed) {
      return null;
    }
  }

  private static Value valueOf(Token simpleWord) {
    return Value.of(Objects.requireNonNull(simpleWord.literal()));
  }
}
