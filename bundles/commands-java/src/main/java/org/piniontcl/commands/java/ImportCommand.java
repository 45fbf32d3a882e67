package org.piniontcl.commands.java;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    boolean forget = takes(names, "-forget");
    String prefix = "";
    if (takes(names, "-package")) {
      if (names.isEmpty()) {
        throw words.wrongArgs(1, "?-forget? ?-package pkg? ?class ...?");
      }
      prefix = names.remove() + ".";
    }
    if (names.isEmpty() && !forget) {
      return ListValue.ofStrings(imported(prefix));
    }
    List<String> qualified = names.stream().map(prefix::concat).toList();
    if (names.isEmpty() && !prefix.isEmpty()) {
      qualified = imported(prefix);
      if (qualified.isEmpty()) {
        String name = prefix.substring(0, prefix.length() - 1);
        throw failure("cannot forget package \"" + name + "\": no class of it was imported");
      }
    }
    change(qualified, forget);
    return Value.empty();
  }

  /** All imports, or those of the package that the prefix names. */
  private List<String> imported(String prefix) {
    Stream<String> packages = classes.importedPackages.stream().map(name -> name + WILDCARD);
    return Stream.concat(classes.imports.values().stream(), packages)
        .filter(name -> prefix.isEmpty() || prefix.equals(packagePrefix(name)))
        .toList();
  }

  private static String packagePrefix(String name) {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  /** One bad name changes nothing. */
  private void change(List<String> names, boolean forget) throws TclException {
    Map<String, String> classesBefore = new LinkedHashMap<>(classes.imports);
    List<String> packagesBefore = List.copyOf(classes.importedPackages);
    classes.clearCache();
    try {
      for (String name : names) {
        if (forget) {
          forget(name);
        } else {
          add(name);
        }
      }
    } catch (TclException refused) {
      classes.imports.clear();
      classes.imports.putAll(classesBefore);
      classes.importedPackages.clear();
      classes.importedPackages.addAll(packagesBefore);
      throw refused;
    }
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
