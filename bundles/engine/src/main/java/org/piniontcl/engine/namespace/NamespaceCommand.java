package org.piniontcl.engine.namespace;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Words;
import org.piniontcl.engine.access.InterpreterLock;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.CommandTrace;
import org.piniontcl.spi.scope.Namespace;

/** A command in a namespace, or hidden. */
public final class NamespaceCommand implements CommandEntry {
  /** What a deleted entry holds, so that no cache of it keeps a bundle's classes. */
  private static final Command GONE = new Gone();

  /** Whether compiled code calls its Java method directly. */
  public boolean isLinked;

  private NamespaceNode namespace;
  private String name;
  private @Nullable String qualifiedName;
  private Command command;
  private @Nullable NamespaceCommand importedFrom;
  private List<NamespaceCommand> imports = List.of();
  private List<CommandTrace> traces = List.of();
  private List<Runnable> deleteActions = List.of();
  private @Nullable String standardName;
  private @Nullable String provider;
  private boolean watched;
  private boolean hidden;
  private boolean renaming;
  private boolean dying;
  private boolean deleted;

  private static final class Gone implements Command {
    @Override
    public Step invoke(Interp interp, Words words) throws TclException {
      throw invalidName(words.get(0).toString());
    }
  }

  NamespaceCommand(NamespaceNode namespace, String name, Command command) {
    this.namespace = namespace;
    this.name = name;
    this.command = command;
    adopt(command);
  }

  static NamespaceCommand importing(NamespaceNode namespace, String name, NamespaceCommand from) {
    NamespaceCommand entry = new NamespaceCommand(namespace, name, GONE);
    entry.follow(from);
    return entry;
  }

  private void follow(NamespaceCommand from) {
    importedFrom = from;
    if (from.imports.isEmpty()) {
      from.imports = new ArrayList<>();
    }
    from.imports.add(this);
  }

  private void adopt(Command adopted) {
    if (adopted instanceof NamedBody body) {
      body.adoptedBy(this);
    }
  }

  /** Takes the imports away from a command that is about to be replaced. */
  List<NamespaceCommand> detachImports() {
    List<NamespaceCommand> detached = imports;
    imports = List.of();
    return detached;
  }

  void attachImports(List<NamespaceCommand> detached) {
    for (NamespaceCommand imported : detached) {
      if (!imported.deleted) {
        imported.follow(this);
      }
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String qualifiedName() {
    if (qualifiedName == null) {
      qualifiedName = namespace.qualify(name);
    }
    return qualifiedName;
  }

  @Override
  public NamespaceNode namespace() {
    return namespace;
  }

  @Override
  public Command command() {
    return origin().command;
  }

  @Override
  public void setCommand(Command replacement) {
    changed();
    standardName = null;
    command = replacement;
    adopt(replacement);
  }

  @Override
  public void markStandard() {
    standardName = qualifiedName();
    changed();
  }

  boolean isStandard() {
    return standardName != null;
  }

  /** The built-in that this is, if calls of it may be inlined. */
  public @Nullable String inlinableName() {
    return watched ? null : standardName;
  }

  @Override
  public void setProvider(String bundle) {
    provider = bundle;
  }

  @Override
  public boolean isBuiltIn() {
    return qualifiedName().equals(standardName);
  }

  /** Whether an extension that is not one of the standard sets gave it. */
  public boolean isForeign() {
    return provider != null && standardName == null;
  }

  public String describe() {
    return "command \"" + name + "\"" + (provider == null ? "" : " of " + provider);
  }

  @Override
  public @Nullable NamespaceCommand importedFrom() {
    return importedFrom;
  }

  @Override
  public NamespaceCommand origin() {
    NamespaceCommand origin = this;
    while (origin.importedFrom != null) {
      origin = origin.importedFrom;
    }
    return origin;
  }

  @Override
  public boolean isHidden() {
    return hidden;
  }

  @Override
  public boolean isDeleted() {
    return deleted;
  }

  /** Whether its calls are traced. */
  public boolean isWatched() {
    return watched;
  }

  @Override
  public void rename(Namespace destination, String newName) {
    NamespaceNode oldNamespace = namespace;
    String oldName = name;
    String oldQualifiedName = qualifiedName();
    moveTo((NamespaceNode) destination, newName);
    if (!renaming && !traces.isEmpty()) {
      // Traces find the command under both of its names.
      oldNamespace.addCommand(oldName, this);
      renaming = true;
      try {
        fire(CommandTrace.Event.RENAME, oldQualifiedName, qualifiedName());
      } finally {
        renaming = false;
        if (deleted || namespace != oldNamespace || !name.equals(oldName)) {
          oldNamespace.removeCommand(oldName, this);
        }
        namespace.tree.commands.nameEpochs[CommandTables.bucket(oldName)]++;
        changed();
      }
    }
  }

  void moveTo(NamespaceNode destination, String newName) {
    unlink();
    namespace = destination;
    name = newName;
    qualifiedName = null;
    hidden = false;
    destination.addCommand(newName, this);
    changed();
  }

  void hideAs(String hiddenName) {
    unlink();
    name = hiddenName;
    qualifiedName = null;
    hidden = true;
  }

  private void unlink() {
    if (hidden) {
      namespace.tree.commands.forgetHidden(this);
    } else {
      namespace.removeCommand(name, this);
    }
    changed();
  }

  private void changed() {
    namespace.tree.commands.changed(this);
  }

  @Override
  public void delete() {
    InterpreterLock lock = namespace.tree.lock;
    lock.enter();
    try {
      if (dying) {
        // One of its own traces wants the name back.
        unlink();
      } else {
        die();
      }
    } finally {
      lock.exit();
    }
  }

  private void die() {
    dying = true;
    if (!traces.isEmpty()) {
      fire(CommandTrace.Event.DELETE, qualifiedName(), "");
      setTraces(List.of());
    }
    deleteImports();
    try {
      for (Runnable action : deleteActions) {
        action.run();
      }
    } finally {
      unlink();
      if (importedFrom != null && !importedFrom.imports.isEmpty()) {
        importedFrom.imports.remove(this);
      }
      importedFrom = null;
      deleteActions = List.of();
      command = GONE;
      deleted = true;
    }
  }

  /** Without recursion, as a script may chain imports to any length. */
  private void deleteImports() {
    List<NamespaceCommand> doomed = new ArrayList<>(detachImports());
    for (int i = 0; i < doomed.size(); i++) {
      doomed.addAll(doomed.get(i).detachImports());
    }
    for (int i = doomed.size() - 1; i >= 0; i--) {
      doomed.get(i).delete();
    }
  }

  private void fire(CommandTrace.Event event, String oldName, String newName) {
    for (CommandTrace trace : traces) {
      if (trace.watches(event) && traces.contains(trace)) {
        trace.renamed(namespace.tree.interp, oldName, newName, event);
      }
    }
  }

  @Override
  public void onDelete(Runnable action) {
    List<Runnable> more = new ArrayList<>(deleteActions);
    more.add(action);
    deleteActions = more;
  }

  @Override
  public void addTrace(CommandTrace trace) {
    List<CommandTrace> more = new ArrayList<>(traces);
    more.add(0, trace);
    setTraces(more);
  }

  @Override
  public void removeTrace(CommandTrace trace) {
    List<CommandTrace> fewer = new ArrayList<>(traces);
    fewer.remove(trace);
    setTraces(fewer);
  }

  private void setTraces(List<CommandTrace> replacement) {
    traces = List.copyOf(replacement);
    watched = false;
    for (CommandTrace trace : traces) {
      for (CommandTrace.Event event :
          EnumSet.range(CommandTrace.Event.ENTER, CommandTrace.Event.LEAVE_STEP)) {
        watched |= trace.watches(event);
      }
    }
    changed();
  }

  @Override
  public List<CommandTrace> traces() {
    return traces;
  }

  public static TclException invalidName(String name) {
    return new TclException(
        "invalid command name \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
  }
}
