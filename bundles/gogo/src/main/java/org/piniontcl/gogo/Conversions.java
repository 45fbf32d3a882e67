package org.piniontcl.gogo;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Dictionary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Gogo's values as Tcl's: collections are lists, maps are dicts, and all else is its text. */
final class Conversions {
  /** A collection may hold itself. */
  private static final int DEEPEST = 64;

  private Conversions() {}

  static Value toValue(@Nullable Object object) throws TclException {
    return toValue(object, 0);
  }

  private static Value toValue(@Nullable Object object, int depth) throws TclException {
    if (depth > DEEPEST) {
      throw new TclException("a value from Gogo is nested too deeply", "GOGO", "VALUE");
    }
    if (object == null) {
      return Value.empty();
    } else if (object instanceof byte[] bytes) {
      return Value.of(bytes);
    } else if (object instanceof Map<?, ?> map) {
      return dict(map, depth);
    } else if (object instanceof Dictionary<?, ?> dictionary) {
      Map<Object, @Nullable Object> map = new LinkedHashMap<>();
      Collections.list(dictionary.keys()).forEach(key -> map.put(key, dictionary.get(key)));
      return dict(map, depth);
    } else if (object instanceof Collection<?> collection) {
      return list(collection.toArray(), depth);
    }
    return object.getClass().isArray() ? list(object, depth) : Value.of(object.toString());
  }

  private static Value list(Object array, int depth) throws TclException {
    List<Value> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      elements.add(toValue(Array.get(array, i), depth + 1));
    }
    return Value.list(elements);
  }

  private static Value dict(Map<?, ?> map, int depth) throws TclException {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      entries.put(String.valueOf(entry.getKey()), toValue(entry.getValue(), depth + 1));
    }
    return Value.dict(entries);
  }
}
