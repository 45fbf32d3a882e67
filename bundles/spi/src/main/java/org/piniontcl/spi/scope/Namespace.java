package org.piniontcl.spi.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** A namespace: its children, commands and variables. Lists of names are in {@link HashOrder}. */
public interface Namespace {
  /** The last part of the name; empty for the global namespace. */
  String name();

  String qualifiedName();

  /** The full name of a member of this namespace. */
  String qualify(String member);

  @Nullable Namespace parent();

  List<Namespace> children();

  /** The namespace with this name, which is relative to this one unless it starts with ::. */
  @Nullable Namespace find(String name);

  /**
   * As {@link #find}, for a name that a script gave: an empty one is only the global namespace's
   * own.
   */
  default @Nullable Namespace findNamed(String name) {
    return name.isEmpty() && parent() != null ? null : find(name);
  }

  /** As {@link #findNamed}, for a namespace that must exist. */
  default Namespace existing(String name) throws TclException {
    Namespace found = findNamed(name);
    if (found == null) {
      String where = name.startsWith("::") ? "" : " in \"" + qualifiedName() + "\"";
      throw new TclException(
          "namespace \"" + name + "\" not found" + where, "TCL", "LOOKUP", "NAMESPACE", name);
    }
    return found;
  }

  /** Like {@link #find}, but makes what is missing. */
  Namespace findOrCreate(String name) throws TclException;

  /** True from the start of its deletion. Frames still running in it keep its contents alive. */
  boolean isDeleted();

  void delete();

  /** Keeps the contents through a deletion until {@link #leave}, as a frame that runs here does. */
  void enter();

  void leave();

  /** Runs the action at the start of the deletion, while the contents are still there. */
  void onDelete(Runnable action);

  /** Takes back an action that was given to {@link #onDelete}. */
  void removeOnDelete(Runnable action);

  /** The command of this very namespace with this simple name. */
  @Nullable CommandEntry command(String name);

  /** The command that a name calls from here: through the path and the global namespace. */
  @Nullable CommandEntry resolveCommand(String name);

  List<String> commandNames();

  /** Creates a command with a simple name. It replaces any other, and takes over its imports. */
  CommandEntry createCommand(String name, Command command);

  /** Creates an import, which follows the other command and is deleted with it. */
  CommandEntry importCommand(String name, CommandEntry from);

  /** A variable or element, as code in {@code namespace eval} here would name it. */
  Variable variable(String name);

  /** The variables that are set, declared or links. */
  List<String> variableNames();

  /** Whether {@link #variableNames} has this one, or it is traced. */
  boolean hasVariable(String name);

  /** The command path, less the namespaces that were deleted since. */
  List<Namespace> path();

  void setPath(List<Namespace> path);

  @Nullable NameResolver resolver();

  void setResolver(@Nullable NameResolver resolver);

  List<String> exportPatterns();

  void setExportPatterns(List<String> patterns);

  /** Changes whenever the commands or the export patterns of this namespace do. */
  int version();

  /** The prefix that {@code namespace unknown} set. */
  @Nullable Value unknownHandler();

  void setUnknownHandler(@Nullable Value prefix);
}
