package org.piniontcl.engine;

import java.util.List;
import org.piniontcl.api.Value;

/** An activation that runs commands, and can tell {@code info frame} where it is. */
abstract class ScriptActivation extends Activation {
  final Interpreter interp;

  ScriptActivation(Interpreter interp, CallFrame frame) {
    super(frame);
    this.interp = interp;
  }

  abstract Value script();

  /** The source of the command under way. */
  abstract String commandText();

  /** Where in the script the command under way starts. */
  abstract int commandOffset();

  /** The words of the command under way that are written out in the script. */
  abstract List<ConstantWord> constantWords();

  /** A word's value, and where its text starts in the script. */
  record ConstantWord(Value value, int offset) {}

  /** Whether it runs its frame's procedure. */
  final boolean isBody() {
    return frame.procedure != null && frame.procedure.body() == script();
  }
}
