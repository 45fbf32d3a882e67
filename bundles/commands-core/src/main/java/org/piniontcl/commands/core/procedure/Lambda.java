package org.piniontcl.commands.core.procedure;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.CachingValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;

/** An anonymous procedure, as the value that spells it remembers it for one interpreter. */
final class Lambda implements CallContext {
  private static final int QUOTED_TERM_LIMIT = 60;

  private final InterpInternals interp;
  private final Value term;
  private final Procedure procedure;
  private final String namespaceName;
  private @Nullable Namespace namespace;

  private Lambda(InterpInternals interp, Value term) throws TclException {
    List<Value> parts = split(term);
    this.interp = interp;
    this.term = term;
    try {
      this.procedure = interp.newProcedure(parts.get(0), parts.get(1));
    } catch (TclException badParameters) {
      throw badParameters.addContext("(parsing lambda expression \"" + term + "\")");
    }
    String name = parts.size() == 3 ? parts.get(2).toString() : "";
    this.namespaceName = name.startsWith("::") ? name : "::" + name;
  }

  static Lambda from(InterpInternals interp, Value term) throws TclException {
    if (!(term instanceof CachingValue cache)) {
      throw notLambda(term);
    }
    if (cache.form() instanceof Lambda known && known.interp == interp) {
      return known;
    }
    Lambda lambda = new Lambda(interp, term);
    cache.setForm(lambda);
    return lambda;
  }

  private static List<Value> split(Value term) throws TclException {
    List<Value> parts;
    try {
      parts = term.asList();
    } catch (TclException notList) {
      throw notLambda(term);
    }
    if (parts.size() != 2 && parts.size() != 3) {
      throw notLambda(term);
    }
    return parts;
  }

  private static TclException notLambda(Value term) {
    return new TclException(
        "can't interpret \"" + term + "\" as a lambda expression", "TCL", "VALUE", "LAMBDA");
  }

  Procedure procedure() {
    return procedure;
  }

  Namespace namespace() throws TclException {
    if (namespace == null || namespace.isDeleted()) {
      namespace = interp.globalNamespace().find(namespaceName);
    }
    if (namespace == null) {
      throw new TclException(
          "namespace \"" + namespaceName + "\" not found",
          "TCL",
          "LOOKUP",
          "NAMESPACE",
          namespaceName);
    }
    return namespace;
  }

  @Override
  public String describeError(int line) {
    String shown = Strings.abbreviate(term.toString(), QUOTED_TERM_LIMIT);
    return "(lambda term \"" + shown + "\" line " + line + ")";
  }

  @Override
  public TclException wrongArgs(WordArray words, int skip, List<String> parameters, String usage) {
    return words.respell(1, Value.of("lambdaExpr")).wrongArgs(skip, parameters, usage);
  }

  @Override
  public void describeFrame(Map<String, Value> entries) {
    entries.put("lambda", term);
  }
}
