package org.piniontcl.spi.catalog;

import org.piniontcl.api.TclException;
import org.piniontcl.spi.scope.Namespace;

/**
 * Bridges the time between an extension's leaving and the arrival of its replacement: a {@linkplain
 * org.piniontcl.spi.interp.InterpInternals#service service} that a host may provide.
 */
public interface CommandGrace {
  /** Runs the removal of an extension, and takes note of the commands that go with it. */
  void noteDepartures(Runnable removal);

  /** Waits for a command that was not found, if it has just left, and tells whether it is back. */
  boolean awaitReturn(Namespace lookup, String name) throws TclException;
}
