package org.piniontcl.spi.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** An array's table. Read and write elements through {@link Variable#element}. */
public interface Elements {
  /** The keys that are set, in {@link HashOrder}. */
  List<String> keys();

  int size();

  /** Whether the element is set. */
  boolean contains(String key);

  @Nullable Value defaultValue();

  void setDefaultValue(@Nullable Value value);

  /** The searches under way. They are dropped when an element is added or removed. */
  @Nullable Object searches();

  void setSearches(@Nullable Object searches);
}
