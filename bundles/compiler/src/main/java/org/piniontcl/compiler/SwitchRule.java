package org.piniontcl.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Assembler;
import org.piniontcl.compiler.bytecode.JumpTable;
import org.piniontcl.compiler.bytecode.Label;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.parser.ListSyntax;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;

/** Inlines a {@code switch} whose options and arms are constant, and that sets no variables. */
final class SwitchRule {
  private static final Set<String> MODES = Set.of("-exact", "-glob", "-regexp");

  /** An inlined match reaches no safe point, so a longer pattern is left to the command. */
  private static final int LONG_GLOB = 256;

  private final ScriptCompiler compiler;
  private final Assembler code;
  private final List<Arm> arms = new ArrayList<>();
  private String mode = "";
  private boolean ignoreCase;

  /** A pattern, and where its body stands in the source. A body of "-" is the next one's. */
  private record Arm(String pattern, int start, int end, boolean fallsThrough, Label label) {}

  SwitchRule(ScriptCompiler compiler) {
    this.compiler = compiler;
    this.code = compiler.code;
  }

  boolean emit(List<Token> arguments, boolean keep) {
    int subject = readOptions(arguments);
    if (subject < 0) {
      return false;
    }
    List<Token> rest = arguments.subList(subject + 1, arguments.size());
    boolean read = rest.size() == 1 ? readArms(rest.get(0)) : readArmsFromWords(rest);
    if (!read || arms.get(arms.size() - 1).fallsThrough()) {
      return false;
    }
    if (mode.equals("-glob") && arms.stream().anyMatch(arm -> arm.pattern().length() > LONG_GLOB)) {
      return false;
    }
    compiler.word(arguments.get(subject));
    Arm last = arms.get(arms.size() - 1);
    boolean hasDefault = last.pattern().equals("default");
    List<Arm> tested = hasDefault ? arms.subList(0, arms.size() - 1) : arms;
    if (mode.equals("-glob") || mode.equals("-regexp")) {
      matchInTurn(tested);
    } else {
      lookUp(tested);
    }
    bodies(hasDefault, keep);
    return true;
  }

  /** Gives the index of the subject, or -1 if the options are not ones to inline. */
  private int readOptions(List<Token> arguments) {
    int at = 0;
    for (boolean ended = false; !ended && at < arguments.size() - 2; at++) {
      String option = arguments.get(at).literal();
      if (option != null && mode.isEmpty() && MODES.contains(option)) {
        mode = option;
      } else if ("-nocase".equals(option)) {
        ignoreCase = true;
      } else if ("--".equals(option)) {
        ended = true;
      } else {
        return -1;
      }
    }
    return arguments.size() < 2 || (ignoreCase && !mode.equals("-regexp")) ? -1 : at;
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
      if (mode.equals("-regexp")) {
        code.emit(Op.REGEXP).when(ignoreCase);
      } else {
        code.apply(Primitive.MATCHES, 2);
      }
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
    ElementCursor cursor = new ElementCursor(compiler.source, text.start(), text.end());
    for (int i = 0; i < elements.size(); i += 2) {
      String body = elements.get(i + 1);
      cursor.advanceOver(elements.get(i));
      cursor.advanceOver(body);
      if (!body.equals(compiler.source.substring(cursor.start(), cursor.end()))) {
        return false;
      }
      arms.add(
          new Arm(elements.get(i), cursor.start(), cursor.end(), body.equals("-"), new Label()));
    }
    return true;
  }

  private boolean readArmsFromWords(List<Token> words) {
    if (words.size() % 2 != 0) {
      return false;
    }
    for (int i = 0; i < words.size(); i += 2) {
      String pattern = words.get(i).literal();
      Token body = words.get(i + 1);
      if (pattern == null || body.kind() != Token.Kind.SIMPLE_WORD) {
        return false;
      }
      Token text = body.children().get(0);
      arms.add(new Arm(pattern, text.start(), text.end(), text.text().equals("-"), new Label()));
    }
    return true;
  }
}
