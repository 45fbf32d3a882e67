package org.piniontcl.jit.runtime;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.ElementArrays;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Sizes;

/**
 * A list variable that only one piece of code can see, for the time being. Once enough changes have
 * been made in a row to pay for a copy, it changes an array of its own in place. An operation that
 * fails has changed nothing.
 */
@Inlined
public final class ListDraft {
  private static final int FREE_CHANGES = 8;
  private static final int ELEMENTS_COPIED_PER_CHANGE = 24;

  /** The list, while there is no array. */
  private Value list;

  /** One of the kinds of array in {@link ElementArrays}. */
  private @Nullable Object array;

  private int size;
  private int changes;

  public ListDraft(Value list) {
    this.list = list;
  }

  /** The list as it is now, which later changes leave alone. */
  public Value value() {
    if (array != null) {
      list = ListValue.adopt(array, size);
      array = null;
    }
    changes = 0;
    return list;
  }

  public long length() throws TclException {
    return array == null ? Lists.length(list) : size;
  }

  public Value element(long index) throws TclException {
    if (array == null) {
      return Lists.element(ListValue.from(list), index);
    }
    return index >= 0 && index < size ? ElementArrays.get(array, (int) index) : Value.empty();
  }

  /** As {@link ListValue#packedInteger}. */
  public long packedInteger(long index) {
    return array instanceof long[] integers && index >= 0 && index < size
        ? integers[(int) index]
        : ListValue.NOT_PACKED;
  }

  public void appendInteger(long element) throws TclException {
    if (array instanceof long[] integers && size < integers.length) {
      integers[size++] = element;
    } else {
      append(Value.of(element));
    }
  }

  public void append(Value element) throws TclException {
    if (array != null && ElementArrays.fits(array, element)) {
      if (size == ElementArrays.capacity(array)) {
        Object larger = ElementArrays.allocateLike(array, Sizes.withRoom(size + 1L));
        System.arraycopy(array, 0, larger, 0, size);
        array = larger;
      }
      ElementArrays.put(array, size++, element);
    } else {
      changeTo(ListValue.from(array == null ? list : value()).append(element));
    }
  }

  public void setInteger(long index, long element) throws TclException {
    if (array instanceof long[] integers && index >= 0 && index < size) {
      integers[(int) index] = element;
    } else {
      set(index, Value.of(element));
    }
  }

  public void set(long index, Value element) throws TclException {
    if (array != null && index >= 0 && index < size && ElementArrays.fits(array, element)) {
      ElementArrays.put(array, (int) index, element);
    } else {
      changeTo(ListValue.from(Lists.set(array == null ? list : value(), Value.of(index), element)));
    }
  }

  private void changeTo(ListValue changed) {
    if (++changes > FREE_CHANGES + changed.size() / ELEMENTS_COPIED_PER_CHANGE) {
      array = changed.copyOfArray();
      size = changed.size();
    }
    list = changed;
  }
}
