package org.piniontcl.jit.runtime;

import java.util.Arrays;
import java.util.Map;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.JumpTable;
import org.piniontcl.compiler.bytecode.Label;

/**
 * Where an exact {@code switch} goes. One on single characters, as in a scanner, hashes nothing.
 */
public final class SwitchTable {
  private static final int NONE = -1;

  private final Map<String, Label> all;
  private final int[] byCharacter = new int[128];

  public SwitchTable(JumpTable table) {
    all = table.arms();
    Arrays.setAll(byCharacter, c -> lookUp(Character.toString(c)));
  }

  /** The instruction to go to, or -1. */
  public int find(Value subject) {
    String text = subject.toString();
    return text.length() == 1 && text.charAt(0) < byCharacter.length
        ? byCharacter[text.charAt(0)]
        : lookUp(text);
  }

  private int lookUp(String text) {
    Label arm = all.get(text);
    return arm == null ? NONE : arm.position();
  }
}
