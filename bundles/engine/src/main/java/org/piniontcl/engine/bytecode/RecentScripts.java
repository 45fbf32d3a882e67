package org.piniontcl.engine.bytecode;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The programs of short scripts by their text, for those that are built anew for each use and so
 * have no value to be kept in. Most scripts run once, so one is kept only when it is seen again.
 */
final class RecentScripts {
  private static final int LONGEST = 200;
  private static final int CAPACITY = 256;

  private final int[] seenHashes = new int[CAPACITY];
  private final Map<String, LinkedProgram> byText = new HashMap<>();

  @Nullable LinkedProgram find(String text) {
    return text.length() > LONGEST ? null : byText.get(text);
  }

  void offer(LinkedProgram program) {
    String text = program.bytecode.source();
    if (text.length() > LONGEST) {
      return;
    }
    int place = text.hashCode() & (CAPACITY - 1);
    if (seenHashes[place] == text.hashCode()) {
      if (byText.size() == CAPACITY) {
        byText.clear();
      }
      byText.put(text, program);
    }
    seenHashes[place] = text.hashCode();
  }
}
