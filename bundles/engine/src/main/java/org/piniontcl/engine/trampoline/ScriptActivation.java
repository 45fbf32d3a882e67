package org.piniontcl.engine.trampoline;

import java.util.List;
import org.piniontcl.api.Value;
import org.piniontcl.engine.frame.CallFrame;

/** An activation that runs commands, and can tell {@code info frame} where it is. */
public abstract class ScriptActivation extends Activation {

  public ScriptActivation(CallFrame frame) {
    super(frame);
  }

  public abstract Value script();

  /** The source of the command under way. */
  public abstract String commandText();

  /** Where in the script the command under way starts. */
  public abstract int commandOffset();

  /** The words of the command under way that are written out in the script. */
  public abstract List<ConstantWord> constantWords();

  /** A word's value, and where its text starts in the script. */
  public record ConstantWord(Value value, int offset) {}

  /** Whether it runs its frame's procedure. */
  public final boolean isBody() {
    return frame.procedure != null && frame.procedure.body() == script();
  }
}
