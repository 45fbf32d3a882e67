package org.piniontcl.thread.shared;

import java.util.LinkedHashMap;
import java.util.Map;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.sync.Mutex;

/** An array that threads share. Only the thread that holds its mutex may use its elements. */
final class SharedArray {
  final Mutex mutex = new Mutex(true);
  final Map<String, Value> elements = new LinkedHashMap<>();

  private final String name;

  SharedArray(String name) {
    this.name = name;
  }

  Value get(String key) throws TclException {
    Value value = elements.get(key);
    if (value == null) {
      throw new TclException("no key " + name + "(" + key + ")");
    }
    return value;
  }

  /** For a command that creates a missing element. */
  Value getOrEmpty(String key) {
    return elements.getOrDefault(key, Value.empty());
  }

  Value set(String key, Value value) {
    elements.put(key, value);
    return value;
  }

  Value remove(String key) throws TclException {
    Value value = get(key);
    elements.remove(key);
    return value;
  }
}
