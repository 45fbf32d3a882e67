package org.piniontcl.thread.model;

import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;

/** Work that one thread sends to another. */
public interface Message {
  /** Gives the work, which the receiver runs at global level in its main interpreter. */
  Step start(Interp interp) throws TclException;

  /** Hears how the work ended, on the receiver's thread. */
  void finished(Outcome outcome);

  /** Hears, on any thread, that the receiver ended first. */
  void dropped();
}
