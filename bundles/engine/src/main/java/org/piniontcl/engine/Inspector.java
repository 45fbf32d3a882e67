package org.piniontcl.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Introspection;
import org.piniontcl.api.internal.Namespace;
import org.piniontcl.api.internal.Procedure;
import org.piniontcl.compiler.CommandSpan;
import org.piniontcl.compiler.Disassembler;

/** Answers {@code info}'s questions about evaluations, by looking at the trampoline. */
final class Inspector implements Introspection {
  private final Interpreter interp;
  private Value scriptFile = Value.empty();

  Inspector(Interpreter interp) {
    this.interp = interp;
  }

  @Override
  public long commandCount() {
    return interp.dispatcher.commandCount;
  }

  @Override
  public Value errorStack() {
    return interp.errors.errorStack();
  }

  @Override
  public int evaluationDepth() {
    return evaluations().size();
  }

  /** The scripts under way, innermost first. */
  private List<ScriptActivation> evaluations() {
    List<ScriptActivation> scripts = new ArrayList<>();
    for (Activation at = interp.trampoline.top; at != null; at = at.caller) {
      if (at instanceof ScriptActivation script) {
        scripts.add(script);
      }
    }
    return scripts;
  }

  @Override
  public Value describeEvaluation(int level) {
    List<ScriptActivation> scripts = evaluations();
    ScriptActivation script = scripts.get(scripts.size() - level);
    CallFrame frame = script.frame;
    Location location = locationOf(script);
    Map<String, Value> entries = new LinkedHashMap<>();
    int offset = script.commandOffset();
    if (location == null) {
      entries.put("type", Value.of(isBody(script) ? "proc" : "eval"));
      entries.put("line", Value.of(CommandSpan.lineAt(script.script.toString(), offset)));
    } else {
      entries.put("type", Value.of("source"));
      entries.put("line", Value.of(location.lineAt(offset)));
      entries.put("file", Value.of(location.file()));
    }
    entries.put("cmd", Value.of(script.commandText()));
    Entry command = frame.procedure == null ? null : frame.procedure.entry;
    if (frame.context != null) {
      frame.context.describeFrame(entries);
    } else if (command != null && !command.isDeleted()) {
      entries.put("proc", Value.of(command.qualifiedName()));
    }
    CallFrame current = interp.trampoline.frame;
    for (CallFrame visible = current; visible != null; visible = visible.caller) {
      if (visible == frame) {
        entries.put("level", Value.of(current.level - frame.level));
      }
    }
    return Value.dict(entries);
  }

  /** Where a value stands in a file, if it is a constant word of the command that is running. */
  @Nullable Location locate(Value word) {
    return locate(word, interp.trampoline.top);
  }

  private static @Nullable Location locate(Value word, @Nullable Activation innermost) {
    Activation at = innermost;
    while (at != null && !(at instanceof ScriptActivation)) {
      if (at instanceof SourceFile file && file.script == word) {
        return file.location;
      }
      at = at.caller;
    }
    if (!(at instanceof ScriptActivation script)) {
      return null;
    }
    int offset = script.offsetOfWord(word);
    Location enclosing = offset < 0 ? null : locationOf(script);
    return enclosing == null ? null : enclosing.ofWord(offset, word.toString());
  }

  private static @Nullable Location locationOf(ScriptActivation script) {
    if (isBody(script)) {
      return Objects.requireNonNull(script.frame.procedure).location;
    }
    // The direct evaluator runs each pair of brackets as a script of its own, with the same text.
    Activation outer = script.caller;
    while (outer instanceof Substitution
        || (outer instanceof DirectScript direct && direct.script == script.script)) {
      outer = outer.caller;
    }
    return locate(script.script, outer);
  }

  private static boolean isBody(ScriptActivation script) {
    return script.frame.procedure != null && script.frame.procedure.body() == script.script;
  }

  @Override
  public String disassemble(Value script) {
    return Disassembler.list(Program.ofScript(interp, script).bytecode);
  }

  @Override
  public String disassemble(Procedure procedure, Namespace namespace) {
    return Disassembler.list(((Proc) procedure).program((NamespaceNode) namespace).bytecode);
  }

  @Override
  public Value scriptFile() {
    return scriptFile;
  }

  @Override
  public void setScriptFile(Value name) {
    scriptFile = name;
  }
}
