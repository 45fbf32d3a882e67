package org.piniontcl.engine.variable;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A name that is looked up again and again, with the place that it had in the last table. The
 * tables that one piece of code sees were mostly filled in the same order.
 */
public final class NameHint {
  private final String name;
  private final int hash;
  private int arrival;

  public NameHint(String name) {
    this.name = name;
    this.hash = name.hashCode();
  }

  public @Nullable Var find(VarTable table) {
    Var likely = table.at(arrival);
    return likely != null && isIt(likely) ? likely : search(table, false);
  }

  public Var make(VarTable table) {
    Var likely = table.at(arrival);
    return likely != null && isIt(likely) ? likely : Objects.requireNonNull(search(table, true));
  }

  private @Nullable Var search(VarTable table, boolean create) {
    Var found = table.find(name, create);
    arrival = found == null ? arrival : found.arrival;
    return found;
  }

  @SuppressWarnings("ReferenceEquality") // Equal words of scripts are mostly one string.
  private boolean isIt(Var variable) {
    return variable.name == name || (variable.hash == hash && variable.name.equals(name));
  }
}
