package org.piniontcl.commands.oo.model;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Procedure;

/** What a method does. */
public sealed interface MethodBody {
  Step call(Invocation call) throws TclException;

  /** What {@code info object methodtype} says. */
  String type();

  /** A method written in Tcl. */
  record Script(Procedure procedure) implements MethodBody {
    @Override
    public Step call(Invocation call) throws TclException {
      return callFrom(call.internals().frame(), call);
    }

    public Step callFrom(Frame caller, Invocation call) throws TclException {
      return procedure.call(call.words, call.skip, call.object.namespace, call, caller);
    }

    @Override
    public String type() {
      return "method";
    }

    public Value parameters() {
      List<Value> parameters = new ArrayList<>();
      for (Procedure.Parameter parameter : procedure.parameters()) {
        Value name = Value.of(parameter.name());
        Value fallback = parameter.defaultValue();
        parameters.add(fallback == null ? Value.list(name) : Value.list(name, fallback));
      }
      return Value.list(parameters);
    }

    public Value definition() {
      return Value.list(parameters(), procedure.body());
    }
  }

  /** A method that passes its arguments to a command, found from the object's namespace. */
  record Forward(List<Value> prefix) implements MethodBody {
    @Override
    public Step call(Invocation call) {
      Words words = WordArray.of(call.words).rewrite(call.skip, prefix.toArray(new Value[0]));
      return call.internals().control().forward(call.object.namespace, words);
    }

    @Override
    public String type() {
      return "forward";
    }
  }

  /** A method written in Java. It has no frame of its own. */
  record Builtin(String type, Action action) implements MethodBody {
    public static Builtin named(String name, Action action) {
      return new Builtin("core method: \"" + name + "\"", action);
    }

    @Override
    public Step call(Invocation call) throws TclException {
      return action.run(call);
    }
  }

  /** The code of a {@link Builtin}. */
  @FunctionalInterface
  interface Action {
    Step run(Invocation call) throws TclException;
  }
}
