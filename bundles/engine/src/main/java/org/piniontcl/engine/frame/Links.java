package org.piniontcl.engine.frame;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.spi.text.Names;

/** Makes one variable name stand for another: {@code upvar}, {@code global}, {@code variable}. */
final class Links {
  private Links() {}

  static void link(VariableName local, Var target) throws TclException {
    target.hold();
    try {
      CallFrame frame = local.frame;
      boolean inNamespace = frame.procedure == null || Names.isQualified(local.name);
      if (inNamespace && (target.home == null || !target.home.isInNamespace())) {
        throw badName(
            local, "can't create namespace variable that refers to procedure variable", "INVERTED");
      }
      if (local.key != null) {
        throw badName(
            local,
            "can't create a scalar variable that looks like an array element",
            "LOCAL_ELEMENT");
      }
      int slot = frame.slotOf(local.name);
      if (slot >= 0) {
        frame.link(slot, target);
        return;
      }
      Var variable = frame.find(local.name, true);
      if (variable == null) {
        throw local.refusal(
            "create", "parent namespace doesn't exist", "LOOKUP", "VARNAME", local.name);
      }
      link(variable, local.name, target);
    } finally {
      target.letGo();
    }
  }

  static void link(Var variable, String name, Var target) throws TclException {
    if (variable == target) {
      throw new TclException("can't upvar from variable to itself", "TCL", "UPVAR", "SELF");
    }
    if (variable.has(Var.TRACED)) {
      throw new TclException(
          "variable \"" + name + "\" has traces: can't use for upvar", "TCL", "UPVAR", "TRACED");
    }
    if (variable.isSet()) {
      throw new TclException("variable \"" + name + "\" already exists", "TCL", "UPVAR", "EXISTS");
    }
    variable.linkTo(target);
  }

  static void declare(VariableName name, @Nullable Value initial) throws TclException {
    if (name.key != null) {
      throw name.refusal(
          "define", "name refers to an element in an array", "UPVAR", "LOCAL_ELEMENT");
    }
    CallFrame frame = name.frame;
    VariableName declared = (VariableName) frame.namespace.variable(name.name);
    Var variable = declared.lookUp(frame.procedure == null ? "define" : "access", true).variable();
    variable.flags |= Var.DECLARED;
    if (initial != null) {
      declared.set(initial);
    }
    if (frame.procedure != null) {
      link(new VariableName(frame, Names.tail(name.name), null), variable);
    }
  }

  private static TclException badName(VariableName local, String reason, String code) {
    return new TclException("bad variable name \"" + local + "\": " + reason, "TCL", "UPVAR", code);
  }
}
