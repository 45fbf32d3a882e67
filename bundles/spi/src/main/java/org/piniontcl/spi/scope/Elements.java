package org.piniontcl.spi.scope;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.spi.text.HashOrder;

/** An array's table. Read and write elements through {@link Variable#element}. */
public interface Elements {
  /** The keys that are set, in {@link HashOrder}. */
  List<String> keys();

  /** The same keys one at a time, until an element is added or removed. */
  Iterator<String> search();

  /** The keys and values in turn; or null if reading them may run traces. */
  Value @Nullable [] untracedPairs();

  /** Sets an element unless that may run traces, and tells whether it did. */
  boolean setUntraced(String key, Value value);

  int size();

  /** Whether the element is set. */
  boolean contains(String key);

  @Nullable Value defaultValue();

  void setDefaultValue(@Nullable Value value);

  /** The searches under way. They are dropped when an element is added or removed. */
  @Nullable Object searches();

  void setSearches(@Nullable Object searches);
}
