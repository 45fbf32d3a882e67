package org.piniontcl.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.CommandSpan;
import org.piniontcl.compiler.bytecode.Disassembler;
import org.piniontcl.engine.bytecode.BytecodeEvaluator;
import org.piniontcl.engine.call.Proc;
import org.piniontcl.engine.direct.DirectScript;
import org.piniontcl.engine.error.Location;
import org.piniontcl.engine.error.Locator;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.tiering.CompilableProcedure;
import org.piniontcl.engine.trampoline.Activation;
import org.piniontcl.engine.trampoline.ScriptActivation;
import org.piniontcl.spi.interp.CallSampler;
import org.piniontcl.spi.interp.Introspection;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;

/** Answers {@code info}'s questions about evaluations, by looking at the trampoline. */
final class Inspector implements Introspection {
  private final BytecodeEvaluator evaluator;
  private final Locator locator;
  private Value scriptFile = Value.empty();

  Inspector(BytecodeEvaluator evaluator, Locator locator) {
    this.evaluator = evaluator;
    this.locator = locator;
  }

  @Override
  public long commandCount() {
    return evaluator.dispatcher.commandCount;
  }

  @Override
  public CallSampler openSampler() {
    return new ActivationSampler(evaluator.trampoline, locator, evaluator.frameless);
  }

  @Override
  public Value errorStack() {
    return evaluator.errors.errorStack();
  }

  @Override
  public int evaluationDepth() {
    return evaluations().size();
  }

  /** The scripts under way, innermost first. Brackets stand in for the script around them. */
  private List<ScriptActivation> evaluations() {
    List<ScriptActivation> scripts = new ArrayList<>();
    Value substituting = null;
    for (Activation at = evaluator.trampoline.now.top; at != null; at = at.caller) {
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
    Location location = locator.locationOf(script);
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
    NamespaceCommand command = frame.procedure instanceof Proc procedure ? procedure.entry : null;
    if (frame.context != null) {
      frame.context.describeFrame(entries);
    } else if (command != null && !command.isDeleted()) {
      entries.put("proc", Value.of(command.qualifiedName()));
    }
    CallFrame current = evaluator.trampoline.frame();
    for (CallFrame visible = current; visible != null; visible = visible.caller) {
      if (visible == frame) {
        entries.put("level", Value.of(current.level - frame.level));
      }
    }
    return Value.dict(entries);
  }

  private CallFrame newestFrameOf(ScriptActivation script) {
    for (Activation at = script; at != null; at = at.caller) {
      CallFrame entered = at.enteredFrame();
      if (entered != null) {
        return entered;
      }
    }
    return evaluator.globalFrame;
  }

  @Override
  public boolean debugsFrames() {
    return locator.debugsFrames;
  }

  @Override
  public void startDebuggingFrames() {
    locator.debugsFrames = true;
  }

  @Override
  public String disassemble(Value script) {
    return Disassembler.list(evaluator.programs.ofScript(script).bytecode);
  }

  @Override
  public String disassemble(Procedure procedure, Namespace namespace) {
    // A built-in such as unknown only shows itself as a procedure.
    return procedure instanceof CompilableProcedure real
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
