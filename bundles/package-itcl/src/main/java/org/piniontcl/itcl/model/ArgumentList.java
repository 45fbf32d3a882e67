package org.piniontcl.itcl.model;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Procedure;

/** The formal parameters of a function or of an ensemble's part, as the script wrote them. */
public record ArgumentList(Value text, List<Procedure.Parameter> parameters) {
  /** How Itcl's messages show {@code args}. */
  static final String REST = "?arg arg ...?";

  public static ArgumentList parse(InterpInternals internals, String function, Value text)
      throws TclException {
    for (Value parameter : text.asList()) {
      List<Value> fields = parameter.asList();
      if (fields.isEmpty() || fields.get(0).toString().isEmpty()) {
        throw new TclException("procedure \"" + function + "\" has argument with no name");
      }
    }
    return new ArgumentList(text, internals.newProcedure(text, Value.empty()).parameters());
  }

  /** Such as {@code x ?y? ?arg arg ...?}. */
  public String usage() {
    List<String> words = new ArrayList<>();
    for (Procedure.Parameter parameter : fixed()) {
      words.add(parameter.defaultValue() == null ? parameter.name() : "?" + parameter.name() + "?");
    }
    if (takesRest()) {
      words.add(REST);
    }
    return String.join(" ", words);
  }

  /**
   * Whether a body may have the other list, where this one was declared. Names may differ, but not
   * two defaults, and {@code args} here stands for any parameters there.
   */
  boolean admits(ArgumentList other) {
    List<Procedure.Parameter> fixed = fixed();
    int count = other.parameters.size();
    if (takesRest() ? count < fixed.size() : count != fixed.size()) {
      return false;
    }
    for (int i = 0; i < fixed.size(); i++) {
      Value declared = fixed.get(i).defaultValue();
      Value given = other.parameters.get(i).defaultValue();
      if (declared != null && given != null && !declared.equals(given)) {
        return false;
      }
    }
    return true;
  }

  private boolean takesRest() {
    return !parameters.isEmpty() && parameters.get(parameters.size() - 1).name().equals("args");
  }

  private List<Procedure.Parameter> fixed() {
    return takesRest() ? parameters.subList(0, parameters.size() - 1) : parameters;
  }
}
