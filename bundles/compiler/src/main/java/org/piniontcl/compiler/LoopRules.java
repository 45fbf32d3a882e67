package org.piniontcl.compiler;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Assembler;
import org.piniontcl.compiler.bytecode.Handler;
import org.piniontcl.compiler.bytecode.Label;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.parser.ListSyntax;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;

/** Inlines the loops, {@code break} and {@code continue}. */
final class LoopRules {
  private final ScriptCompiler compiler;
  private final Assembler code;

  /** What a walk makes of its body's results. */
  private enum Collected {
    NOTHING,
    RESULTS,
    ENTRIES
  }

  LoopRules(ScriptCompiler compiler) {
    this.compiler = compiler;
    this.code = compiler.code;
  }

  boolean whileCommand(List<Token> arguments, boolean keep) {
    if (arguments.size() != 2 || !Inliner.allSimple(arguments)) {
      return false;
    }
    // Keeps this command's first instruction, which may be replaced, outside the loop.
    code.emit(Op.NOP);
    conditionalLoop(SourceRange.of(arguments.get(0)), null, SourceRange.of(arguments.get(1)), keep);
    return true;
  }

  boolean forCommand(List<Token> arguments, boolean keep) {
    if (arguments.size() != 4 || !Inliner.allSimple(arguments)) {
      return false;
    }
    code.emit(Op.NOP);
    compiler.body(arguments.get(0), false);
    conditionalLoop(
        SourceRange.of(arguments.get(1)),
        SourceRange.of(arguments.get(2)),
        SourceRange.of(arguments.get(3)),
        keep);
    return true;
  }

  void conditionalLoop(
      SourceRange test, @Nullable SourceRange step, SourceRange body, boolean keep) {
    Label top = new Label();
    Label next = new Label();
    Label end = new Label();
    code.place(top);
    code.emit(Op.LOOP);
    compiler.expressions.branch(test, false, end);
    loopBody(body, end, next, false);
    code.place(next);
    if (step != null) {
      loopBody(step, end, null, false);
    }
    code.jump(top);
    code.place(end);
    compiler.emptyResult(keep);
  }

  private void loopBody(SourceRange body, Label onBreak, @Nullable Label onContinue, boolean keep) {
    Handler outer = code.handler();
    code.setHandler(new Handler.Loop(outer, code.depth(), onBreak, onContinue));
    compiler.script(body.start(), body.end(), keep);
    code.setHandler(outer);
  }

  /** Outside a procedure an error's stack tells of the loop's body, so the real command runs. */
  boolean foreach(List<Token> arguments, boolean collect, boolean keep) {
    int count = arguments.size();
    if (count < 3 || count % 2 == 0 || !hasInlinableBody(arguments)) {
      return false;
    }
    List<List<String>> variables = new ArrayList<>();
    for (int i = 0; i < count - 1; i += 2) {
      List<String> names = loopVariables(arguments.get(i));
      if (names.isEmpty()) {
        return false;
      }
      variables.add(names);
    }
    for (int i = 1; i < count - 1; i += 2) {
      compiler.word(arguments.get(i));
    }
    walk(
        variables, arguments.get(count - 1), collect ? Collected.RESULTS : Collected.NOTHING, keep);
    return true;
  }

  boolean dictLoop(List<Token> arguments, boolean collect, boolean keep) {
    if (arguments.size() != 3 || !hasInlinableBody(arguments)) {
      return false;
    }
    List<String> names = loopVariables(arguments.get(0));
    if (names.size() != 2) {
      return false;
    }
    compiler.word(arguments.get(1));
    code.apply(Primitive.AS_DICT, 1);
    walk(List.of(names), arguments.get(2), collect ? Collected.ENTRIES : Collected.NOTHING, keep);
    return true;
  }

  private boolean hasInlinableBody(List<Token> arguments) {
    return compiler.isProcedure
        && arguments.get(arguments.size() - 1).kind() == Token.Kind.SIMPLE_WORD;
  }

  /** The names in a constant list of plain locals; else none. */
  private static List<String> loopVariables(Token word) {
    String literal = word.literal();
    try {
      List<String> names = literal == null ? List.of() : ListSyntax.split(literal);
      for (String name : names) {
        if (!VariableWord.isLocalScalar(name)) {
          return List.of();
        }
      }
      return names;
    } catch (SyntaxException notList) {
      return List.of();
    }
  }

  private void walk(List<List<String>> variables, Token body, Collected collected, boolean keep) {
    boolean collect = collected != Collected.NOTHING;
    int[] strides = new int[variables.size()];
    for (int list = 0; list < strides.length; list++) {
      strides[list] = variables.get(list).size();
    }
    Label top = new Label();
    Label end = new Label();
    code.emit(Op.WALK_START, strides.length).with(strides);
    code.place(top);
    code.emit(Op.LOOP);
    code.emit(Op.WALK_NEXT).to(end);
    for (int list = 0; list < strides.length; list++) {
      for (int offset = 0; offset < strides[list]; offset++) {
        code.emit(Op.WALK_VALUE).with(new ListWalk.Position(list, offset));
        code.emit(Op.STORE).at(code.slots().slotFor(variables.get(list).get(offset)));
      }
    }
    loopBody(SourceRange.of(body), end, top, collect);
    if (collect) {
      code.emit(Op.WALK_COLLECT);
    }
    if (collected == Collected.ENTRIES) {
      code.emit(Op.LOAD).at(code.slots().slotFor(variables.get(0).get(0)));
      code.emit(Op.WALK_COLLECT);
    }
    code.jump(top);
    code.place(end);
    code.emit(keep && collect ? Op.WALK_RESULTS : Op.POP);
    if (keep && collected == Collected.ENTRIES) {
      code.apply(Primitive.DICT_OF_RESULTS, 1);
    }
    compiler.emptyResult(keep && !collect);
  }

  /** {@code break} or {@code continue}: a jump, if it is directly within an inlined loop. */
  boolean leave(int completionCode, boolean keep) {
    int depth = code.depth();
    Label target = null;
    if (code.handler() instanceof Handler.Loop loop && loop.depth() == depth) {
      target = completionCode == Outcome.BREAK ? loop.onBreak() : loop.onContinue();
    }
    if (target != null) {
      code.jump(target);
    } else {
      code.push(Value.empty());
      code.emit(Op.RAISE).with(completionCode);
    }
    compiler.unreachableResult(keep);
    return true;
  }
}
