package org.piniontcl.api;

/**
 * Takes what an {@link Extension} adds to one interpreter, and removes it when that one leaves. An
 * extension may keep it, to create commands and handles while scripts run.
 */
public interface Installer {
  Interp interp();

  /** Offers a command. The name is relative to the global namespace. */
  void command(String name, Command command);

  /** Offers a command for each {@link TclCommand} method of the object. */
  void commands(Object annotated);

  /** Offers a package, whose contents are installed when a script first requires it. */
  void providePackage(String name, String version, Extension contents);

  /** Runs the action when the extension leaves or the interpreter closes, whichever is first. */
  void onRemove(Runnable action);

  /**
   * Creates a command that stands for an object, whose {@link TclCommand} methods are its
   * subcommands. Deleting the command closes the object if it is {@link AutoCloseable}; so does
   * closing the interpreter, or the extension's leaving. A failure to close goes to the log.
   *
   * <p>A subcommand that takes {@link Words} gets its own name as the first of them.
   *
   * @param name relative to the current namespace
   * @throws IllegalArgumentException if the object has no such method, or an unsound one
   * @throws IllegalStateException if the interpreter is closed
   * @since 1.1
   */
  CommandToken createHandle(String name, Object annotated);

  /**
   * As {@link Interp#createCommand(String, Command, Runnable)}, for a command that is deleted when
   * the extension leaves. If it has left already, the command is deleted at once.
   *
   * @since 1.1
   */
  CommandToken createCommand(String name, Command command, Runnable onDelete);

  /**
   * Offers a function for {@code expr}: the command {@code tcl::mathfunc::NAME}.
   *
   * @since 1.1
   */
  void mathFunction(String name, Command function);

  /**
   * Makes top-level interpreters of the same host. Each has the same extensions, hot-installed ones
   * too, and the same configured limits, but runs no start-up script. It has its own lock, so
   * another thread can run it. It is closed when this extension leaves the host.
   *
   * <p>{@link InterpFactory#create()} gives it this interpreter's standard streams, and copies of
   * its environment and working directory. An interpreter and its children have equal factories.
   * Any thread may use one.
   *
   * @since 1.1
   */
  InterpFactory factory();
}
