package org.piniontcl.commands.oo.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.piniontcl.api.Value;

/** Makes Tcl lists of the things that the object system deals in. */
public final class Lists {
  private Lists() {}

  public static Value ofNames(Collection<String> names) {
    List<Value> values = new ArrayList<>(names.size());
    for (String name : names) {
      values.add(Value.of(name));
    }
    return Value.list(values);
  }

  public static Value ofClasses(Collection<TclClass> classes) {
    List<Value> values = new ArrayList<>(classes.size());
    for (TclClass type : classes) {
      values.add(type.object.name());
    }
    return Value.list(values);
  }

  public static List<String> strings(List<Value> values) {
    List<String> strings = new ArrayList<>(values.size());
    for (Value value : values) {
      strings.add(value.toString());
    }
    return strings;
  }

  public static List<Value> join(List<Value> first, List<Value> second) {
    List<Value> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
