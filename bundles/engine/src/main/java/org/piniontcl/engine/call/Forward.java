package org.piniontcl.engine.call;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.trampoline.JavaFailures;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;

/** A call that an ensemble, an alias or the like passes on. It takes no activation of its own. */
public final class Forward extends Task {
  private final Dispatcher dispatcher;
  private final NamespaceNode lookup;
  private final @Nullable NamespaceCommand command;
  private final WordArray words;

  /** Without a command, the first word is looked up in the namespace. */
  public Forward(
      Dispatcher dispatcher,
      NamespaceNode lookup,
      @Nullable NamespaceCommand command,
      WordArray words) {
    this.dispatcher = dispatcher;
    this.lookup = lookup;
    this.command = command;
    this.words = words;
  }

  @Override
  public Step start(InterpInternals internals) throws TclException {
    if (words.rewrites() > dispatcher.trampoline.recursionLimit) {
      throw JavaFailures.tooDeep();
    }
    return command == null ? dispatcher.call(lookup, words) : dispatcher.call(command, words);
  }
}
