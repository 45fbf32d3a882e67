package org.piniontcl.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.parser.ListSyntax;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;

/** Inlines a {@code switch} that matches exactly or by glob, and has its arms in one word. */
final class SwitchRule {
  private final ScriptCompiler compiler;
  private final Assembler code;
  private final List<Arm> arms = new ArrayList<>();

  /** A pattern, and where its body stands in the source. A body of "-" is the next one's. */
  private record Arm(String pattern, int start, int end, boolean fallsThrough, Label label) {}

  SwitchRule(ScriptCompiler compiler) {
    this.compiler = compiler;
    this.code = compiler.code;
  }

  boolean emit(List<Token> arguments, boolean keep) {
    int subject = arguments.size() - 2;
    if (subject < 0) {
      return false;
    }
    List<@Nullable String> options = new ArrayList<>();
    for (Token option : arguments.subList(0, subject)) {
      options.add(option.literal());
    }
    if (!options.isEmpty() && "--".equals(options.get(subject - 1))) {
      options.remove(subject - 1);
    }
    boolean glob = options.equals(List.of("-glob"));
    boolean exact = options.isEmpty() || options.equals(List.of("-exact"));
    if (!(glob || exact) || !readArms(arguments.get(subject + 1))) {
      return false;
    }
    compiler.word(arguments.get(subject));
    Arm last = arms.get(arms.size() - 1);
    boolean hasDefault = last.pattern().equals("default");
    List<Arm> tested = hasDefault ? arms.subList(0, arms.size() - 1) : arms;
    if (glob) {
      matchInTurn(tested);
    } else {
      lookUp(tested);
    }
    bodies(hasDefault, keep);
    return true;
  }

  private void lookUp(List<Arm> tested) {
    Map<String, Label> table = new LinkedHashMap<>();
    for (Arm arm : tested) {
      table.putIfAbsent(arm.pattern(), arm.label());
    }
    code.emit(Op.SWITCH).with(new JumpTable(table));
  }

  private void matchInTurn(List<Arm> tested) {
    int depth = code.depth();
    for (Arm arm : tested) {
      Label next = new Label();
      code.emit(Op.DUP);
      code.push(Value.of(arm.pattern()));
      code.apply(Primitive.MATCHES, 2);
      code.emit(Op.BRANCH).when(false).to(next);
      code.emit(Op.POP);
      code.jump(arm.label());
      code.place(next, depth);
    }
    code.emit(Op.POP);
  }

  private void bodies(boolean hasDefault, boolean keep) {
    int depth = code.depth();
    Label end = new Label();
    compiler.emptyResult(keep && !hasDefault);
    code.jump(hasDefault ? arms.get(arms.size() - 1).label() : end);
    for (Arm arm : arms) {
      code.place(arm.label(), depth);
      if (!arm.fallsThrough()) {
        compiler.script(arm.start(), arm.end(), keep);
        code.jump(end);
      }
    }
    code.place(end);
  }

  /** Finds each element in the source. One that is not there as it reads has backslashes. */
  private boolean readArms(Token word) {
    if (word.kind() != Token.Kind.SIMPLE_WORD || word.text().contains("\\\n")) {
      return false;
    }
    Token text = word.children().get(0);
    List<String> elements;
    try {
      elements = ListSyntax.split(text.text());
    } catch (SyntaxException notList) {
      return false;
    }
    if (elements.isEmpty() || elements.size() % 2 != 0) {
      return false;
    }
    int at = text.start();
    for (int i = 0; i < elements.size(); i += 2) {
      at = skipSpace(skipElement(skipSpace(at), elements.get(i), text.end()));
      String body = elements.get(i + 1);
      int quoting = isOpening(at) ? 1 : 0;
      int start = at + quoting;
      at = skipElement(at, body, text.end());
      if (!body.equals(compiler.source.substring(start, at - quoting))) {
        return false;
      }
      arms.add(new Arm(elements.get(i), start, at - quoting, body.equals("-"), new Label()));
    }
    return !arms.get(arms.size() - 1).fallsThrough();
  }

  private int skipElement(int start, String element, int limit) {
    String source = compiler.source;
    if (isBrace(start)) {
      return start + element.length() + 2;
    }
    boolean quoted = source.charAt(start) == '"';
    int at = quoted ? start + 1 : start;
    while (at < limit && (quoted ? source.charAt(at) != '"' : !isSpace(at))) {
      at += source.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(quoted ? at + 1 : at, limit);
  }

  private int skipSpace(int start) {
    int at = start;
    while (isSpace(at)) {
      at++;
    }
    return at;
  }

  private boolean isSpace(int at) {
    return " \t\n\r\f\013".indexOf(compiler.source.charAt(at)) >= 0;
  }

  private boolean isBrace(int at) {
    return compiler.source.charAt(at) == '{';
  }

  private boolean isOpening(int at) {
    return isBrace(at) || compiler.source.charAt(at) == '"';
  }
}
