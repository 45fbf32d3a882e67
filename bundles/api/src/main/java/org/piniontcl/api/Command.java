package org.piniontcl.api;

/**
 * A Tcl command.
 *
 * <p>Registered as an OSGi service with the {@link #NAME} property, it appears in every
 * interpreter, running ones too, and goes when it is unregistered. A call under way at that moment
 * finishes. Interpreters on different threads may call one service at once.
 */
@FunctionalInterface
public interface Command {
  /** Service property: the command's name, or several. A name may be qualified. */
  String NAME = "tcl.command";

  /** Service property: when true, safe interpreters have the command too. */
  String SAFE = "tcl.command.safe";

  /**
   * Runs the command.
   *
   * @param words the command's name, then its arguments
   * @return a {@link Value} as the result, or further work for the interpreter
   */
  Step invoke(Interp interp, Words words) throws TclException;
}
