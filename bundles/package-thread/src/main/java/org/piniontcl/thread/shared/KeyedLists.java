package org.piniontcl.thread.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Lists of key and value pairs. A key with dots leads into nested ones. */
final class KeyedLists {
  private KeyedLists() {}

  static List<String> path(Value key) {
    return List.of(key.toString().split("\\.", -1));
  }

  static Map<String, Value> fields(Value list) throws TclException {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (Value entry : list.asList()) {
      List<Value> pair = entry.asList();
      if (pair.size() != 2) {
        throw new TclException(
            "keyed list entry must be a two element list, found \"" + entry + "\"");
      }
      fields.putIfAbsent(pair.get(0).toString(), pair.get(1));
    }
    return fields;
  }

  static @Nullable Value find(Value list, List<String> path) throws TclException {
    Value found = list;
    for (int i = 0; i < path.size() && found != null; i++) {
      found = fields(found).get(path.get(i));
    }
    return found;
  }

  /** The list with a field set, or with null removed. A field that this empties goes too. */
  static Value with(Value list, List<String> path, @Nullable Value value) throws TclException {
    List<Map<String, Value>> levels = new ArrayList<>();
    Value inner = list;
    for (String key : path) {
      Map<String, Value> fields = fields(inner);
      levels.add(fields);
      inner = fields.getOrDefault(key, Value.empty());
    }
    Value changed = value;
    for (int i = path.size() - 1; i >= 0; i--) {
      Map<String, Value> fields = levels.get(i);
      if (changed == null) {
        fields.remove(path.get(i));
      } else {
        fields.put(path.get(i), changed);
      }
      changed = fields.isEmpty() ? null : listOf(fields);
    }
    return changed == null ? Value.empty() : changed;
  }

  private static Value listOf(Map<String, Value> fields) {
    List<Value> entries = new ArrayList<>();
    fields.forEach((key, value) -> entries.add(Value.list(Value.of(key), value)));
    return Value.list(entries);
  }
}
