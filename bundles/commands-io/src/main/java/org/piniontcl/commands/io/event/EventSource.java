package org.piniontcl.commands.io.event;

import org.piniontcl.api.TclException;

/** Something that the event loop asks each time round, such as a channel that has a handler. */
public interface EventSource {
  /** Whether there is an event. What makes this true from another thread must wake the loop. */
  boolean isReady();

  /** Handles the event. It throws only what must end the wait, such as {@code exit}. */
  void dispatch() throws TclException;
}
