package org.piniontcl.engine.frame;

import java.util.Arrays;
import java.util.Map;
import org.piniontcl.api.TclException;
import org.piniontcl.compiler.bytecode.SlotNames;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.engine.variable.VarTable;

/** The locals of a method's body that stand for variables of its object. */
public final class DeclaredLocals {
  public static final DeclaredLocals NONE = new DeclaredLocals(Map.of(), new int[0], new String[0]);

  /** What they were worked out from. */
  public final Map<String, String> declarations;

  private final int[] slots;
  private final String[] targets;

  /** Where each target was in the last object. Those of one class are much alike. */
  private final int[] hints;

  private DeclaredLocals(Map<String, String> declarations, int[] slots, String[] targets) {
    this.declarations = declarations;
    this.slots = slots;
    this.targets = targets;
    this.hints = new int[slots.length];
  }

  public static DeclaredLocals of(
      Map<String, String> declarations, SlotNames layout, int parameters) {
    int[] slots =
        declarations.keySet().stream()
            .mapToInt(layout::findLocal)
            .filter(slot -> slot >= parameters)
            .sorted()
            .toArray();
    String[] targets = new String[slots.length];
    Arrays.setAll(targets, i -> declarations.get(layout.name(slots[i])));
    return new DeclaredLocals(declarations, slots, targets);
  }

  public boolean isEmpty() {
    return slots.length == 0;
  }

  @SuppressWarnings("ReferenceEquality") // A variable that this made has the very same name.
  public void link(CallFrame frame) throws TclException {
    VarTable variables = frame.declaredHome();
    for (int i = 0; i < slots.length; i++) {
      Var variable = variables.at(hints[i]);
      if (variable == null || variable.name != targets[i]) {
        variable = frame.declared(targets[i]);
        hints[i] = variable.arrival;
      }
      frame.link(slots[i], variable.declareTarget());
    }
  }
}
