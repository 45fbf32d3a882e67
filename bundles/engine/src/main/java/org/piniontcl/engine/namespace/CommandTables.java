package org.piniontcl.engine.namespace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.compiler.Compiler;
import org.piniontcl.compiler.bytecode.BuiltIns;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.spi.interp.HiddenCommands;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.text.HashOrder;

/** What an interpreter's namespaces share: the hidden commands, and the epochs that void caches. */
public final class CommandTables implements HiddenCommands {
  private static final int BUCKETS = 512;

  /**
   * Counts the changes to commands by the hash of their simple name, so that a program that keeps
   * making objects or coroutines disturbs few call sites.
   */
  public final int[] nameEpochs = new int[BUCKETS];

  /** Changes whenever a name that was inlined may have come to mean something else. */
  public int inlineEpoch;

  /** Changes whenever any name may have come to mean something else. */
  public long version;

  /** Whether a math function may depend on the namespace that calls it. */
  public boolean hasLocalFunctions;

  /** Whether a command with a step trace is under way. */
  public boolean isStepping;

  private final SafePoints safePoints;
  private final Listener listener;
  private final Map<String, NamespaceCommand> hidden = new LinkedHashMap<>();

  /** What compiled code must be told. */
  public interface Listener {
    /** A name is about to mean something else. */
    void namesChanging();

    /** A command that compiled code calls directly has changed. */
    void linkedCommandChanged(NamespaceCommand command);
  }

  public CommandTables(SafePoints safePoints, Listener listener) {
    this.safePoints = safePoints;
    this.listener = listener;
  }

  public static int bucket(String simpleName) {
    return simpleName.hashCode() & (BUCKETS - 1);
  }

  /** To be called when a command arrives under its name, leaves it, or changes its nature. */
  void changed(NamespaceCommand command) {
    noteChange();
    nameEpochs[bucket(command.name())]++;

    if (command.isLinked) {
      command.isLinked = false;
      listener.linkedCommandChanged(command);
      invalidateInlined();
    }
    NamespaceNode home = command.namespace();
    boolean isFunction = home.name().equals("mathfunc");
    hasLocalFunctions |= isFunction && !home.qualifiedName().equals("::tcl::mathfunc");
    if (isFunction || command.isStandard() || Compiler.mayInline(command.name())) {
      invalidateInlined();
    }
  }

  public void invalidateInlined() {
    noteChange();
    inlineEpoch++;
  }

  void noteChange() {
    version++;
    listener.namesChanging();
  }

  /** Inlined commands would escape step traces, command limits and closing. */
  public boolean allowsInlining() {
    return !safePoints.isClosed() && !safePoints.countsCommands() && !isStepping;
  }

  public BuiltIns builtInsSeenFrom(NamespaceNode namespace) {
    return allowsInlining() ? namespace : BuiltIns.NONE;
  }

  @Override
  public void hide(CommandEntry command, String hiddenName) {
    NamespaceCommand entry = (NamespaceCommand) command;
    entry.hideAs(hiddenName);
    hidden.put(hiddenName, entry);
  }

  @Override
  public void expose(CommandEntry command, String name) {
    NamespaceCommand entry = (NamespaceCommand) command;
    entry.moveTo(entry.namespace().tree.global, name);
  }

  void forgetHidden(NamespaceCommand command) {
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

  public void deleteHidden() {
    List.copyOf(hidden.values()).forEach(NamespaceCommand::delete);
  }
}
