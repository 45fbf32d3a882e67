package org.piniontcl.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.scope.Elements;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;

/** What the public API does to arrays and namespaces. The caller is inside the interpreter. */
final class ScopeAccess {
  private ScopeAccess() {}

  static Map<String, Value> getArray(Variable variable) throws TclException {
    Map<String, Value> copy = new LinkedHashMap<>();
    Elements array = variable.array();
    if (array != null) {
      for (String key : array.keys()) {
        // A read trace may take an element away.
        Value value = variable.element(key).find();
        if (value != null) {
          copy.put(key, value);
        }
      }
    }
    return copy;
  }

  static Variable setArray(Variable variable, Map<String, Value> elements) throws TclException {
    if (variable.array() == null) {
      variable.makeArray("array set");
    }
    for (Map.Entry<String, Value> element : elements.entrySet()) {
      variable.element(element.getKey()).set(element.getValue());
    }
    return variable;
  }

  static Namespace deleteNamespace(Namespace current, String name) throws TclException {
    Namespace doomed = current.existing(name);
    doomed.delete();
    return doomed;
  }
}
