package org.piniontcl.engine.variable;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.spi.scope.VariableTrace;

/** Runs the traces on variables. */
public final class VariableTraces {
  private VariableTraces() {}

  /** Runs the traces on the array, if any, and then those on the variable. */
  public static void fire(
      Interp interp,
      @Nullable Var array,
      Var variable,
      String name,
      @Nullable String key,
      VariableTrace.Access access)
      throws TclException {
    boolean arrayWatches = array != null && array.has(Var.TRACED) && !array.has(Var.TRACING);
    if (variable.has(Var.TRACING) || !(arrayWatches || variable.has(Var.TRACED))) {
      return;
    }
    variable.flags |= Var.TRACING;
    variable.hold();
    if (array != null) {
      array.hold();
    }
    // Through a link, an array's traces learn the element from the variable itself.
    String element = key == null && array != null ? variable.name : key;
    try {
      if (array != null && arrayWatches) {
        run(interp, array, name, element, access);
      }
      run(interp, variable, name, element, access);
    } catch (TclException error) {
      throw failed(error, key == null ? name : name + "(" + key + ")", access);
    } finally {
      variable.flags &= ~Var.TRACING;
      variable.letGo();
      if (array != null) {
        array.letGo();
      }
    }
  }

  private static void run(
      Interp interp, Var traced, String name, @Nullable String key, VariableTrace.Access access)
      throws TclException {
    for (VariableTrace trace : traced.traces()) {
      if (trace.watches(access) && traced.traces().contains(trace)) {
        try {
          trace.accessed(interp, name, key, access);
        } catch (TclException error) {
          if (access != VariableTrace.Access.UNSET) {
            throw error;
          }
        }
      }
    }
  }

  private static TclException failed(TclException error, String name, VariableTrace.Access access) {
    String kind = access.name().toLowerCase(Locale.ROOT);
    String action =
        switch (access) {
          case ARRAY -> "trace array";
          case WRITE -> "set";
          default -> kind;
        };
    error.addContext("(" + kind + " trace on \"" + name + "\")");
    Completion failure =
        Completion.of(error)
            .withMessage("can't " + action + " \"" + name + "\": " + error.getMessage());
    failure.setErrorCode(
        access == VariableTrace.Access.ARRAY
            ? error.errorCode()
            : Value.of("TCL " + access.name() + " VARNAME"));
    return failure.toException();
  }

  /** Unsets a variable, and only then runs the traces that it had, so they may make it anew. */
  public static void unset(
      Interp interp, @Nullable Var array, Var variable, String name, @Nullable String key) {
    VarTable elements = variable.elements;
    List<VariableTrace> traces = variable.traces();
    variable.value = null;
    variable.elements = null;
    variable.flags &= ~(Var.ARRAY | Var.CONSTANT | Var.DECLARED);
    variable.setTraces(List.of());
    if (variable.home != null) {
      variable.home.noteUnset(variable);
    }
    if (!traces.isEmpty() || (array != null && array.has(Var.TRACED))) {
      Var former = new Var(variable.name, null);
      former.setTraces(traces);
      try {
        fire(interp, array, former, name, key, VariableTrace.Access.UNSET);
      } catch (TclException impossible) {
        throw new AssertionError("errors in unset traces are ignored", impossible);
      }
    }
    if (elements != null) {
      for (Var element : elements.forDeletion()) {
        unset(interp, null, element, name, element.name);
        element.value = null;
        element.flags = Var.GONE;
      }
    }
  }
}
