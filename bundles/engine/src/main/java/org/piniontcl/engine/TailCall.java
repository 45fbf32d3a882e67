package org.piniontcl.engine;

import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.WordArray;

/** A call in a procedure's place. It stays on the trampoline only to name itself in an error. */
final class TailCall extends Activation {
  private final Interpreter interp;
  private final NamespaceNode lookup;
  private final WordArray words;
  private final int nesting;

  TailCall(NamespaceNode lookup, WordArray words) {
    super(lookup.interp.trampoline.frame());
    this.interp = lookup.interp;
    this.lookup = lookup;
    this.words = words;
    this.nesting = interp.trampoline.nesting;
  }

  @Override
  Step begin() throws TclException {
    // Each call of a chain replaces the one before, so that the chain takes no room.
    if (caller instanceof TailCall earlier && earlier.nesting == nesting) {
      caller = earlier.caller;
    }
    return interp.dispatcher.call(lookup, words);
  }

  @Override
  Step resume(Outcome outcome) {
    interp.trampoline.pop();
    interp.errors.logCall(outcome, words);
    return outcome;
  }
}
