package org.piniontcl.api;

import org.piniontcl.api.internal.step.Completion;

/** How a script or command ended: a completion code and a result. A {@link Value} is a success. */
public abstract class Outcome extends Step {
  public static final int OK = 0;
  public static final int ERROR = 1;
  public static final int RETURN = 2;
  public static final int BREAK = 3;
  public static final int CONTINUE = 4;

  /** For Pinion's own subclasses: an interpreter runs no others. */
  protected Outcome() {}

  /** The outcome of {@code return -level 0 -code code result}. */
  public static Outcome of(int code, Value result) {
    return code == OK ? result : Completion.withCode(code, result);
  }

  /** One of the constants here, or any number that a script chose. */
  public abstract int code();

  /** The result, or an error's message. */
  public abstract Value value();

  public final boolean isOk() {
    return code() == OK;
  }

  /** The return options dictionary, as {@code catch} gives it. */
  public final Value options() {
    return Completion.optionsOf(this);
  }

  /** The result of a success. Anything else is thrown, and keeps its code when rethrown. */
  public final Value orThrow() throws TclException {
    if (isOk()) {
      return value();
    }
    throw new TclException((Completion) this);
  }

  /**
   * Adds a line such as {@code ("repeat" body line 3)} to an error's Tcl stack. Other outcomes stay
   * as they are.
   *
   * @param script what the script that failed is to the command: {@code "repeat" body}
   * @return this outcome
   */
  public final Outcome within(String script) {
    if (code() == ERROR && this instanceof Completion error) {
      error.addContext("(" + script + " line " + error.errorLine() + ")");
    }
    return this;
  }
}
