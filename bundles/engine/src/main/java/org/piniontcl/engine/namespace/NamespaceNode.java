package org.piniontcl.engine.namespace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ObjectValue;
import org.piniontcl.compiler.Compiler;
import org.piniontcl.compiler.bytecode.BuiltIns;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.engine.variable.VarTable;
import org.piniontcl.spi.command.Subcommands;
import org.piniontcl.spi.interp.Coroutine;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.NameResolver;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.HashOrder;
import org.piniontcl.spi.text.Names;

/** A namespace. */
public final class NamespaceNode implements Namespace, BuiltIns {
  public final NamespaceTree tree;
  public final VarTable variables = new VarTable(this);

  /** Stands for this namespace with its present path, in call sites. */
  public Object lookupKey = new Object();

  private final @Nullable NamespaceNode parent;
  private final String name;
  private final String qualifiedName;
  private final Map<String, NamespaceNode> children = new LinkedHashMap<>();
  private final Map<String, NamespaceCommand> commands = new LinkedHashMap<>();
  private List<NamespaceNode> path = List.of();
  private List<String> exportPatterns = List.of();
  private final Set<Runnable> deleteActions = new LinkedHashSet<>();
  private @Nullable List<String> commandNames;
  private @Nullable Value unknownHandler;
  private @Nullable NameResolver resolver;
  private @Nullable Frame frame;
  private boolean hasInlinableName;
  private int version;

  /** A bit for the {@linkplain CommandTables#bucket bucket} of each command that it ever had. */
  private long commandBuckets;

  private NamespaceNode view = this;
  private int viewEpoch = -1;
  private int frames;
  private boolean deleted;
  private boolean detached;
  private boolean awaitsEmptying;

  /** A namespace that has lost its own members, and the children that are still to go. */
  private record Emptying(NamespaceNode namespace, Iterator<Namespace> children) {}

  NamespaceNode(NamespaceTree tree, @Nullable NamespaceNode parent, String name) {
    this.tree = tree;
    this.parent = parent;
    this.name = name;
    this.qualifiedName = parent == null ? "::" : parent.qualify(name);
  }

  @Override
  public String qualify(String member) {
    return parent == null ? "::" + member : qualifiedName + "::" + member;
  }

  @Override
  public List<Namespace> children() {
    List<Namespace> ordered = new ArrayList<>();
    for (String child : HashOrder.of(children.keySet())) {
      ordered.add(children.get(child));
    }
    return ordered;
  }

  @Override
  public @Nullable NamespaceNode find(String target) {
    return QualifiedNames.isAbsolute(target)
        ? tree.qualifiedNames.get(target).namespace()
        : walk(target, false);
  }

  /** Whether its full name still leads to it. */
  boolean isReachable() {
    return !deleted && !variables.cutOff;
  }

  @Override
  public NamespaceNode findOrCreate(String target) {
    return make(target);
  }

  public NamespaceNode make(String target) {
    return Objects.requireNonNull(walk(target, true));
  }

  @Nullable NamespaceNode walk(String target, boolean create) {
    NamespaceNode node = target.startsWith("::") ? tree.global : this;
    int at = 0;
    while (node != null && at < target.length()) {
      int separator = target.indexOf("::", at);
      int end = separator < 0 ? target.length() : separator;
      if (end > at) {
        node = node.child(target.substring(at, end), create);
      }
      at = end;
      while (at < target.length() && target.charAt(at) == ':') {
        at++;
      }
    }
    return node;
  }

  private @Nullable NamespaceNode child(String childName, boolean create) {
    NamespaceNode child = children.get(childName);
    if (child == null && create) {
      child = new NamespaceNode(tree, this, childName);
      children.put(childName, child);
    }
    return child;
  }

  @Override
  public void enter() {
    frames++;
  }

  @Override
  public void leave() {
    if (--frames == 0 && awaitsEmptying) {
      empty();
    }
  }

  @Override
  public void delete() {
    if (beginDeletion()) {
      empty();
    }
  }

  /** Tells whether the contents can go now, which they cannot while a frame is running here. */
  private boolean beginDeletion() {
    if (deleted) {
      return false;
    }
    deleted = true;
    List<Runnable> actions = List.copyOf(deleteActions);
    deleteActions.clear();
    actions.forEach(Runnable::run);
    // A suspended coroutine holds frames here, and nothing else would ever end them.
    for (NamespaceCommand command : List.copyOf(commands.values())) {
      if (command.importedFrom() == null && command.command() instanceof Coroutine) {
        command.delete();
      }
    }
    awaitsEmptying = frames > 0 && !tree.interp.isClosed();
    if (awaitsEmptying) {
      detach();
    }
    return !awaitsEmptying;
  }

  private void detach() {
    detached = parent != null;
    if (parent != null && parent.children.remove(name, this) && !wasUnreachable()) {
      Deque<NamespaceNode> pending = new ArrayDeque<>(List.of(this));
      while (!pending.isEmpty()) {
        NamespaceNode unreachable = pending.pop();
        unreachable.version++;
        unreachable.variables.cutOff = true;
        unreachable.commands.values().forEach(tree.commands::changed);
        pending.addAll(unreachable.children.values());
      }
    }
  }

  /** Whether an ancestor's deletion has already voided what is cached of the commands below. */
  private boolean wasUnreachable() {
    return commands.isEmpty() && parent != null && parent.detached;
  }

  /**
   * Deletes the contents, depth first, but without recursion. Traces may add children meanwhile.
   */
  private void empty() {
    Deque<Emptying> stack = new ArrayDeque<>();
    stack.push(deleteMembers());
    while (!stack.isEmpty()) {
      NamespaceNode node = stack.element().namespace();
      Iterator<Namespace> remaining = stack.element().children();
      if (remaining.hasNext()) {
        NamespaceNode child = (NamespaceNode) remaining.next();
        if (child.beginDeletion()) {
          stack.push(child.deleteMembers());
        } else {
          node.children.remove(child.name, child);
        }
      } else {
        stack.pop();
        if (node.children.isEmpty()) {
          node.finishDeletion();
        } else {
          stack.push(new Emptying(node, node.children().iterator()));
        }
      }
    }
  }

  /** Traces and destructors may add commands while others go, hence the loop. */
  private Emptying deleteMembers() {
    awaitsEmptying = false;
    variables.deleteAll(tree.interp);
    while (!commands.isEmpty()) {
      for (String command : commandNames()) {
        NamespaceCommand entry = commands.get(command);
        if (entry != null) {
          entry.delete();
          removeCommand(command, entry);
        }
      }
    }
    detach();
    return new Emptying(this, children().iterator());
  }

  private void finishDeletion() {
    variables.deleteAll(tree.interp);
    setPath(List.of());
    exportPatterns = List.of();
    unknownHandler = null;
    resolver = null;
    // The global namespace outlives its own deletion.
    deleted = parent != null || tree.interp.isClosed();
  }

  @Override
  public void onDelete(Runnable action) {
    deleteActions.add(action);
  }

  @Override
  public void removeOnDelete(Runnable action) {
    deleteActions.remove(action);
  }

  @Override
  public @Nullable NamespaceCommand command(String simpleName) {
    return commands.get(simpleName);
  }

  @Override
  public @Nullable NamespaceCommand resolveCommand(String target) {
    return QualifiedNames.isAbsolute(target)
        ? tree.qualifiedNames.get(target).command()
        : search(target);
  }

  private @Nullable NamespaceCommand search(String target) {
    boolean qualified = Names.isQualified(target);
    if (qualified
        && resolver != null
        && resolver.command(target) instanceof NamespaceCommand meant) {
      return meant;
    }
    String holder = qualified ? Names.holder(target) : "";
    String tail = qualified ? Names.tail(target) : target;
    NamespaceCommand found = commandIn(holder, tail);
    for (int i = 0; found == null && i < path.size(); i++) {
      found = path.get(i).detached ? null : path.get(i).commandIn(holder, tail);
    }
    return found != null || parent == null ? found : tree.global.commandIn(holder, tail);
  }

  /** The command that a first word calls. */
  public @Nullable NamespaceCommand resolveCommand(Value word) {
    NamespaceCommand own =
        word instanceof ObjectValue ? resolveCommand(ObjectValue.commandName(word)) : null;
    if (own != null) {
      return own;
    }
    String text = word.toString();
    return QualifiedNames.isAbsolute(text) ? tree.qualifiedNames.get(word).command() : search(text);
  }

  /** Whether it has no command in the bucket, and looks for one along this path. */
  @SuppressWarnings("ReferenceEquality") // The objects of one class share their path.
  public boolean inherits(int bucket, List<NamespaceNode> steps) {
    return (commandBuckets & (1L << bucket)) == 0
        && parent != null
        && (path == steps || path.equals(steps));
  }

  public List<NamespaceNode> steps() {
    return path;
  }

  private @Nullable NamespaceCommand commandIn(String holder, String tail) {
    NamespaceNode home = holder.isEmpty() ? this : find(holder);
    return home == null ? null : home.commands.get(tail);
  }

  @Override
  public @Nullable String find(String command, @Nullable String subcommand) {
    NamespaceCommand entry = resolveCommand(command);
    String builtIn = entry == null ? null : entry.inlinableName();
    if (entry == null || subcommand == null) {
      return builtIn;
    }
    return !entry.isWatched()
            && entry.importedFrom() == null
            && entry.command() instanceof Subcommands ensemble
            && ensemble.target(subcommand) instanceof NamespaceCommand target
            && !(target.command() instanceof Subcommands)
            && target.qualifiedName().equals(target.inlinableName())
        ? target.inlinableName()
        : null;
  }

  /** The same for all namespaces in which the names that get inlined mean the same. */
  public NamespaceNode inliningView() {
    return viewEpoch == tree.commands.inlineEpoch ? view : findView();
  }

  private NamespaceNode findView() {
    viewEpoch = tree.commands.inlineEpoch;
    view = shadowsInlinableName() ? this : tree.global;
    return view;
  }

  private boolean shadowsInlinableName() {
    boolean shadows = hasInlinableName;
    for (int i = 0; i < path.size(); i++) {
      shadows |= path.get(i).hasInlinableName;
    }
    return shadows;
  }

  @Override
  public List<String> commandNames() {
    if (commandNames == null) {
      commandNames = Collections.unmodifiableList(HashOrder.of(commands.keySet()));
    }
    return commandNames;
  }

  @Override
  public NamespaceCommand createCommand(String simpleName, Command command) {
    return install(new NamespaceCommand(this, simpleName, command));
  }

  @Override
  public NamespaceCommand importCommand(String simpleName, CommandEntry from) {
    return install(NamespaceCommand.importing(this, simpleName, (NamespaceCommand) from));
  }

  private NamespaceCommand install(NamespaceCommand entry) {
    NamespaceCommand replaced = commands.get(entry.name());
    if (replaced != null) {
      List<NamespaceCommand> imports = replaced.detachImports();
      replaced.delete();
      entry.attachImports(imports);
      // Its delete trace may have made it anew.
      NamespaceCommand revived = commands.get(entry.name());
      if (revived != null) {
        revived.traces().forEach(revived::removeTrace);
        revived.delete();
      }
    }
    addCommand(entry.name(), entry);
    tree.commands.changed(entry);
    return entry;
  }

  void addCommand(String simpleName, NamespaceCommand entry) {
    commands.put(simpleName, entry);
    commandNames = null;
    commandBuckets |= 1L << CommandTables.bucket(simpleName);
    if (Compiler.mayInline(simpleName)) {
      hasInlinableName = true;
      tree.commands.invalidateInlined();
    }
    version++;
  }

  void removeCommand(String simpleName, NamespaceCommand entry) {
    commands.remove(simpleName, entry);
    commandNames = null;
    version++;
  }

  @Override
  public Variable variable(String variableName) {
    return frame().variable(variableName);
  }

  /** A frame that sees this namespace's variables, and is on no stack. */
  public Frame frame() {
    if (frame == null) {
      frame = tree.frames.frameOf(this);
    }
    return frame;
  }

  @Override
  public List<String> variableNames() {
    List<String> names = new ArrayList<>();
    for (Var variable : variables.inOrder()) {
      if (isKnown(variable)) {
        names.add(variable.name);
      }
    }
    return names;
  }

  @Override
  public boolean hasVariable(String variableName) {
    Var variable = variables.find(variableName, false);
    return variable != null && (isKnown(variable) || variable.has(Var.TRACED));
  }

  private static boolean isKnown(Var variable) {
    return variable.isSet() || variable.has(Var.DECLARED | Var.LINK);
  }

  @Override
  public List<Namespace> path() {
    List<NamespaceNode> alive = new ArrayList<>(path);
    alive.removeIf(step -> step.detached);
    return List.copyOf(alive);
  }

  @Override
  public void setPath(List<Namespace> namespaces) {
    NamespaceNode viewBefore = inliningView();
    List<NamespaceNode> nodes = new ArrayList<>();
    for (Namespace namespace : namespaces) {
      nodes.add((NamespaceNode) namespace);
    }
    tree.commands.noteChange();
    path = tree.share(nodes);
    viewEpoch = -1;
    lookupKey = new Object();
    if (viewBefore == this || inliningView() == this) {
      tree.commands.invalidateInlined();
    }
  }

  @Override
  public @Nullable NameResolver resolver() {
    return resolver;
  }

  @Override
  public void setResolver(@Nullable NameResolver replacement) {
    tree.commands.noteChange();
    resolver = replacement;
    lookupKey = new Object();
  }

  @Override
  public void setExportPatterns(List<String> patterns) {
    exportPatterns = List.copyOf(patterns);
    version++;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String qualifiedName() {
    return qualifiedName;
  }

  @Override
  public @Nullable Namespace parent() {
    return parent;
  }

  @Override
  public boolean isDeleted() {
    return deleted;
  }

  @Override
  public List<String> exportPatterns() {
    return exportPatterns;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public @Nullable Value unknownHandler() {
    return unknownHandler;
  }

  @Override
  public void setUnknownHandler(@Nullable Value prefix) {
    unknownHandler = prefix;
  }
}
