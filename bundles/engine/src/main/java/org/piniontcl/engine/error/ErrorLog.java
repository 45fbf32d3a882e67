package org.piniontcl.engine.error;

import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.access.StopRequest;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.engine.variable.Var;

/** Builds the stacks of errors as they travel, and keeps the last one for scripts to see. */
public final class ErrorLog {
  private static final Value INNER = Value.of("INNER");
  private static final Value CALL = Value.of("CALL");
  private static final Value UP = Value.of("UP");

  private final Trampoline trampoline;
  private final SafePoints safePoints;
  private final CallFrame globalFrame;
  private Value errorStack = Value.empty();

  private int lastLine = 1;

  public ErrorLog(Trampoline trampoline, SafePoints safePoints, CallFrame globalFrame) {
    this.trampoline = trampoline;
    this.safePoints = safePoints;
    this.globalFrame = globalFrame;
  }

  /** Notes that an error is leaving a command. */
  public void logCommand(Completion error, String command, int line) {
    if (error.hasErrorStack() && StopRequest.isOutOfMemory(error)) {
      // The stack would keep the arguments of every call, which may be what filled the heap.
      return;
    }
    if (!error.logCommand(command, line)) {
      // An error that is raised again with its old stack still points at its first line.
      if (!error.hasErrorLine()) {
        error.setErrorLine(lastLine);
      }
      return;
    }
    lastLine = line;
    Var errorInfo = globalFrame.namespace.variables.find("errorInfo", false);
    if (errorInfo != null && errorInfo.has(Var.TRACED)) {
      // Debuggers watch the variable in order to stop where the error is.
      setGlobal("::errorInfo", Value.of(error.errorInfo()));
    }
    if (!error.hasErrorStack()) {
      error.addToErrorStack(INNER, Value.of(command));
    }

    CallFrame inScope = trampoline.frame();
    if (inScope.levelsUp > 0) {
      error.addToErrorStack(UP, Value.of(inScope.levelsUp));
    } else if (inScope.level > 0) {
      error.addToErrorStack(CALL, ListValue.wrap(inScope.words.array()));
    }
  }

  /** Notes that an outcome, which may be an error, is leaving a call that no script spells. */
  public void logCall(Outcome outcome, WordArray words) {
    if (outcome.code() == Outcome.ERROR) {
      logCommand((Completion) outcome, ListValue.wrap(words.array()).toString(), 1);
    }
  }

  /** Sets the variables that tell of the last error. */
  public void record(Outcome outcome) {
    if (outcome.code() == Outcome.ERROR && outcome instanceof Completion error) {
      errorStack = error.errorStack();
      setGlobal("::errorInfo", Value.of(error.errorInfo()));
      setGlobal("::errorCode", error.errorCode());
    } else if (outcome instanceof Completion returning && returning.hasErrorStack()) {
      errorStack = returning.errorStack();
    }
  }

  private void setGlobal(String name, Value value) {
    try {
      globalFrame.variable(name).set(value);
    } catch (TclException unwritable) {
      // The script has made it an array, or guards it with a trace. The error itself stands.
    }
  }

  public Value errorStack() {
    return errorStack;
  }

  /** Records an outcome that a script catches, unless it may not be caught. */
  public boolean caught(Outcome outcome) {
    if (outcome.isOk()) {
      return true;
    }
    if (!safePoints.allowsCatching()) {
      return false;
    }
    record(outcome);
    return true;
  }

  /** What an outcome becomes when no procedure or loop is left to take it. */
  public static Outcome atTopLevel(Outcome outcome) {
    Outcome left = outcome.code() == Outcome.RETURN ? ((Completion) outcome).leaveLevel() : outcome;
    int code = left.code();
    if (code == Outcome.OK || code == Outcome.ERROR) {
      return code == Outcome.OK ? left.value() : left;
    }
    boolean isLoopCode = code == Outcome.BREAK || code == Outcome.CONTINUE;
    String message = isLoopCode ? outsideLoop(code) : "command returned bad code: " + code;
    return Completion.error(
        Value.of(message), "TCL", "UNEXPECTED_RESULT_CODE", Integer.toString(code));
  }

  public static String outsideLoop(int code) {
    return "invoked \"" + (code == Outcome.BREAK ? "break" : "continue") + "\" outside of a loop";
  }
}
