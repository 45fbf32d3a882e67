package org.piniontcl.commands.core.procedure;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.CallContext;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Names;
import org.piniontcl.api.internal.Namespace;
import org.piniontcl.api.internal.Procedure;
import org.piniontcl.api.internal.WordArray;
import org.piniontcl.api.internal.value.CachingValue;

/** An anonymous procedure, as the value that spells it remembers it for one interpreter. */
final class Lambda implements CallContext {
  private static final int QUOTED_TERM_LIMIT = 60;

  private final Core core;
  private final Value term;
  private final Procedure procedure;
  private final String namespaceName;
  private @Nullable Namespace namespace;

  private Lambda(Core core, Value term) throws TclException {
    List<Value> parts = split(term);
    this.core = core;
    this.term = term;
    try {
      this.procedure = core.newProcedure(parts.get(0), parts.get(1));
    } catch (TclException badParameters) {
      throw badParameters.addContext("(parsing lambda expression \"" + term + "\")");
    }
    String name = parts.size() == 3 ? parts.get(2).toString() : "";
    this.namespaceName = name.startsWith("::") ? name : "::" + name;
  }

  static Lambda from(Core core, Value term) throws TclException {
    if (!(term instanceof CachingValue cache)) {
      throw notLambda(term);
    }
    if (cache.form() instanceof Lambda known && known.core == core) {
      return known;
    }
    Lambda lambda = new Lambda(core, term);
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
      namespace = core.globalNamespace().find(namespaceName);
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
    String shown = Names.abbreviate(term.toString(), QUOTED_TERM_LIMIT);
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
