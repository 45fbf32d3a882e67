package org.piniontcl.engine.frame;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.engine.variable.VarTable;
import org.piniontcl.engine.variable.VariableTraces;
import org.piniontcl.spi.math.Arithmetic;
import org.piniontcl.spi.scope.Elements;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.scope.VariableTrace;
import org.piniontcl.spi.text.Names;

/** The whole meaning of using a variable by name. Bytecode has shortcuts for the plain cases. */
public final class VariableName implements Variable {
  private static final String NO_VARIABLE = "no such variable";
  private static final String NO_ELEMENT = "no such element in array";
  private static final String IS_ARRAY = "variable is array";
  private static final String NOT_ARRAY = "variable isn't array";
  private static final String IS_CONSTANT = "variable is a constant";

  final CallFrame frame;
  final String name;
  final @Nullable String key;

  /** What a name led to: a variable, or an element and its array. */
  public record Found(@Nullable Var array, Var variable) {}

  public VariableName(CallFrame frame, String name, @Nullable String key) {
    this.frame = frame;
    this.name = name;
    this.key = key;
  }

  public static VariableName parse(CallFrame frame, String name) {
    int open = Names.openParenthesis(name);
    return open < 0
        ? new VariableName(frame, name, null)
        : new VariableName(
            frame, name.substring(0, open), name.substring(open + 1, name.length() - 1));
  }

  @Override
  public Value get() throws TclException {
    int slot = plainSlot();
    if (slot >= 0 && frame.slots[slot] instanceof Value value) {
      return value;
    }
    Found found = lookUp("read", false);
    Value value = read(found);
    if (value == null) {
      Var array = found.array();
      boolean inArray = key != null && array != null && array.isSet();
      String why = found.variable().isSet() ? IS_ARRAY : inArray ? NO_ELEMENT : NO_VARIABLE;
      throw refusal("read", why, "READ", "VARNAME");
    }
    return value;
  }

  private @Nullable Value read(Found found) throws TclException {
    Var variable = found.variable();
    Var array = found.array();
    variable.hold();
    try {
      fire(found, VariableTrace.Access.READ);
      return variable.value != null || array == null || array.elements == null
          ? variable.value
          : array.elements.defaultValue();
    } finally {
      variable.letGo();
    }
  }

  @Override
  public @Nullable Value find() {
    int slot = plainSlot();
    if (slot >= 0) {
      return (Value) frame.slots[slot];
    }
    Found found = lookUpQuietly();
    try {
      return found == null ? null : read(found);
    } catch (TclException traceFailed) {
      return null;
    }
  }

  @Override
  public @Nullable Value peek() {
    int slot = plainSlot();
    Var variable = slot >= 0 ? null : existing();
    return slot >= 0 ? (Value) frame.slots[slot] : variable == null ? null : variable.value;
  }

  @Override
  public Value set(Value value) throws TclException {
    int slot = plainSlot();
    if (slot >= 0) {
      frame.slots[slot] = value;
      return value;
    }
    return write(lookUp("set", true), value);
  }

  private Value write(Found found, Value value) throws TclException {
    Var variable = found.variable();
    checkWritable(variable, "set");
    variable.value = value;
    fire(found, VariableTrace.Access.WRITE);
    return variable.value == null ? Value.empty() : variable.value;
  }

  private void checkWritable(Var variable, String action) throws TclException {
    if (variable.has(Var.GONE)) {
      String lost =
          variable.isElement() ? "element in deleted array" : "variable in deleted namespace";
      throw refusal(action, "upvar refers to " + lost, "WRITE", "VARNAME");
    }
    if (variable.has(Var.CONSTANT)) {
      throw refusal(action, IS_CONSTANT, "WRITE", "VARNAME");
    }
    if (variable.has(Var.ARRAY)) {
      throw refusal(action, IS_ARRAY, "WRITE", "VARNAME");
    }
  }

  @Override
  public Value increment(Value amount) throws TclException {
    int slot = plainSlot();
    if (slot >= 0) {
      return set(sum((Value) frame.slots[slot], amount));
    }
    Found found;
    try {
      found = lookUp("read", true);
    } catch (TclException error) {
      throw error.addContext("(reading value of variable to increment)");
    }
    Var variable = found.variable();
    if (variable.has(Var.CONSTANT)) {
      throw refusal("incr", IS_CONSTANT, "WRITE", "CONST");
    }
    variable.hold();
    try {
      return write(found, sum(readOrNull(found), amount));
    } finally {
      variable.letGo();
    }
  }

  /** What {@code incr} makes of a value, which is 0 if there is none. */
  public static Value sum(@Nullable Value old, Value amount) throws TclException {
    if (old instanceof IntValue && amount instanceof IntValue) {
      return Arithmetic.add(old, amount);
    }
    Value base = old == null ? IntValue.ZERO : Numbers.toInteger(old);
    try {
      return Arithmetic.add(base, Numbers.toInteger(amount));
    } catch (TclException notInteger) {
      throw notInteger.addContext("(reading increment)");
    }
  }

  private @Nullable Value readOrNull(Found found) {
    try {
      return read(found);
    } catch (TclException traceFailed) {
      return null;
    }
  }

  @Override
  public Value append(Value text) throws TclException {
    return update(Update.APPEND, new Object[] {text}, 0, 1);
  }

  @Override
  public Value appendElements(List<Value> elements) throws TclException {
    if (!elements.isEmpty()) {
      return update(Update.LAPPEND, elements.toArray(), 0, elements.size());
    }
    Value list = find();
    if (list == null) {
      return set(Value.empty());
    }
    Lists.length(list);
    return list;
  }

  public Value update(Update update, @Nullable Object[] arguments, int from, int count)
      throws TclException {
    if (update == Update.APPEND && count > 1) {
      // Traces see each piece arrive.
      for (int i = 0; i < count - 1; i++) {
        update(update, arguments, from + i, 1);
      }
      return update(update, arguments, from + count - 1, 1);
    }
    Var plain = plainSlot() < 0 ? existingPlain() : null;
    if (plain != null && plain.value != null) {
      Value updated = update.apply(plain.value, arguments, from, count);
      plain.value = updated;
      return updated;
    }
    Value old;
    if (update.needsValue()) {
      old = get();
    } else if (update == Update.APPEND) {
      // Appending does not count as a read.
      old = peek();
      old = old == null ? defaultValue() : old;
    } else {
      old = key == null ? find() : readOrNull(lookUp("set", true));
    }
    return set(update.apply(old == null ? Value.empty() : old, arguments, from, count));
  }

  @Override
  public boolean unset(boolean complain) throws TclException {
    int slot = plainSlot();
    if (slot >= 0 && (frame.slots[slot] != null || !complain)) {
      boolean existed = frame.slots[slot] != null;
      frame.slots[slot] = null;
      return existed;
    }
    Var plain = key == null ? null : existingPlain();
    if (plain != null && plain.value != null && plain.home != null) {
      plain.home.unsetUntraced(plain);
      return true;
    }
    Var base = complain ? base("unset", false) : existingBase();
    if (base != null && complain && key != null) {
      elementsOf(base, "unset", false);
    }
    Var variable = key == null ? base : existing();
    if (variable == null) {
      if (complain) {
        throw refusal("unset", NO_ELEMENT, "LOOKUP", "ELEMENT", String.valueOf(key));
      }
      return false;
    }
    return unset(key == null ? variable.array() : base, variable, complain);
  }

  private boolean unset(@Nullable Var array, Var variable, boolean complain) throws TclException {
    if (variable.has(Var.CONSTANT)) {
      if (complain) {
        throw refusal("unset", IS_CONSTANT, "UNSET", "CONST");
      }
      return false;
    }
    boolean existed = variable.isSet();
    if (array != null && array.elements != null) {
      array.elements.setSearches(null);
    }
    variable.hold();
    VariableTraces.unset(interp(), array, variable, name, key);
    variable.letGo();
    if (!existed && complain) {
      throw refusal("unset", key == null ? NO_VARIABLE : NO_ELEMENT, "UNSET", "VARNAME");
    }
    return existed;
  }

  @Override
  public boolean exists() {
    int slot = plainSlot();
    if (slot >= 0) {
      return frame.slots[slot] != null;
    }
    Var base = existingBase();
    Var variable = key == null ? base : existing();
    boolean traced = base != null && base.has(Var.RUNS_TRACES);
    if (!traced && (variable == null || !variable.has(Var.TRACED))) {
      return variable != null && variable.isSet();
    }
    Found found = lookUpQuietly();
    if (found != null) {
      readOrNull(found);
    }
    return found != null && found.variable().isSet();
  }

  @Override
  public boolean isDefined() {
    Var variable = existing();
    return variable != null && (variable.isSet() || isLink());
  }

  @Override
  public void defineConstant(Value value) throws TclException {
    Found found = lookUp("const", true);
    Var variable = found.variable();
    if (variable.has(Var.CONSTANT)) {
      return;
    }
    if (variable.isElement() || variable.isSet()) {
      String why = variable.has(Var.ARRAY) ? IS_ARRAY : "variable already exists";
      variable.tidy();
      throw refusal(
          "make constant",
          variable.isElement() ? "name refers to an element in an array" : why,
          "LOOKUP",
          "CONST");
    }
    write(found, value);
    if (variable.value != null) {
      variable.flags |= Var.CONSTANT;
    }
  }

  @Override
  public void setReadOnly(Value value) throws TclException {
    Var variable = lookUp("set", true).variable();
    variable.value = value;
    variable.flags |= Var.CONSTANT;
  }

  @Override
  public boolean isConstant() {
    Var variable = plainSlot() >= 0 ? null : existing();
    return variable != null && variable.has(Var.CONSTANT);
  }

  @Override
  public boolean isLink() {
    Var variable = key != null || plainSlot() >= 0 ? null : frame.find(name, false);
    return variable != null && variable.has(Var.LINK);
  }

  @Override
  public void linkTo(Variable other) throws TclException {
    Links.link(this, ((VariableName) other).lookUp("access", true).variable());
  }

  @Override
  public void declare(@Nullable Value initial) throws TclException {
    Links.declare(this, initial);
  }

  @Override
  public @Nullable String qualifiedName() {
    Var variable = plainSlot() >= 0 ? null : existing();
    return variable == null || variable.home == null || variable.has(Var.GONE)
        ? null
        : variable.home.qualify(variable.name);
  }

  @Override
  public Variable element(String elementKey) {
    return new VariableName(frame, key == null ? name : toString(), elementKey);
  }

  @Override
  public @Nullable Elements array() throws TclException {
    Var variable = key != null || plainSlot() >= 0 ? null : existingBase();
    if (variable != null && variable.value == null) {
      fire(new Found(null, variable), VariableTrace.Access.ARRAY);
    }
    return variable == null ? null : variable.elements;
  }

  @Override
  public Elements makeArray(String action) throws TclException {
    String lookup = action.equals("array set") ? "set" : action;
    Var variable = base(lookup, true);
    if (key != null) {
      variable.tidy();
      throw refusal(lookup, NOT_ARRAY, "LOOKUP", "VARNAME", toString());
    }
    if (variable.elements != null) {
      return variable.elements;
    }
    if (variable.isSet() || variable.isElement() || variable.has(Var.GONE)) {
      variable.tidy();
      throw refusal(action, NOT_ARRAY, "WRITE", "ARRAY");
    }
    return variable.makeArray();
  }

  @Override
  public void addTrace(VariableTrace trace) throws TclException {
    Var variable = lookUp("trace", true).variable();
    List<VariableTrace> more = new ArrayList<>(variable.traces());
    more.add(0, trace);
    variable.setTraces(List.copyOf(more));
  }

  @Override
  public void removeTrace(VariableTrace trace) {
    Var variable = existing();
    if (variable != null) {
      List<VariableTrace> fewer = new ArrayList<>(variable.traces());
      fewer.remove(trace);
      variable.setTraces(List.copyOf(fewer));
      variable.tidy();
    }
  }

  @Override
  public List<VariableTrace> traces() {
    Var variable = existing();
    return variable == null ? List.of() : variable.traces();
  }

  private int plainSlot() {
    return key == null ? frame.plainSlot(name) : -1;
  }

  /** Makes a missing element even for a read, since a trace on the array may fill it in. */
  public Found lookUp(String action, boolean create) throws TclException {
    Var base = base(action, create);
    return key == null
        ? new Found(base.array(), base)
        : new Found(base, elementsOf(base, action, create).make(key));
  }

  private @Nullable Found lookUpQuietly() {
    Var base = existingBase();
    if (base == null || key == null) {
      return base == null ? null : new Found(base.array(), base);
    }
    return base.elements == null ? null : new Found(base, base.elements.make(key));
  }

  private Var base(String action, boolean create) throws TclException {
    Var base = frame.findTarget(name, create);
    if (base == null) {
      String why = create ? "parent namespace doesn't exist" : NO_VARIABLE;
      throw refusal(action, why, "LOOKUP", "VARNAME", name);
    }
    return base;
  }

  private VarTable elementsOf(Var base, String action, boolean create) throws TclException {
    if (base.elements != null) {
      return base.elements;
    }
    if (base.isSet() || base.isElement()) {
      throw refusal(action, NOT_ARRAY, "LOOKUP", "VARNAME", name);
    }
    if (!create || base.has(Var.GONE)) {
      String why = create ? "upvar refers to variable in deleted namespace" : NO_VARIABLE;
      throw refusal(action, why, "LOOKUP", "VARNAME", name);
    }
    return base.makeArray();
  }

  /** The variable or element, if it is there and using it runs no trace. */
  private @Nullable Var existingPlain() {
    Var variable = existingBase();
    if (variable != null && key != null) {
      VarTable elements = variable.untracedElements();
      variable = elements == null ? null : elements.find(key, false);
    }
    return variable != null && variable.isPlain() ? variable : null;
  }

  private @Nullable Var existingBase() {
    return frame.findTarget(name, false);
  }

  private @Nullable VarTable existingArray() {
    Var base = existingBase();
    return base == null ? null : base.elements;
  }

  private @Nullable Value defaultValue() {
    Var base = existingBase();
    Var array = base == null || key != null ? base : base.array();
    return array == null || array.elements == null ? null : array.elements.defaultValue();
  }

  private @Nullable Var existing() {
    if (key == null) {
      return existingBase();
    }
    VarTable array = existingArray();
    return array == null ? null : array.find(key, false);
  }

  private void fire(Found found, VariableTrace.Access access) throws TclException {
    VariableTraces.fire(interp(), found.array(), found.variable(), name, key, access);
  }

  private Interp interp() {
    return frame.namespace.tree.interp;
  }

  TclException refusal(String action, String reason, String... code) {
    List<String> words = new ArrayList<>(List.of(code));
    words.add(0, "TCL");
    return new TclException(
        "can't " + action + " \"" + this + "\": " + reason, words.toArray(new String[0]));
  }

  @Override
  public String toString() {
    return key == null ? name : name + "(" + key + ")";
  }
}
