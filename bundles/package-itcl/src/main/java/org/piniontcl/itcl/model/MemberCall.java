package org.piniontcl.itcl.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;

/** One call of a member function: the step that runs it, and then its frame's context. */
public final class MemberCall extends Task implements CallContext {
  public final MemberFunction function;

  /** Null for a proc. */
  public final @Nullable ItclObject object;

  public final Words words;

  /** How many leading words are not arguments. */
  public final int skip;

  MemberCall(MemberFunction function, @Nullable ItclObject object, Words words, int skip) {
    this.function = function;
    this.object = object;
    this.words = words;
    this.skip = skip;
  }

  /** The object whose method is running in a frame, if one's is. */
  public static @Nullable ItclObject objectOf(Frame frame) {
    return frame.context() instanceof MemberCall call ? call.object : null;
  }

  public List<Value> arguments() {
    return words.from(skip);
  }

  @Override
  public Step start(InterpInternals internals) throws TclException {
    return run(internals.frame());
  }

  /** As {@link #start}, for a command that hands the step straight back to the trampoline. */
  public Step run(Frame caller) throws TclException {
    if (function.kind == MemberFunction.Kind.CONSTRUCTOR) {
      ItclObject.required(object).noteConstructed(function.owner);
    }
    return function.enter(this, caller);
  }

  @Override
  public Map<String, String> declaredVariables() {
    ClassScope scope = function.owner.scope();
    return object == null ? scope.commonBindings : scope.allBindings;
  }

  @Override
  public @Nullable Namespace variableHome() {
    return object == null ? null : object.namespace;
  }

  @Override
  public TclException wrongArgs(WordArray call, int shown, List<String> parameters, String usage) {
    return call.wrongArgs(shown, parameters, usage.isEmpty() ? "" : ArgumentList.REST);
  }

  @Override
  public String describeError(int line) {
    String name = function.qualifiedName();
    String subject = object == null ? "" : "object \"" + object.name() + "\"";
    String place = "body line " + line + ")";
    return switch (function.kind) {
      case METHOD -> "(" + subject + " method \"" + name + "\" " + place;
      case PROC -> "(procedure \"" + name + "\" " + place;
      case CONSTRUCTOR -> "while constructing " + subject + " in " + name + " (" + place;
      case DESTRUCTOR -> "while deleting " + subject + " in " + name + " (" + place;
      case CONFIG -> "(error in configuration of public variable \"" + name + "\")";
    };
  }

  @Override
  public void describeFrame(Map<String, Value> entries) {
    entries.put("method", Value.of(function.name));
    entries.put("class", function.owner.name());
  }
}
