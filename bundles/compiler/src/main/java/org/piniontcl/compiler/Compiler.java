package org.piniontcl.compiler;

import java.util.List;
import org.piniontcl.compiler.bytecode.Assembler;
import org.piniontcl.compiler.bytecode.BuiltIns;
import org.piniontcl.compiler.bytecode.Bytecode;
import org.piniontcl.compiler.bytecode.Handler;
import org.piniontcl.compiler.bytecode.Label;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.parser.ParsedText;
import org.piniontcl.parser.Token;

/**
 * Compiles scripts and expressions. It never fails: a syntax error becomes an instruction, so that
 * the commands before it run first, as they do in Tcl.
 */
public final class Compiler {
  private Compiler() {}

  /** A script that may be run among a procedure's locals, as {@code uplevel}'s is. */
  public static Bytecode script(String source, BuiltIns builtIns, boolean amongLocals) {
    ScriptCompiler compiler = new ScriptCompiler(source, builtIns, false);
    compiler.amongLocals = amongLocals;
    compiler.script(0, source.length(), true);
    return compiler.code.finish();
  }

  public static Bytecode procedure(List<String> parameters, String body, BuiltIns builtIns) {
    ScriptCompiler compiler = new ScriptCompiler(body, builtIns, true);
    for (String parameter : parameters) {
      compiler.code.slots().addParameter(parameter);
    }
    compiler.script(0, body.length(), true);
    return compiler.code.finish();
  }

  /**
   * The turns of a {@code while} or {@code for}. Its source is the body, the step and the test in
   * that order, so that lines count as in the body.
   */
  public static Bytecode loop(String test, String step, String body, BuiltIns builtIns) {
    ScriptCompiler compiler = new ScriptCompiler(body + step + test, builtIns, false);
    int testStart = body.length() + step.length();
    new LoopRules(compiler)
        .conditionalLoop(
            new SourceRange(testStart, testStart + test.length()),
            new SourceRange(body.length(), testStart),
            new SourceRange(0, body.length()),
            true);
    return compiler.code.finish();
  }

  /** The text of {@code subst}. */
  public static Bytecode template(String source, ParsedText text, BuiltIns builtIns) {
    ScriptCompiler compiler = new ScriptCompiler(source, builtIns, false);
    Assembler code = compiler.code;
    Label end = new Label();
    for (Token token : text.tokens()) {
      Label next = new Label();
      boolean runsCommands = token.kind() == Token.Kind.COMMAND || token.children().size() > 1;
      code.setHandler(
          runsCommands ? new Handler.Substitution(null, code.depth(), next, end) : null);
      compiler.parts("", List.of(token), "");
      code.setHandler(null);
      code.place(next);
    }
    if (text.error() != null) {
      compiler.syntaxError(text.error(), false);
    }
    if (code.depth() != 1) {
      code.emit(Op.JOIN, code.depth());
    }
    code.place(end);
    return code.finish();
  }

  public static Bytecode expression(String source, BuiltIns builtIns) {
    ScriptCompiler compiler = new ScriptCompiler(source, builtIns, false);
    compiler.expressions.value(0, source.length());
    return compiler.code.finish();
  }

  /** An expression whose result is its truth, 1 or 0, as an inlined {@code if} would take it. */
  public static Bytecode condition(String source, BuiltIns builtIns) {
    ScriptCompiler compiler = new ScriptCompiler(source, builtIns, false);
    compiler.expressions.truth(0, source.length());
    return compiler.code.finish();
  }

  /** Whether a new command with this simple name could hide one that gets inlined. */
  public static boolean mayInline(String name) {
    return Inliner.knows(name);
  }
}
