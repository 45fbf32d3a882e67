package org.piniontcl.spi.text;

import org.piniontcl.api.TclException;

/** What long work asks, now and then, whether it may go on. */
public interface Stoppable {
  /** Runs posted work; throws if the evaluation is cancelled, interrupted or over a limit. */
  void safePoint() throws TclException;
}
