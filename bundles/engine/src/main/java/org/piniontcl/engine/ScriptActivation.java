package org.piniontcl.engine;

import org.piniontcl.api.Value;

/** An activation that runs commands, and can tell {@code info frame} where it is. */
abstract class ScriptActivation extends Activation {
  final Interpreter interp;
  final CallFrame frame;
  final Value script;

  ScriptActivation(Interpreter interp, CallFrame frame, Value script) {
    this.interp = interp;
    this.frame = frame;
    this.script = script;
  }

  /** The source of the command under way. */
  abstract String commandText();

  /** Where in the script the command under way starts. */
  abstract int commandOffset();

  /** Where the value is written out as a constant word of the command under way, or -1. */
  abstract int offsetOfWord(Value word);
}
