package org.piniontcl.commands.io.event;

import org.piniontcl.api.TclException;

/** What a timer or an idle callback does. */
@FunctionalInterface
public interface Action {
  /** Throws only what must end the wait, such as {@code exit}. */
  void run() throws TclException;
}
