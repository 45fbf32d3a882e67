package org.piniontcl.engine.bytecode;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.frame.VariableName;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.namespace.QualifiedName;
import org.piniontcl.engine.tiering.GuardFailure;
import org.piniontcl.engine.tiering.SpilledLocals;
import org.piniontcl.engine.trampoline.ScriptActivation;
import org.piniontcl.engine.variable.NameHint;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.engine.variable.VarTable;
import org.piniontcl.spi.text.Names;

/**
 * The variables of running bytecode. Each operation has a short way for a plain local or an
 * untraced {@link Var}, and leaves the rest to {@link VariableName}.
 */
public abstract class SlotActivation extends ScriptActivation {
  final BytecodeEvaluator evaluator;
  final LinkedProgram program;

  /** The value that is being run. Others with the same text may share its program. */
  private final Value script;

  /** For a procedure, its frame's own slots. For a script, the variables it has bound so far. */
  final @Nullable Object[] slots;

  /** Set while compiled code runs, which must not run traces: it has locals in registers. */
  boolean speculating;

  /** The {@link SpilledLocals} state during a call of a plain method; else 0. */
  long spillState;

  SlotActivation(
      BytecodeEvaluator evaluator,
      CallFrame frame,
      LinkedProgram program,
      Value script,
      @Nullable Object[] slots) {
    super(frame);
    this.evaluator = evaluator;
    this.program = program;
    this.script = script;
    this.slots = slots;
  }

  @Override
  public final Value script() {
    return script;
  }

  public final Value load(int slot) throws TclException {
    return slots[slot] instanceof Value value ? value : loadIndirectly(slot);
  }

  private Value loadIndirectly(int slot) throws TclException {
    Var variable = variable(slot, false);
    Value value = variable == null ? null : variable.untracedValue();
    return value != null ? value : name(slot, null).get();
  }

  /** As {@link #load}, with a value to take for an unset variable. */
  public final Value loadOr(int slot, Value fallback) {
    if (isPlainLocal(slot)) {
      return slots[slot] instanceof Value value ? value : fallback;
    }
    Var variable = variable(slot, false);
    Value value = variable == null ? null : variable.untracedValue();
    return value != null ? value : Objects.requireNonNullElse(name(slot, null).find(), fallback);
  }

  @Inlined
  public final Value store(int slot, Value value) throws TclException {
    if (isPlainLocal(slot)) {
      slots[slot] = value;
      return value;
    }
    Var variable = variable(slot, true);
    if (variable == null || !variable.isPlain()) {
      return name(slot, null).set(value);
    }
    variable.value = value;
    return value;
  }

  final Value increment(int slot, Value amount) throws TclException {
    if (isPlainLocal(slot)) {
      Value sum = VariableName.sum((Value) slots[slot], amount);
      slots[slot] = sum;
      return sum;
    }
    return increment(variable(slot, false), slot, null, amount);
  }

  private Value increment(@Nullable Var variable, int slot, @Nullable Value key, Value amount)
      throws TclException {
    if (variable == null || variable.value == null || !variable.isPlain()) {
      return name(slot, key).increment(amount);
    }
    Value sum = VariableName.sum(variable.value, amount);
    variable.value = sum;
    return sum;
  }

  final Value append(int slot, Value text) throws TclException {
    if (slots[slot] instanceof Value old) {
      Value longer = Strings.append(old, text);
      slots[slot] = longer;
      return longer;
    }
    return update(slot, Update.APPEND, new Value[] {text});
  }

  final Value appendElement(int slot, Value element) throws TclException {
    if (slots[slot] instanceof Value old) {
      Value longer = ListValue.from(old).append(element);
      slots[slot] = longer;
      return longer;
    }
    return update(slot, Update.LAPPEND, new Value[] {element});
  }

  final Value update(int slot, Update update, Value[] arguments) throws TclException {
    if (isPlainLocal(slot) && (slots[slot] != null || !update.needsValue())) {
      Value old = slots[slot] instanceof Value value ? value : Value.empty();
      Value updated = update.apply(old, arguments, 0, arguments.length);
      slots[slot] = updated;
      return updated;
    }
    return update(isPlainLocal(slot) ? null : variable(slot, false), slot, null, update, arguments);
  }

  private Value update(
      @Nullable Var variable, int slot, @Nullable Value key, Update update, Value[] arguments)
      throws TclException {
    if (variable == null || variable.value == null || !variable.isPlain()) {
      return name(slot, key).update(update, arguments, 0, arguments.length);
    }
    Value updated = update.apply(variable.value, arguments, 0, arguments.length);
    variable.value = updated;
    return updated;
  }

  public final boolean exists(int slot) {
    if (isPlainLocal(slot)) {
      return slots[slot] != null;
    }
    Var variable = variable(slot, false);
    return variable != null
        && (variable.has(Var.RUNS_TRACES) ? name(slot, null).exists() : variable.isSet());
  }

  public final Value loadElement(int slot, Value key) throws TclException {
    Var element = element(slot, key);
    Value value = element == null ? null : element.untracedValue();
    return value != null ? value : name(slot, key).get();
  }

  public final Value storeElement(int slot, Value key, Value value) throws TclException {
    VarTable elements = elements(slot);
    Var element = elements == null ? null : elements.make(key.toString());
    if (element == null || !element.isPlain()) {
      return name(slot, key).set(value);
    }
    element.value = value;
    return value;
  }

  public final Value incrementElement(int slot, Value key, Value amount) throws TclException {
    return increment(element(slot, key), slot, key, amount);
  }

  public final Value updateElement(int slot, Value key, Update update, Value[] arguments)
      throws TclException {
    return update(element(slot, key), slot, key, update, arguments);
  }

  public final boolean elementExists(int slot, Value key) {
    VarTable elements = elements(slot);
    Var element = elements == null ? null : elements.find(key.toString(), false);
    if (elements == null || (element != null && element.has(Var.TRACED))) {
      return name(slot, key).exists();
    }
    return element != null && element.isSet();
  }

  public final void upvar(int slot, Value level, Value name) throws TclException {
    link(slot, Objects.requireNonNull(frame.atLevel(level)), name);
  }

  public final void global(int slot, String name) throws TclException {
    link(slot, evaluator.globalFrame, Value.of(name));
  }

  public final void namespaceUpvar(int slot, Value namespace, Value name) throws TclException {
    link(slot, CallFrame.of(namespaceNamed(namespace)), name);
  }

  final NamespaceNode namespaceNamed(Value name) throws TclException {
    QualifiedName absolute = absolute(name);
    NamespaceNode found = absolute == null ? null : absolute.namespace();
    return found != null ? found : (NamespaceNode) frame.namespace.existing(name.toString());
  }

  private void link(int slot, CallFrame other, Value word) throws TclException {
    String name = word.toString();
    Var target = Names.openParenthesis(name) < 0 ? target(other, word) : null;
    if (target == null) {
      target = VariableName.parse(other, name).lookUp("access", true).variable();
    }
    frame.link(slot, target);
  }

  /** {@code variable}, for a name whose tail is the slot's. */
  public final void declare(int slot, Value name) throws TclException {
    String text = name.toString();
    Var target =
        text.length() == nameOf(slot).length()
            ? frame.namespace.variables.make(text)
            : target(frame, name);
    if (target == null) {
      frame.variable(text).declare(null);
    } else {
      frame.link(slot, target.declareTarget());
    }
  }

  /** The variable that a name leads to, made if need be. A full name remembers it. */
  private @Nullable Var target(CallFrame from, Value name) {
    QualifiedName absolute = from.namespace.resolver() == null ? absolute(name) : null;
    if (absolute == null) {
      return from.findTarget(name.toString(), true);
    }
    Var named = absolute.variable(true);
    return named == null ? null : named.target();
  }

  private @Nullable QualifiedName absolute(Value name) {
    return frame.namespace.tree.qualifiedNames.find(name);
  }

  /** The variable that a full name leads to, unless finding it takes more than a look. */
  final @Nullable Var variableNamed(Value name) {
    QualifiedName absolute = frame.namespace.resolver() == null ? absolute(name) : null;
    Var named = absolute == null || absolute.mayBeElement ? null : absolute.variable(false);
    return named == null ? null : named.target();
  }

  /** What {@code incr} makes of a value. */
  public static Value sum(Value old, Value amount) throws TclException {
    return VariableName.sum(old, amount);
  }

  public final boolean isPlainLocal(int slot) {
    Object held = slots[slot];
    return held instanceof Value || (held == null && program.isLocal[slot]);
  }

  /** The variable that a slot leads to, through any links. */
  private @Nullable Var variable(int slot, boolean create) {
    if (slots[slot] instanceof Var known && !known.has(Var.GONE)) {
      return known.target();
    }
    return bind(slot, create);
  }

  private @Nullable Var bind(int slot, boolean create) {
    Var named = program.isLocal[slot] ? frame.local(slot) : program.bind(slot, frame, create);
    slots[slot] = named;
    return named == null ? null : named.target();
  }

  private @Nullable VarTable elements(int slot) {
    Var array = variable(slot, false);
    return array == null ? null : array.untracedElements();
  }

  private @Nullable Var element(int slot, Value key) {
    VarTable elements = elements(slot);
    return elements == null ? null : elements.find(key.toString(), false);
  }

  final @Nullable Var element(int slot, NameHint key) {
    VarTable elements = elements(slot);
    return elements == null ? null : key.find(elements);
  }

  private VariableName name(int slot, @Nullable Value key) {
    if (speculating && isTraced(slot, key)) {
      throw GuardFailure.INSTANCE;
    }
    return new VariableName(frame, nameOf(slot), key == null ? null : key.toString());
  }

  private boolean isTraced(int slot, @Nullable Value key) {
    Var variable = isPlainLocal(slot) ? null : variable(slot, false);
    if (variable == null || variable.has(Var.RUNS_TRACES)) {
      return variable != null;
    }
    Var element = key == null ? null : element(slot, key);
    return element != null && element.has(Var.TRACED);
  }

  private String nameOf(int slot) {
    return program.layout.name(slot);
  }

  @Override
  public final void disturb() {
    if ((spillState & SpilledLocals.EMPTY) != 0) {
      evaluator.spilled.moveTo(slots, spillState);
      spillState = SpilledLocals.DISTURBED;
    }
  }

  /** Ends the call of a plain method, unless the interpreter must take over. */
  public final boolean endPlainCall(SafePoints safePoints) {
    if (spillState == SpilledLocals.DISTURBED || safePoints.attention) {
      return false;
    }
    spillState = 0;
    return true;
  }

  /** On the way out of compiled code: whether its locals are still the newest. */
  public final boolean keepsLocals() {
    boolean kept = spillState != SpilledLocals.DISTURBED;
    spillState = 0;
    return kept;
  }
}
