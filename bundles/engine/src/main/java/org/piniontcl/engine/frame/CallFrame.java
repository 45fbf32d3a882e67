package org.piniontcl.engine.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.compiler.bytecode.SlotNames;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.namespace.QualifiedNames;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.engine.variable.VarTable;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.NameResolver;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.Names;

/**
 * A level of variable scope.
 *
 * <p>A procedure's slot holds null while the local is unset, and its {@link Value} while it is a
 * plain scalar. It holds a {@link Var} from the moment that the local is anything more: an array, a
 * link, traced, or known to another frame or script. Most links never need a {@code Var} of their
 * own: the slot borrows the variable that they lead to.
 */
public final class CallFrame implements Frame {
  private static final Object[] NO_SLOTS = {};

  public final NamespaceNode namespace;
  public final @Nullable CallFrame caller;
  public final int level;
  public final WordArray words;
  public final @Nullable CallContext context;

  public final @Nullable Procedure procedure;
  final @Nullable Object[] slots;
  public final @Nullable SlotNames layout;

  /** How many levels an {@code uplevel} came up to be here; else 0. */
  public int levelsUp;

  /** The locals that the body does not name. */
  private @Nullable VarTable others;

  private boolean hasVars;
  private boolean isView;

  /** A bit for each slot that holds the target of a link, in place of the link. */
  private int borrowed;

  /** What to call in the procedure's place when it returns. */
  public @Nullable WordArray tailcall;

  public CallFrame(
      NamespaceNode namespace,
      @Nullable CallFrame caller,
      WordArray words,
      @Nullable CallContext context) {
    this(
        namespace,
        caller,
        caller == null ? 0 : caller.level + 1,
        words,
        context,
        null,
        null,
        NO_SLOTS);
  }

  public CallFrame(
      NamespaceNode namespace,
      @Nullable CallFrame caller,
      int level,
      WordArray words,
      @Nullable CallContext context,
      @Nullable Procedure procedure,
      @Nullable SlotNames layout,
      @Nullable Object[] slots) {

    this.procedure = procedure;
    this.layout = layout;
    this.slots = slots;
    this.namespace = namespace;
    this.caller = caller;
    this.level = level;
    this.words = words;
    this.context = context;
  }

  /** The frame that sees a namespace's variables, and is on no stack. */
  public static CallFrame of(NamespaceNode namespace) {
    return (CallFrame) namespace.frame();
  }

  /** A frame with the same level and locals, in another namespace. It needs no release. */
  public CallFrame seenFrom(NamespaceNode other) {
    CallFrame view = new CallFrame(other, caller, level, words, context, procedure, layout, slots);
    if (layout != null) {
      while (borrowed != 0) {
        local(Integer.numberOfTrailingZeros(borrowed));
      }
      others = others == null ? new VarTable(null) : others;
      hasVars = true;
      view.others = others;
      view.isView = true;
    }
    return view;
  }

  /** The slot of a local that is a plain scalar or unset; else -1. */
  int plainSlot(String name) {
    int slot = slotOf(name);
    return slot < 0 || slots[slot] instanceof Var ? -1 : slot;
  }

  /** The slot of a local that the body names; else -1. */
  int slotOf(String name) {
    return layout == null || QualifiedNames.isAbsolute(name) ? -1 : layout.findLocal(name);
  }

  /** The namespace variable that an unset local stands for, as a method's may. */
  private @Nullable String resolve(String name) {
    return context == null ? null : context.declaredVariables().get(name);
  }

  /** The variable that a name leads to, through any links. */
  public @Nullable Var findTarget(String name, boolean create) {
    int slot = slotOf(name);
    if (slot >= 0) {
      return target(slot);
    }
    Var named = findUnslotted(name, create);
    return named == null ? null : named.target();
  }

  Var target(int slot) {
    return (slots[slot] instanceof Var known ? known : local(slot)).target();
  }

  /** The variable that has this name here, before any link is followed. */
  @Nullable Var find(String name, boolean create) {
    int slot = slotOf(name);
    return slot < 0 ? findUnslotted(name, create) : local(slot);
  }

  /** As {@link #find}, for a name that has no slot. */
  public @Nullable Var findUnslotted(String name, boolean create) {
    String meant = redirection(name);
    if (meant != null) {
      return findQualified(meant, create);
    }
    if (QualifiedNames.isAbsolute(name) || Names.isQualified(name)) {
      return findQualified(name, create);
    }
    return layout == null ? namespace.variables.find(name, create) : findOther(name, create);
  }

  /** The full name that the namespace's resolver puts in this one's place, if it does. */
  public @Nullable String redirection(String name) {
    NameResolver resolver = namespace.resolver();
    return resolver == null || (layout != null && !Names.isQualified(name))
        ? null
        : resolver.variable(this, name);
  }

  /** Where the variables that the context declares are. */
  VarTable declaredHome() {
    Namespace home = context == null ? null : context.variableHome();
    return home == null ? namespace.variables : ((NamespaceNode) home).variables;
  }

  /** The variable that a declared local stands for. */
  Var declared(String target) {
    Var elsewhere = QualifiedNames.isAbsolute(target) ? findQualified(target, true) : null;
    return elsewhere != null ? elsewhere : declaredHome().make(target);
  }

  private @Nullable Var findQualified(String name, boolean create) {
    if (QualifiedNames.isAbsolute(name)) {
      return namespace.tree.qualifiedNames.get(name).variable(create);
    }
    NamespaceNode home = namespace.find(Names.holder(name));
    return home == null ? null : home.variables.find(Names.tail(name), create);
  }

  public Var local(int slot) {
    Object held = slots[slot];
    if (held instanceof Var variable && !isBorrowed(slot)) {
      return variable;
    }
    Var variable = new Var(Objects.requireNonNull(layout).name(slot), null);
    if (held instanceof Var target) {
      variable.linkTo(target);
      target.letGo();
      borrowed &= ~(1 << slot);
    } else {
      variable.value = (Value) held;
    }
    slots[slot] = variable;
    hasVars = true;
    return variable;
  }

  /** Makes a local stand for another variable. */
  public void link(int slot, Var target) throws TclException {
    if (slots[slot] == null && slot < Integer.SIZE && !isView) {
      target.holdForLink();
      slots[slot] = target;
      borrowed |= 1 << slot;
    } else {
      Var local = local(slot);
      Links.link(local, local.name, target);
    }
  }

  private boolean isBorrowed(int slot) {
    return slot < Integer.SIZE && (borrowed & (1 << slot)) != 0;
  }

  private @Nullable Var findOther(String name, boolean create) {
    Var known = others == null ? null : others.find(name, false);
    if (known != null || (!create && resolve(name) == null)) {
      return known;
    }
    if (others == null) {
      others = new VarTable(null);
      hasVars = true;
    }
    Var variable = others.make(name);
    linkIfResolved(variable);
    return variable;
  }

  private void linkIfResolved(Var variable) {
    String resolved = resolve(variable.name);
    if (resolved != null) {
      variable.linkTo(declared(resolved).declareTarget());
    }
  }

  public void enter() {
    namespace.enter();
  }

  /** Lets go of the locals, running their unset traces. It is out of scope by now. */
  public void leave() {
    if (hasVars || borrowed != 0) {
      release();
    }
    namespace.leave();
  }

  private void release() {
    if (hasVars) {
      releaseVars(Objects.requireNonNull(layout));
    }
    for (int left = borrowed; left != 0; left &= left - 1) {
      ((Var) Objects.requireNonNull(slots[Integer.numberOfTrailingZeros(left)])).letGo();
    }
  }

  private void releaseVars(SlotNames names) {
    if (others != null) {
      others.deleteAll(namespace.tree.interp);
    }
    for (int slot = 0; slot < names.size(); slot++) {
      if (!isBorrowed(slot)
          && slots[slot] instanceof Var variable
          && variable.home == null
          && variable.has(Var.LINK | Var.TRACED | Var.ARRAY)) {
        variable.discard(namespace.tree.interp, variable.name);
      }
    }
  }

  @Override
  public Variable variable(String name) {
    return VariableName.parse(this, name);
  }

  @Override
  public List<String> localNames(boolean withLinks) {
    List<String> names = new ArrayList<>();
    for (int slot = 0; layout != null && slot < layout.size(); slot++) {
      boolean listed = isBorrowed(slot) ? withLinks : isListed(slots[slot], withLinks);
      if (listed && !Names.isQualified(layout.name(slot))) {
        names.add(layout.name(slot));
      }
    }
    for (Var variable : others == null ? List.<Var>of() : others.inOrder()) {
      if (isListed(variable, withLinks)) {
        names.add(variable.name);
      }
    }
    if (withLinks && context != null) {
      context.declaredVariables().keySet().stream()
          .filter(name -> !names.contains(name))
          .forEach(names::add);
    }
    return names;
  }

  private static boolean isListed(@Nullable Object held, boolean withLinks) {
    return held instanceof Var variable
        ? variable.isSet() || (withLinks && variable.has(Var.LINK))
        : held != null;
  }

  @Override
  public @Nullable CallFrame atLevel(Value word) throws TclException {
    long wanted;
    if (word instanceof IntValue up) {
      wanted = up.value < 0 ? -1 : level - up.value;
    } else {
      // A list of several words is no level, and making its string would cost its speed.
      if (word instanceof ListValue list && list.size() > 1) {
        return null;
      }
      String text = word.toString();
      boolean absolute = text.startsWith("#");
      Value number = Numbers.parse(absolute ? Value.of(text.substring(1)) : word);
      if (number instanceof IntValue count && count.value >= 0) {
        wanted = absolute ? count.value : level - count.value;
      } else if (absolute || number instanceof IntValue || number instanceof BigValue) {
        wanted = -1;
      } else {
        return null;
      }
    }
    if (wanted < 0 || wanted > level) {
      throw new TclException(
          "bad level \"" + word + "\"", "TCL", "LOOKUP", "LEVEL", word.toString());
    }
    CallFrame frame = wanted == 0 ? of(namespace.tree.global) : this;
    while (frame.level > wanted) {
      frame = Objects.requireNonNull(frame.caller);
    }
    return frame;
  }

  @Override
  public int level() {
    return level;
  }

  @Override
  public @Nullable Frame caller() {
    return caller;
  }

  @Override
  public Namespace namespace() {
    return namespace;
  }

  @Override
  public Words words() {
    return words;
  }

  @Override
  public @Nullable Procedure procedure() {
    return procedure;
  }

  @Override
  public @Nullable CallContext context() {
    return context;
  }
}
