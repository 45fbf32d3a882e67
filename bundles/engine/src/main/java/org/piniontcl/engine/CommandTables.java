package org.piniontcl.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.internal.CommandEntry;
import org.piniontcl.api.internal.HashOrder;
import org.piniontcl.api.internal.HiddenCommands;
import org.piniontcl.compiler.BuiltIns;
import org.piniontcl.compiler.Compiler;

/** What an interpreter's namespaces share: the hidden commands, and the epochs that void caches. */
final class CommandTables implements HiddenCommands {
  private static final int BUCKETS = 512;

  /**
   * Counts the changes to commands by the hash of their simple name, so that a program that keeps
   * making objects or coroutines disturbs few call sites.
   */
  final int[] nameEpochs = new int[BUCKETS];

  /** Changes whenever a name that was inlined may have come to mean something else. */
  int inlineEpoch;

  /** Changes whenever any name may have come to mean something else. */
  long version;

  /** Whether a math function may depend on the namespace that calls it. */
  boolean hasLocalFunctions;

  private final Interpreter interp;
  private final Map<String, Entry> byFullName = new HashMap<>();
  private final Map<String, Entry> hidden = new LinkedHashMap<>();

  CommandTables(Interpreter interp) {
    this.interp = interp;
  }

  static int bucket(String simpleName) {
    return simpleName.hashCode() & (BUCKETS - 1);
  }

  /** To be called when a command arrives under its name, leaves it, or changes its nature. */
  void changed(Entry command) {
    noteChange();
    nameEpochs[bucket(command.name())]++;
    if (command.knownAs != null) {
      byFullName.remove(command.knownAs);
      command.knownAs = null;
    }
    if (command.isLinked) {
      command.isLinked = false;
      interp.generated.dropCallersOf(command);
      invalidateInlined();
    }
    NamespaceNode home = command.namespace();
    boolean isFunction = home.name().equals("mathfunc");
    hasLocalFunctions |= isFunction && !home.qualifiedName().equals("::tcl::mathfunc");
    if (isFunction || command.isStandard() || Compiler.mayInline(command.name())) {
      invalidateInlined();
    }
  }

  /** The command that a name which starts with two colons leads to, as an object's does. */
  @Nullable Entry byFullName(String name) {
    Entry command = byFullName.get(name);
    if (command == null) {
      command = interp.globalNamespace.search(name);
      if (command != null && command.knownAs == null) {
        command.knownAs = name;
        byFullName.put(name, command);
      }
    }
    return command;
  }

  void invalidateInlined() {
    noteChange();
    inlineEpoch++;
  }

  void noteChange() {
    version++;
    interp.trampoline.disturb();
  }

  /** Inlined commands would escape step traces, command limits and closing. */
  boolean allowsInlining() {
    return !interp.isClosed()
        && !interp.safePoints.isLimited()
        && !interp.dispatcher.traces.isStepping();
  }

  BuiltIns builtInsSeenFrom(NamespaceNode namespace) {
    return allowsInlining() ? namespace : BuiltIns.NONE;
  }

  @Override
  public void hide(CommandEntry command, String hiddenName) {
    Entry entry = (Entry) command;
    entry.hideAs(hiddenName);
    hidden.put(hiddenName, entry);
  }

  @Override
  public void expose(CommandEntry command, String name) {
    ((Entry) command).moveTo(interp.globalNamespace, name);
  }

  void forgetHidden(Entry command) {
    hidden.remove(command.name(), command);
  }

  @Override
  public @Nullable CommandEntry find(String hiddenName) {
    return hidden.get(hiddenName);
  }

  @Override
  public List<String> names() {
    return HashOrder.of(hidden.keySet());
  }

  void deleteHidden() {
    List.copyOf(hidden.values()).forEach(Entry::delete);
  }
}
