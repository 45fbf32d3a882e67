package org.piniontcl.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private boolean debugsFrames;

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

  /** The scripts under way, innermost first. Brackets stand in for the script around them. */
  private List<ScriptActivation> evaluations() {
    List<ScriptActivation> scripts = new ArrayList<>();
    Value substituting = null;
    for (Activation at = interp.trampoline.now.top; at != null; at = at.caller) {
      if (at instanceof ScriptActivation script) {
        if (script.script() != substituting) {
          scripts.add(script);
        }
        substituting =
            script instanceof DirectScript direct && direct.isInBrackets() ? script.script() : null;
      }
    }
    return scripts;
  }

  @Override
  public Value describeEvaluation(int level) {
    List<ScriptActivation> scripts = evaluations();
    ScriptActivation script = scripts.get(scripts.size() - level);
    CallFrame frame = newestFrameOf(script);
    Location location = Locator.locationOf(script);
    Map<String, Value> entries = new LinkedHashMap<>();
    int offset = script.commandOffset();
    if (location == null) {
      entries.put("type", Value.of(script.isBody() ? "proc" : "eval"));
      entries.put("line", Value.of(CommandSpan.lineAt(script.script().toString(), offset)));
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
    CallFrame current = interp.trampoline.frame();
    for (CallFrame visible = current; visible != null; visible = visible.caller) {
      if (visible == frame) {
        entries.put("level", Value.of(current.level - frame.level));
      }
    }
    return Value.dict(entries);
  }

  private static CallFrame newestFrameOf(ScriptActivation script) {
    for (Activation at = script; at != null; at = at.caller) {
      CallFrame entered = at.enteredFrame();
      if (entered != null) {
        return entered;
      }
    }
    return script.interp.globalFrame;
  }

  /** Where a value stands in a file, if it is a constant word of the command that is running. */
  @Nullable Location locate(Value word) {
    return new Locator(interp, word).from(interp.trampoline.now.top);
  }

  @Override
  public boolean debugsFrames() {
    return debugsFrames;
  }

  @Override
  public void startDebuggingFrames() {
    debugsFrames = true;
  }

  @Override
  public String disassemble(Value script) {
    return Disassembler.list(Program.ofScript(interp, script).bytecode);
  }

  @Override
  public String disassemble(Procedure procedure, Namespace namespace) {
    // A built-in such as unknown only shows itself as a procedure.
    return procedure instanceof Proc real
        ? Disassembler.list(real.program((NamespaceNode) namespace).bytecode)
        : disassemble(procedure.body());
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
