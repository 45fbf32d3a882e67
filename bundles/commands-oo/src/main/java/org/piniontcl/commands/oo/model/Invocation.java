package org.piniontcl.commands.oo.model;

import java.util.List;
import java.util.Map;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.scope.CallContext;

/** One implementation's turn in a call: the step that runs it, and then its frame's context. */
public final class Invocation extends Task implements CallContext {
  /** How much of a name an error's stack shows. */
  private static final int NAME_LIMIT = 60;

  public final TclObject object;
  public final CallChain chain;
  public final int index;
  public final Method method;
  public final Words words;

  /** How many leading words are not arguments. */
  public final int skip;

  public Invocation(TclObject object, CallChain chain, int index, Words words, int skip) {
    this.object = object;
    this.chain = chain;
    this.index = index;
    this.method = chain.link(index).method();
    this.words = words;
    this.skip = skip;
  }

  public InterpInternals internals() {
    return object.system.internals;
  }

  public List<Value> arguments() {
    return words.from(skip);
  }

  public int argumentCount() {
    return words.size() - skip;
  }

  public Value argument(int position) {
    return words.get(skip + position);
  }

  /** Checks the number of arguments of a built-in method. */
  public void expect(int min, int max, String usage) throws TclException {
    if (argumentCount() < min || argumentCount() > max) {
      throw words.wrongArgs(skip, usage);
    }
  }

  @Override
  public Step start(InterpInternals internals) throws TclException {
    return run();
  }

  Step run() throws TclException {
    return chain.hasFilters ? runAmongFilters() : method.implementation().call(this);
  }

  /** Calls that a filter makes are not filtered; those that the filtered method makes are. */
  private Step runAmongFilters() {
    boolean before = object.filtering;
    object.filtering = chain.link(index).isFilter();
    Step body;
    try {
      body = method.implementation().call(this);
    } catch (TclException error) {
      body = error.outcome();
    }
    return body.then(
        (interp, outcome) -> {
          object.filtering = before;
          return outcome;
        });
  }

  /** The turn of the next implementation. */
  public Invocation next(Words nextWords, int nextSkip) throws TclException {
    if (index + 1 >= chain.size() || object.life == TclObject.Life.GONE) {
      throw Errors.of("NOTHING_NEXT", "no next " + chain.kind.noun() + " implementation");
    }
    return new Invocation(object, chain, index + 1, nextWords, nextSkip);
  }

  /** Passes the call on as it is. */
  public Step passOn() throws TclException {
    return next(words, skip).run();
  }

  public TclClass declaringClass() throws TclException {
    TclClass type = method.declarer().declaringClass();
    if (type == null) {
      throw Errors.of("UNMATCHED_CONTEXT", "method not defined by a class");
    }
    return type;
  }

  @Override
  public String describeError(int line) {
    Definitions declarer = method.declarer();
    String what = chain.kind.noun();
    if (chain.kind == CallChain.Kind.METHOD || chain.kind == CallChain.Kind.UNKNOWN) {
      what += " \"" + Strings.abbreviate(method.name(), NAME_LIMIT) + "\"";
    }
    String owner = Strings.abbreviate(declarer.owner.name().toString(), NAME_LIMIT);
    return "(" + declarer.kind() + " \"" + owner + "\" " + what + " line " + line + ")";
  }

  @Override
  public Map<String, String> declaredVariables() {
    return method.declarer().bindings();
  }

  @Override
  public void describeFrame(Map<String, Value> entries) {
    entries.put("method", Value.of(method.name()));
    entries.put(method.declarer().kind(), method.declarer().owner.name());
  }
}
