package org.piniontcl.engine.call;

import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.trampoline.Activation;

/** A call in a procedure's place. It stays on the trampoline only to name itself in an error. */
final class TailCall extends Activation {
  private final Dispatcher dispatcher;
  private final NamespaceNode lookup;
  private final WordArray words;
  private final int nesting;

  TailCall(Dispatcher dispatcher, NamespaceNode lookup, WordArray words) {
    super(dispatcher.trampoline.frame());
    this.dispatcher = dispatcher;
    this.lookup = lookup;
    this.words = words;
    this.nesting = dispatcher.trampoline.nesting;
  }

  @Override
  public Step begin() throws TclException {
    // Each call of a chain replaces the one before, so that the chain takes no room.
    if (caller instanceof TailCall earlier && earlier.nesting == nesting) {
      caller = earlier.caller;
    }
    return dispatcher.call(lookup, words);
  }

  @Override
  public Step resume(Outcome outcome) {
    dispatcher.trampoline.pop();
    dispatcher.errors.logCall(outcome, words);
    return outcome;
  }
}
