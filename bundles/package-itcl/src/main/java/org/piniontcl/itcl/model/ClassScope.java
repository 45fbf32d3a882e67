package org.piniontcl.itcl.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each name of a member means in one class, given all that the class inherits. */
public final class ClassScope {
  /** From the simple names of the variables that a method sees to where they are kept. */
  final Map<String, String> allBindings = new LinkedHashMap<>();

  /** The same for a proc, which sees only the commons. */
  final Map<String, String> commonBindings = new LinkedHashMap<>();

  /** An object's variables, those of base classes first, so that related objects are alike. */
  final List<MemberVariable> instanceVariables = new ArrayList<>();

  private final ItclClass type;
  private final Map<String, MemberFunction> functions = new HashMap<>();
  private final Map<String, MemberVariable> variables = new HashMap<>();

  ClassScope(ItclClass type) {
    this.type = type;
    for (ItclClass ancestor : type.heritage()) {
      for (MemberFunction function : ancestor.functions()) {
        function.spellings().forEach(spelling -> functions.putIfAbsent(spelling, function));
      }
      for (MemberVariable variable : ancestor.variables()) {
        add(variable);
      }
    }
    Collections.reverse(instanceVariables);
  }

  private void add(MemberVariable variable) {
    variable.spellings().forEach(spelling -> variables.putIfAbsent(spelling, variable));
    if (visibleVariable(variable.name) == variable) {
      allBindings.put(variable.name, variable.storageName);
      if (variable.isCommon) {
        commonBindings.put(variable.name, variable.storageName);
      }
    }
    if (!variable.isCommon && !variable.isThis()) {
      instanceVariables.add(variable);
    }
  }

  /** The most specific function with this simple or qualified name, whatever its protection. */
  public @Nullable MemberFunction function(String name) {
    return functions.get(name);
  }

  /** The most specific variable with this simple or qualified name, whatever its protection. */
  public @Nullable MemberVariable variable(String name) {
    return variables.get(name);
  }

  /** As {@link #variable}, if the class's own code may use it. */
  public @Nullable MemberVariable visibleVariable(String name) {
    MemberVariable variable = variables.get(name);
    return variable != null && variable.isVisibleFrom(type) ? variable : null;
  }
}
