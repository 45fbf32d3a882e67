package org.piniontcl.spi.scope;

import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Words;

/** Watches a command's name or its calls. A trace does not run again while it is running. */
public interface CommandTrace {
  /** What happens to a command. The steps are the commands called while it runs. */
  enum Event {
    RENAME,
    DELETE,
    ENTER,
    LEAVE,
    ENTER_STEP,
    LEAVE_STEP
  }

  boolean watches(Event event);

  /** For RENAME and DELETE, with full names; the new one is empty for DELETE. */
  default void renamed(Interp interp, String oldName, String newName, Event event) {}

  /** For ENTER and ENTER_STEP. An error stops the call. */
  default void entering(Interp interp, Words words, Event event) throws TclException {}

  /** For LEAVE and LEAVE_STEP. An error replaces the outcome. */
  default void left(Interp interp, Words words, Outcome outcome, Event event) throws TclException {}
}
