package org.piniontcl.spi.scope;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.spi.value.Dicts;

/**
 * The entries of a dictionary as variables, for the body of {@code dict with} or {@code dict
 * update}.
 */
public final class DictScope {
  private static final Value[] NO_PATH = {};

  private final Frame frame;
  private final String name;
  private final Value[] path;

  /** Keys, and the names of their variables, in turn. */
  private final Value[] bindings;

  private DictScope(Frame frame, String name, Value[] path, Value[] bindings) {
    this.frame = frame;
    this.name = name;
    this.path = path;
    this.bindings = bindings;
  }

  /** Sets a variable for each key of the dictionary at the end of the path. */
  public static DictScope with(Frame frame, String name, Value[] path) throws TclException {
    Value[] bindings = DictValue.from(Dicts.get(frame.variable(name).get(), path)).toArray();
    for (int i = 0; i < bindings.length; i += 2) {
      frame.variable(bindings[i].toString()).set(bindings[i + 1]);
      bindings[i + 1] = bindings[i];
    }
    return new DictScope(frame, name, path, bindings);
  }

  /** Sets or unsets the variable that follows each key. */
  public static DictScope update(Frame frame, String name, Value[] bindings) throws TclException {
    DictValue dict = DictValue.from(frame.variable(name).get());
    for (int i = 0; i < bindings.length; i += 2) {
      Variable variable = frame.variable(bindings[i + 1].toString());
      Value value = dict.get(bindings[i]);
      if (value == null) {
        variable.unset(false);
      } else {
        variable.set(value);
      }
    }
    return new DictScope(frame, name, NO_PATH, bindings);
  }

  /** Puts the variables back in the dictionary, if that is still there. */
  public void close() throws TclException {
    Variable variable = frame.variable(name);
    Value whole = variable.find();
    Value inner = whole;
    for (int i = 0; i < path.length && inner != null; i++) {
      inner = DictValue.from(inner).get(path[i]);
    }
    if (whole != null && inner != null) {
      DictValue updated = collect(DictValue.from(inner));
      variable.set(path.length == 0 ? updated : Dicts.set(whole, path, updated));
    }
  }

  private DictValue collect(DictValue dict) {
    DictValue updated = dict;
    for (int i = 0; i < bindings.length; i += 2) {
      Value value = frame.variable(bindings[i + 1].toString()).find();
      if (value == null) {
        updated = updated.remove(bindings[i]);
      } else if (value != updated.get(bindings[i])) {
        updated = updated.put(bindings[i], value);
      }
    }
    return updated;
  }
}
