package org.piniontcl.commands.java;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.commands.java.bridge.ClassFinder;

/** {@code java::import}. */
final class ImportCommand {
  private static final String WILDCARD = ".*";

  private final ClassFinder classes;

  ImportCommand(ClassFinder classes) {
    this.classes = classes;
  }

  @TclCommand("::java::import")
  Value invoke(Words words) throws TclException {
    Deque<String> names = new ArrayDeque<>(words.from(1).stream().map(Value::toString).toList());
    if (names.isEmpty()) {
      Stream<String> packages = classes.importedPackages.stream().map(name -> name + WILDCARD);
      return ListValue.ofStrings(
          Stream.concat(classes.imports.values().stream(), packages).toList());
    }
    boolean forget = takes(names, "-forget");
    String prefix = takes(names, "-package") && !names.isEmpty() ? names.remove() + "." : "";
    if (names.isEmpty()) {
      throw words.wrongArgs(1, "?-forget? ?-package pkg? ?class ...?");
    }
    classes.clearCache();
    for (String name : names) {
      if (forget) {
        forget(prefix + name);
      } else {
        add(prefix + name);
      }
    }
    return Value.empty();
  }

  private static boolean takes(Deque<String> words, String option) {
    return option.equals(words.peek()) && words.remove(option);
  }

  private void add(String name) throws TclException {
    if (name.endsWith(WILDCARD)) {
      classes.importedPackages.add(name.substring(0, name.length() - WILDCARD.length()));
      return;
    }
    Class<?> type = classes.qualified(name);
    if (type == null) {
      throw ClassFinder.unknown(name);
    }
    String earlier = classes.imports.putIfAbsent(type.getSimpleName(), type.getName());
    if (earlier != null && !earlier.equals(type.getName())) {
      throw failure("cannot import class \"" + name + "\": it conflicts with " + earlier);
    }
  }

  private void forget(String name) throws TclException {
    boolean found =
        classes.importedPackages.removeIf(known -> name.equals(known + WILDCARD))
            || classes
                .imports
                .values()
                .removeIf(known -> known.replace('$', '.').equals(name.replace('$', '.')));
    if (!found) {
      throw failure("cannot forget class \"" + name + "\": it was never imported");
    }
  }

  private static TclException failure(String message) {
    return new TclException(message, "TCL", "JAVA", "IMPORT");
  }
}
