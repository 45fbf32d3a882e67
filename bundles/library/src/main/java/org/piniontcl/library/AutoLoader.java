package org.piniontcl.library;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.piniontcl.api.Default;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Elements;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.service.AutoloadedCommands;
import org.piniontcl.spi.service.LibraryFiles;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Names;

/**
 * Loads commands on demand: from {@code auto_index}, then {@code tclIndex} files, then built-ins.
 */
final class AutoLoader {
  /** The {@code auto_path} whose indexes were read. {@code auto_reset} unsets it. */
  private static final String INDEXED_PATH = "::tcl::auto_oldpath";

  private final InterpInternals internals;
  private final Library library;

  AutoLoader(InterpInternals internals, Library library) {
    this.internals = internals;
    this.library = library;
  }

  @TclCommand("auto_load")
  Step load(String cmd, @Default("") String namespace) throws TclException {
    List<String> names =
        candidates(cmd, namespace.isEmpty() ? internals.currentNamespace() : namespace);
    Set<String> keys = new LinkedHashSet<>(names);
    keys.add(cmd);
    return firstToDefine(
        keys.iterator(),
        () ->
            readIndexes()
                ? firstToDefine(keys.iterator(), () -> loadBuiltIn(names))
                : loadBuiltIn(names));
  }

  @TclCommand("auto_qualify")
  List<Value> qualify(String cmd, String namespace) {
    return candidates(cmd, namespace).stream().map(Value::of).toList();
  }

  @TclCommand("auto_import")
  void importMatches(String pattern) throws TclException {
    if (!Names.isQualified(pattern)) {
      return;
    }
    readIndexes();
    Elements index = index().array();
    List<String> keys = index == null ? List.of() : index.keys();
    for (String qualified : candidates(pattern, internals.currentNamespace())) {
      for (String key : keys) {
        if (isWanted(qualified, key)) {
          internals.run(Step.eval(index().element(key).get(), EvalFlag.GLOBAL)).orThrow();
        }
      }
      for (Map.Entry<String, String> builtIn : BuiltInIndex.SCRIPTS.entrySet()) {
        if (isWanted(qualified, builtIn.getKey())) {
          internals.run(library.load(builtIn.getValue())).orThrow();
        }
      }
    }
  }

  /** Reads each {@code tclIndex} on the path, if the path has changed, and tells whether it had. */
  @TclCommand("auto_load_index")
  boolean readIndexes() throws TclException {
    Value path = global("auto_path").find();
    if (path == null || path.equals(global(INDEXED_PATH).find())) {
      return false;
    }
    global(INDEXED_PATH).set(path);
    List<Value> directories = path.asList();
    // Backwards, so that an earlier directory has the last word.
    for (int i = directories.size() - 1; i >= 0; i--) {
      if (mayHaveIndex(directories.get(i))) {
        Words call = WordArray.wrap(Value.of("auto_load_index"), directories.get(i));
        internals
            .run(library.deferred("tclindex", "::tcl::library::ReadIndex").invoke(internals, call))
            .orThrow();
      }
    }
    return true;
  }

  private boolean mayHaveIndex(Value directory) throws TclException {
    if (directory.toString().equals(LibraryFiles.DIRECTORY)) {
      return false;
    }
    CommandEntry exists = internals.globalNamespace().resolveCommand("::tcl::file::exists");
    if (exists == null || internals.isSafe()) {
      return internals.isSafe();
    }
    List<Value> call = List.of(Value.of(exists.qualifiedName()), Value.of(directory + "/tclIndex"));
    return internals.run(Step.invoke(exists, call)).orThrow().asBoolean();
  }

  /** Runs the indexed script of each key in turn, until one defines its command. */
  private Step firstToDefine(Iterator<String> keys, Fallback fallback) throws TclException {
    while (keys.hasNext()) {
      String key = keys.next();
      Value script = index().element(key).find();
      if (script != null) {
        return Step.eval(script, EvalFlag.GLOBAL, EvalFlag.DIRECT)
            .then(
                (interp, outcome) -> {
                  if (outcome.code() == Outcome.ERROR) {
                    return outcome;
                  }
                  return isDefined(key) ? Value.of(true) : firstToDefine(keys, fallback);
                });
      }
    }
    return fallback.step();
  }

  private Value loadBuiltIn(List<String> names) throws TclException {
    for (String name : names) {
      String qualified = name.startsWith("::") ? name : "::" + name;
      if (AutoloadedCommands.of(internals).load(qualified)) {
        return Value.of(true);
      }
      String script = BuiltInIndex.SCRIPTS.get(qualified);
      if (script != null) {
        internals.run(library.load(script)).orThrow();
        return Value.of(true);
      }
    }
    return Value.of(false);
  }

  private boolean isWanted(String pattern, String name) {
    return Names.holder(pattern).equals(Names.holder(name))
        && Glob.matches(pattern, name)
        && !isDefined(name);
  }

  private boolean isDefined(String name) {
    return internals.globalNamespace().resolveCommand(name) != null;
  }

  /** The keys that an index may have for a command: a global one's has no colons. */
  private static List<String> candidates(String command, String namespace) {
    String name = command.contains(":::") ? command.replaceAll("::+", "::") : command;
    if (name.startsWith("::")) {
      return List.of(name.lastIndexOf("::") == 0 ? name.substring(2) : name);
    }
    String global = Names.isQualified(name) ? "::" + name : name;
    return namespace.equals("::") ? List.of(global) : List.of(namespace + "::" + name, global);
  }

  private Variable index() {
    return global("auto_index");
  }

  private Variable global(String name) {
    return internals.globalNamespace().variable(name);
  }

  private interface Fallback {
    Step step() throws TclException;
  }
}
