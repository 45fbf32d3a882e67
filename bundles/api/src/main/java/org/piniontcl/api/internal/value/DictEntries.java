package org.piniontcl.api.internal.value;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** A dictionary as a Java map. */
final class DictEntries extends AbstractMap<String, Value> {
  private final DictValue dict;

  DictEntries(DictValue dict) {
    this.dict = dict;
  }

  @Override
  public int size() {
    return dict.size();
  }

  @Override
  public @Nullable Value get(@Nullable Object key) {
    return key instanceof String name ? dict.get(name) : null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Entry<String, Value>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return dict.size();
      }

      @Override
      public Iterator<Entry<String, Value>> iterator() {
        Iterator<Value> pairs = dict.toList().elements().iterator();
        return new Iterator<>() {
          @Override
          public boolean hasNext() {
            return pairs.hasNext();
          }

          @Override
          public Entry<String, Value> next() {
            return Map.entry(pairs.next().toString(), pairs.next());
          }
        };
      }
    };
  }
}
