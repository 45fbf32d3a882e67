package org.piniontcl.engine.direct;

import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.engine.error.Location;
import org.piniontcl.engine.error.ScriptOrigin;
import org.piniontcl.engine.trampoline.Activation;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.spi.interp.Introspection;

/** The evaluation of a script file. */
public final class SourceFile extends Activation implements ScriptOrigin {
  private static final int QUOTED_NAME_LIMIT = 150;

  private final Value script;
  private final Location location;
  private final Trampoline trampoline;
  private final Introspection introspection;
  private final Value name;
  private final Step evaluation;
  private final Value previousName;

  /** The evaluation is that of the script, which is the file's text. */
  public SourceFile(Trampoline trampoline, Value name, String path, Value script, Step evaluation) {
    super(trampoline.frame());
    this.trampoline = trampoline;
    this.introspection = trampoline.interp.introspection();
    this.name = name;
    this.script = script;
    this.location = Location.ofFile(path, script.toString());
    this.evaluation = evaluation;
    this.previousName = introspection.scriptFile();
  }

  @Override
  public Value body() {
    return script;
  }

  @Override
  public Location location() {
    return location;
  }

  @Override
  public Step begin() {
    introspection.setScriptFile(name);
    return evaluation;
  }

  @Override
  public Step resume(Outcome outcome) {
    trampoline.pop();
    introspection.setScriptFile(previousName);
    if (outcome.code() == Outcome.RETURN) {
      return ((Completion) outcome).leaveLevel();
    }
    if (outcome.code() == Outcome.ERROR) {
      ((Completion) outcome).leaveFile(name.toString());
    }
    return outcome.within(
        "file \"" + Strings.abbreviate(name.toString(), QUOTED_NAME_LIMIT) + "\"");
  }
}
