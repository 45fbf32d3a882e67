package org.piniontcl.repl;

import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;

/**
 * A terminal on which a person edits lines. What was printed on the cursor's line is the prompt.
 */
public interface Screen extends AutoCloseable {
  /** The session variable in which Gogo's shells keep their JLine terminal. */
  String GOGO_VARIABLE = ".terminal";

  /** The process's own terminal, unless it has none that can edit, or JLine is absent. */
  static @Nullable Screen ofProcess() {
    return hasJLine() ? JLineScreen.openSystem() : null;
  }

  /** A screen on someone else's JLine terminal, or null if the object is no such thing. */
  static @Nullable Screen of(@Nullable Object terminal) {
    return terminal != null && hasJLine() ? JLineScreen.borrow(terminal) : null;
  }

  private static boolean hasJLine() {
    try {
      Class.forName("org.jline.terminal.Terminal", false, Screen.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** To be told of all that others write to the terminal. */
  void noteOutput(byte[] bytes, int offset, int length);

  /** A complete Tcl command: empty after Ctrl-C, and null at the end of input. */
  @Nullable String readCommand(Interp interp);

  /**
   * A line of plain text, or null at the end of input.
   *
   * @throws InterruptedIOException on Ctrl-C, or if the thread is interrupted
   */
  @Nullable String readLine() throws InterruptedIOException;

  /**
   * Sets what Ctrl-C does while no line is being read.
   *
   * @return what puts the former action back
   */
  Runnable onInterrupt(Runnable action);

  /** Does what Ctrl-C does while no line is being read. */
  void interrupt();

  /** The JLine terminal. */
  Object terminal();

  /** Closes the terminal. One that belongs to someone else is just dropped instead. */
  @Override
  void close();
}
