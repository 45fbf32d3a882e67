package org.piniontcl.spi.scope;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.spi.text.Glob;

/** Which commands a namespace exports. */
public final class Exports {
  private Exports() {}

  /** Whether a command of this name would be exported. */
  public static boolean includes(Namespace namespace, String name) {
    for (String pattern : namespace.exportPatterns()) {
      if (Glob.matches(pattern, name)) {
        return true;
      }
    }
    return false;
  }

  /** Exports one more pattern, unless it is there already. */
  public static void add(Namespace namespace, String pattern) {
    List<String> patterns = new ArrayList<>(namespace.exportPatterns());
    if (!patterns.contains(pattern)) {
      patterns.add(pattern);
      namespace.setExportPatterns(patterns);
    }
  }

  /** The simple names of the exported commands. */
  public static List<String> of(Namespace namespace) {
    List<String> names = new ArrayList<>();
    for (String name : namespace.commandNames()) {
      if (includes(namespace, name)) {
        names.add(name);
      }
    }
    return names;
  }
}
