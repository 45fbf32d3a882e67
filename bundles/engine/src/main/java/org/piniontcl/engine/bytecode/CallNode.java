package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.call.CallSite;

/** A call of a command. */
final class CallNode extends Expression {
  private final Expression[] words;
  private final CallSite site;

  CallNode(Place place, Expression[] words, CallSite site) {
    super(place);
    this.words = words;
    this.site = site;
  }

  @Override
  @Nullable Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
    return call(run, run.slots);
  }

  @Nullable Value call(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
    Value[] values = getAll(words, run, slots);
    if (values == null) {
      return null;
    }
    run.pc = at;
    return run.proceedWith(run.invoke(site, values), position);
  }
}
