package org.piniontcl.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;

/**
 * A command in Java that Tcl has as a procedure. Scripts list those with {@code info procs} and
 * extend them by wrapping {@code [info body]}, so it shows itself as one whose body does the same.
 *
 * @param signature the parameters' names; one that ends in {@code ?} is empty by default
 */
record NativeProcedure(String name, List<String> signature, Command command) implements Procedure {
  static final String CALLER = "::tcl::CallNative";

  /** What the bodies call, with the procedure's name and then its arguments. */
  record Caller(Map<String, NativeProcedure> procedures) implements Command {
    @Override
    public Step invoke(Interp interp, Words words) throws TclException {
      NativeProcedure procedure = words.size() < 2 ? null : procedures.get(words.get(1).toString());
      if (procedure == null) {
        throw words.wrongArgs(1, "procedure ?arg ...?");
      }
      return procedure.invoke(interp, WordArray.copyOf(words.from(1)));
    }
  }

  @Override
  public List<Parameter> parameters() {
    return signature.stream()
        .map(
            each -> new Parameter(each.replace("?", ""), each.endsWith("?") ? Value.empty() : null))
        .toList();
  }

  @Override
  public Value body() {
    StringBuilder body = new StringBuilder("\n    tailcall " + CALLER + " " + name);
    for (Parameter parameter : parameters()) {
      body.append(parameter.name().equals("args") ? " {*}$" : " $").append(parameter.name());
    }
    return Value.of(body + "\n");
  }

  @Override
  public Step call(Words words, int skip, Namespace namespace, CallContext context, Frame caller) {
    List<Value> call = new ArrayList<>(List.of(Value.of(CALLER), Value.of(name)));
    call.addAll(words.from(skip));
    return Step.invoke(call);
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    return command.invoke(interp, words);
  }
}
