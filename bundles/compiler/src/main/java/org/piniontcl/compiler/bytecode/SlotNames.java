package org.piniontcl.compiler.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.spi.text.Names;

/** Numbers the variable names of one piece of bytecode. */
public final class SlotNames {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private boolean anyQualified;

  /** Gives a parameter a slot of its own, even if it repeats an earlier one's name. */
  public void addParameter(String name) {
    numbers.putIfAbsent(name, names.size());
    names.add(name);
    anyQualified |= Names.isQualified(name);
  }

  public int slotFor(String name) {
    int slot = find(name);
    if (slot < 0) {
      slot = names.size();
      addParameter(name);
    }
    return slot;
  }

  /** The name's slot, or -1. */
  public int find(String name) {
    Integer slot = numbers.get(name);
    return slot == null ? -1 : slot;
  }

  /** As {@link #find}, but a qualified name is no local. */
  public int findLocal(String name) {
    return anyQualified && Names.isQualified(name) ? -1 : find(name);
  }

  public String name(int slot) {
    return names.get(slot);
  }

  public int size() {
    return names.size();
  }
}
