package org.piniontcl.example.commands;

import java.util.HashMap;
import java.util.Map;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;

/** The ensemble {@code tally}, which counts things by name. */
final class Tally {
  private final Map<String, Long> counts = new HashMap<>();

  @TclCommand("tally add")
  long add(String name, @Default("1") long amount) {
    return counts.merge(name, amount, Long::sum);
  }

  @TclCommand("tally get")
  long get(String name) throws TclException {
    Long count = counts.get(name);
    if (count == null) {
      throw new TclException("nothing counted as \"" + name + "\"", "TALLY", "UNKNOWN", name);
    }
    return count;
  }
}
