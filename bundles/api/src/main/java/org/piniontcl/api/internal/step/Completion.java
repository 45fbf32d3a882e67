package org.piniontcl.api.internal.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.parser.SyntaxException;

/**
 * An outcome that is more than a value: an error, {@code return}, {@code break}, {@code continue}
 * or another code, with its return options. An error's stack grows as it travels, so a completion
 * belongs to one evaluation.
 */
public final class Completion extends Outcome {
  private static final int QUOTED_COMMAND_LIMIT = 150;

  private final Value value;
  private final int finalCode;
  private int level;
  private final Map<String, Value> options;

  private @Nullable Value errorCode;
  private @Nullable StringBuilder errorInfo;
  private @Nullable List<Value> errorStack;

  /** 0 until a command is logged, unless the script gave a line. */
  private int errorLine;

  private boolean logged;
  private @Nullable String file;
  private int fileLine;
  private @Nullable Integer exitStatus;

  /** Takes options that have been checked, less {@code -code} and {@code -level}. */
  public Completion(int finalCode, int level, Value value, Map<String, Value> options) {
    this.finalCode = finalCode;
    this.level = level;
    this.value = value;
    this.options = options;
  }

  /** The outcome of {@code return -level 0 -code code value}. */
  public static Completion withCode(int code, Value value) {
    return code == RETURN ? returning(value) : new Completion(code, 0, value, Map.of());
  }

  /** The outcome of {@code return value}. */
  public static Completion returning(Value value) {
    return new Completion(OK, 1, value, Map.of());
  }

  public static Completion error(Value message, Value errorCode) {
    Completion error = withCode(ERROR, message);
    error.errorCode = errorCode;
    return error;
  }

  public static Completion error(Value message, String... errorCode) {
    Completion error = withCode(ERROR, message);
    if (errorCode.length > 0) {
      Value[] words = new Value[errorCode.length];
      for (int i = 0; i < words.length; i++) {
        words[i] = Value.of(errorCode[i]);
      }
      error.errorCode = ListValue.wrap(words);
    }
    return error;
  }

  /** The Tcl error for a syntax error. */
  public static Completion error(SyntaxException syntax) {
    Completion error =
        error(Value.of(syntax.getMessage() + ""), syntax.errorCode().toArray(new String[0]));
    String context = syntax.context();
    if (context != null) {
      error.addContext(context);
    }
    return error;
  }

  public static Completion of(TclException exception) {
    return (Completion) exception.outcome();
  }

  /** This completion as something to throw. It must not be a success. */
  public TclException toException() {
    try {
      orThrow();
    } catch (TclException exception) {
      return exception;
    }
    throw new IllegalStateException("a success is no exception");
  }

  @Override
  public int code() {
    return level > 0 ? RETURN : finalCode;
  }

  @Override
  public Value value() {
    return value;
  }

  /** What a {@code return} becomes as it leaves a procedure or a sourced file. */
  public Outcome leaveLevel() {
    level--;
    if (level > 0) {
      return this;
    }
    logged = false;
    return finalCode == OK && options.isEmpty() ? value : this;
  }

  /** The same message, stack and options under another message, as when a trace fails a read. */
  public Completion withMessage(String message, String... code) {
    Completion error = error(Value.of(message), code);
    error.errorInfo = errorInfo;
    error.errorStack = errorStack;
    error.exitStatus = exitStatus;
    return error;
  }

  public Value errorCode() {
    return errorCode == null ? Value.of("NONE") : errorCode;
  }

  public void setErrorCode(Value code) {
    errorCode = code;
  }

  public String errorInfo() {
    return errorInfo == null ? value.toString() : errorInfo.toString();
  }

  /** Starts the stack with this text, which already tells of the command that is failing. */
  public void setErrorInfo(String text) {
    errorInfo = new StringBuilder(text);
    logged = true;
  }

  /** Adds text to the stack as it is. */
  public void appendErrorInfo(String text) {
    stack().append(text);
  }

  /** Adds an indented line to the stack. */
  public void addContext(String line) {
    stack().append("\n    ").append(line);
  }

  /** Keeps the next command that the error leaves out of the stack, as when it is raised again. */
  public void omitCommand() {
    logged = true;
  }

  /** Makes the next command that the error leaves appear in the stack, whatever was said before. */
  public void expectCommand() {
    logged = false;
  }

  /**
   * Adds the command that the error is leaving to the stack, unless it is there already.
   *
   * @return whether it was added
   */
  public boolean logCommand(String command, int line) {
    if (logged) {
      logged = false;
      return false;
    }
    errorLine = line;
    String how = errorInfo == null ? "while executing" : "invoked from within";
    stack().append("\n    ").append(how).append("\n\"");
    stack().append(Strings.abbreviate(command, QUOTED_COMMAND_LIMIT)).append('"');
    return true;
  }

  private StringBuilder stack() {
    if (errorInfo == null) {
      errorInfo = new StringBuilder(value.toString());
    }
    return errorInfo;
  }

  /** The line of the failed command, in the script that the error left last. */
  public int errorLine() {
    return errorLine == 0 ? 1 : errorLine;
  }

  public boolean hasErrorLine() {
    return errorLine != 0;
  }

  public void setErrorLine(int line) {
    errorLine = line;
  }

  public boolean hasErrorStack() {
    return errorStack != null;
  }

  /** The list of {@code info errorstack}. */
  public Value errorStack() {
    return errorStack == null ? Value.empty() : Value.list(errorStack);
  }

  public void setErrorStack(List<Value> entries) {
    errorStack = new ArrayList<>(entries);
  }

  public void addToErrorStack(Value kind, Value detail) {
    if (errorStack == null) {
      errorStack = new ArrayList<>();
    }
    errorStack.add(kind);
    errorStack.add(detail);
  }

  /** Notes that the error is leaving a script file. The first one is kept. */
  public void leaveFile(String name) {
    if (file == null) {
      file = name;
      fileLine = errorLine();
    }
  }

  public @Nullable String file() {
    return file;
  }

  /** The line in {@link #file} if there is one, else {@link #errorLine}. */
  public int line() {
    return file == null ? errorLine() : fileLine;
  }

  public OptionalInt exitStatus() {
    return exitStatus == null ? OptionalInt.empty() : OptionalInt.of(exitStatus);
  }

  public void setExitStatus(int status) {
    exitStatus = status;
  }

  /** The return options dictionary of any outcome. */
  public static Value optionsOf(Outcome outcome) {
    Completion completion = outcome instanceof Completion c ? c : withCode(OK, outcome.value());
    return Value.dict(completion.allOptions());
  }

  private Map<String, Value> allOptions() {
    Map<String, Value> all = new LinkedHashMap<>(options);
    all.put("-code", Value.of(finalCode));
    all.put("-level", Value.of(level));
    if (code() == ERROR) {
      all.put("-errorstack", errorStack());
    }
    if (finalCode == ERROR) {
      all.put("-errorcode", errorCode());
    }
    if (code() == ERROR || errorInfo != null) {
      all.put("-errorinfo", Value.of(errorInfo()));
      all.put("-errorline", Value.of(errorLine()));
    }
    return all;
  }

  /**
   * An outcome that {@code try} lets go on. The stack of an error does not tell of the {@code try}.
   */
  public static Outcome passOn(Outcome outcome) {
    if (outcome.code() == ERROR && outcome instanceof Completion error) {
      error.omitCommand();
    }
    return outcome;
  }

  /** The outcome of a handler or cleanup script. An error tells of the one that it replaces. */
  public static Outcome superseding(Outcome later, Outcome earlier) {
    return later.code() == ERROR && later instanceof Completion error
        ? error.withOption("-during", earlier.options())
        : later;
  }

  /** The same error with one more return option, such as {@code -during}. */
  public Completion withOption(String name, Value option) {
    Map<String, Value> more = new LinkedHashMap<>(options);
    more.put(name, option);
    Completion copy = new Completion(finalCode, level, value, more);
    copy.errorCode = errorCode;
    copy.errorInfo = errorInfo;
    copy.errorStack = errorStack;
    copy.errorLine = errorLine;
    copy.logged = logged;
    copy.file = file;
    copy.fileLine = fileLine;
    copy.exitStatus = exitStatus;
    return copy;
  }
}
