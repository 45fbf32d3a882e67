package org.piniontcl.compiler.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.spi.text.Names;
import org.piniontcl.spi.text.SharedStrings;

/** Numbers the variable names of one piece of bytecode. */
public final class SlotNames {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> locals = new HashMap<>();
  private final Map<String, Integer> qualified = new HashMap<>();

  /** Gives a parameter a slot of its own, even if it repeats an earlier one's name. */
  public void addParameter(String name) {
    String shared = SharedStrings.of(name);
    (Names.isQualified(name) ? qualified : locals).putIfAbsent(shared, names.size());
    names.add(shared);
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
    int slot = findLocal(name);
    return slot >= 0 ? slot : qualified.getOrDefault(name, -1);
  }

  /** As {@link #find}, but a qualified name is no local. */
  public int findLocal(String name) {
    Integer slot = locals.get(name);
    return slot == null ? -1 : slot;
  }

  public String name(int slot) {
    return names.get(slot);
  }

  public int size() {
    return names.size();
  }
}
