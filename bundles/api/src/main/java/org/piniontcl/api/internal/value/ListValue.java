package org.piniontcl.api.internal.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.parser.ListSyntax;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.internal.LongWork;

/**
 * A list: a window on an array that other lists may share.
 *
 * <p>Without a {@link VersionLog} the array never changes. With one, a change hands the array to
 * the new list, and the old list, if it is ever read again, rebuilds a copy of its own. So changes
 * at either end and {@link #set} take amortised constant time, however the list was passed around.
 */
public final class ListValue extends CachingValue {
  public static final ListValue EMPTY = new ListValue(new Value[0], 0, 0, null, 0);

  /** Tells the caller of {@link #packedInteger} to use {@link #get}. */
  public static final long NOT_PACKED = Long.MIN_VALUE;

  /** Up to this size, copying costs less than keeping versions. */
  private static final int SMALL = 8;

  /** A change within this many elements of an end moves those, rather than copying the list. */
  private static final int NEAR_END = 64;

  /** A slice keeps alive no array that is more than this many times its size. */
  private static final int MAX_WASTE = 4;

  /** A {@link Series}, or one of the kinds of array in {@link ElementArrays}. */
  private final Object array;

  private final int offset;
  private final int size;
  private final @Nullable VersionLog store;
  private final int version;

  private @Nullable ListValue rebuilt;
  @Nullable StringValue text;
  @Nullable DictValue dict;

  private ListValue(Object array, int offset, int size, @Nullable VersionLog store, int version) {
    this.array = array;
    this.offset = offset;
    this.size = size;
    this.store = store;
    this.version = version;
  }

  /** Takes the array, which nobody may change afterwards. The list never writes to it. */
  public static ListValue wrap(Value... elements) {
    return new ListValue(elements, 0, elements.length, null, 0);
  }

  public static ListValue copyOf(List<? extends Value> elements) {
    return wrap(elements.toArray(new Value[0]));
  }

  public static ListValue ofStrings(List<String> strings) {
    Value[] elements = new Value[strings.size()];
    int i = 0;
    for (String string : strings) {
      elements[i++] = StringValue.valueOf(string);
    }
    return wrap(elements);
  }

  static ListValue of(Series series) {
    int size = (int) Math.min(series.length(), Integer.MAX_VALUE);
    return size == 0 ? EMPTY : new ListValue(series, 0, size, null, 0);
  }

  /** Takes over an array of any kind, with room to spare after {@code size} elements. */
  public static ListValue adopt(Object array, int size) {
    return new ListValue(array, 0, size, new VersionLog(0, size), 0);
  }

  /** The elements in a new array of the kind that holds them now. */
  public Object copyOfArray() {
    Object copy = ElementArrays.allocateLike(array, size);
    copyTo(0, copy, 0, size);
    return copy;
  }

  /** A list of one element many times, ready for {@link #set}. */
  public static ListValue repeat(Value element, int count) {
    Value plain = Numbers.canonical(element);
    Object array = count <= SMALL ? new Value[count] : ElementArrays.allocateFor(plain, count);
    for (int i = 0; i < count; i++) {
      ElementArrays.put(array, i, plain);
    }
    return new ListValue(array, 0, count, count <= SMALL ? null : new VersionLog(0, count), 0);
  }

  /** The value as a list, whose string is the canonical one and so may differ from the value's. */
  public static ListValue from(Value value) throws TclException {
    return value instanceof ListValue list ? list : convert(value);
  }

  private static ListValue convert(Value value) throws TclException {
    if (value instanceof DictValue dict) {
      return dict.toList();
    }
    if (!(value instanceof CachingValue other)) {
      return wrap(value);
    }
    StringValue source = other.text();
    return source.parsed instanceof ListValue known ? known : parse(source);
  }

  private static ListValue parse(StringValue source) throws TclException {
    try {
      ListValue list = ofStrings(ListSyntax.split(source.toString()));
      source.parsed = list;
      return list;
    } catch (SyntaxException e) {
      throw Completion.error(e).toException();
    }
  }

  /** The number of elements; for a longer series, the largest int. See {@link #length}. */
  public int size() {
    return size;
  }

  /** The number of elements, of a very long series too. */
  public long length() {
    return array instanceof Series series ? series.length() : size;
  }

  /** Whether its string has been made. That string is always the canonical one. */
  public boolean hasString() {
    return text != null;
  }

  /** The element at an index that the caller has checked. */
  @Inlined
  public Value get(int index) {
    Value element = array instanceof Value[] values ? values[offset + index] : unpack(index);
    return isCurrent() ? element : rebuilt().get(index);
  }

  /** An element that is stored as a bare integer, or else {@link #NOT_PACKED}. */
  @Inlined
  public long packedInteger(long index) {
    if (array instanceof long[] longs && index >= 0 && index < size) {
      long element = longs[offset + (int) index];
      return isCurrent() ? element : NOT_PACKED;
    }
    return NOT_PACKED;
  }

  /** The index of the first element with the same string, or -1. */
  public int indexOf(Value wanted) {
    int found =
        array instanceof long[] || array instanceof double[]
            ? indexOfNumber(wanted)
            : indexOfText(wanted);
    return isCurrent() ? found : rebuilt().indexOf(wanted);
  }

  /** Packed numbers have their canonical spelling, so no string need be made of them. */
  private int indexOfNumber(Value wanted) {
    Value number = wanted instanceof CachingValue text ? Numbers.canonical(text.text()) : wanted;
    if (array instanceof long[] longs && number instanceof IntValue integer) {
      for (int i = 0; i < size; i++) {
        if (longs[offset + i] == integer.value) {
          return i;
        }
      }
    } else if (array instanceof double[] doubles && number instanceof DoubleValue real) {
      for (int i = 0; i < size; i++) {
        if (Double.compare(doubles[offset + i], real.value) == 0) {
          return i;
        }
      }
    }
    return -1;
  }

  private int indexOfText(Value wanted) {
    String text = wanted instanceof StringValue ? wanted.toString() : null;
    long each = 1L + (text != null ? text.length() : Strings.length(wanted));
    long work = 0;
    for (int i = 0; i < size; i++) {
      work = LongWork.count(work, each);
      Value element = array instanceof Value[] values ? values[offset + i] : unpack(i);
      if (text != null && element instanceof StringValue other
          ? text.equals(other.toString())
          : Strings.equal(element, wanted)) {
        return i;
      }
    }
    return -1;
  }

  private Value unpack(int index) {
    return array instanceof Series series
        ? series.get(index)
        : ElementArrays.get(array, offset + index);
  }

  @Nullable Series series() {
    return array instanceof Series series ? series : null;
  }

  private boolean isCurrent() {
    return store == null || store.isCurrent(version);
  }

  /** The same elements in an array that never changes. Only for a list with a store. */
  private ListValue rebuilt() {
    ListValue copy = rebuilt;
    if (copy == null) {
      Object restored = Objects.requireNonNull(store).restore(array, offset, size, version);
      copy = new ListValue(restored, 0, size, null, 0);
      rebuilt = copy;
    }
    return copy;
  }

  /** The elements in a new array. */
  public Value[] toArray() {
    Value[] copy = new Value[Sizes.exactly(length())];
    copyTo(0, copy, 0, size);
    return copy;
  }

  /** Copies elements to an array of any kind that they fit. */
  private void copyTo(int from, Object target, int at, int count) {
    if (array.getClass() == target.getClass()) {
      if (array instanceof Value[] values) {
        ElementArrays.copy(values, offset + from, (Value[]) target, at, count);
      } else {
        System.arraycopy(array, offset + from, target, at, count);
      }
      if (!isCurrent()) {
        rebuilt().copyTo(from, target, at, count);
      }
    } else {
      for (int i = 0; i < count; i++) {
        ElementArrays.put(target, at + i, get(from + i));
      }
    }
  }

  /** The elements, in a list that cannot be changed. */
  public List<Value> elements() {
    return new View(this);
  }

  public ListValue set(int index, Value element) {
    ListValue changed = write(offset + index, element, offset, size);
    return changed != null ? changed : copyWith(index, index + 1, element, 0, size);
  }

  public ListValue append(Value element) {
    ListValue changed = write(offset + size, element, offset, size + 1);
    if (changed != null) {
      return changed;
    }
    return copyWith(size, size, element, 0, size < SMALL ? size + 1 : Sizes.withRoom(size + 1L));
  }

  private ListValue prepend(Value element) {
    ListValue changed = write(offset - 1, element, offset - 1, size + 1);
    if (changed != null) {
      return changed;
    }
    int capacity = size < SMALL ? size + 1 : Sizes.withRoom(size + 1L);
    return copyWith(0, 0, element, (capacity - size) / 2, capacity);
  }

  /** Writes a slot of the shared array and gives a window on it; or null if a copy is needed. */
  private @Nullable ListValue write(int slot, Value element, int newOffset, int newSize) {
    if (store == null
        || version > size
        || slot < 0
        || slot >= ElementArrays.capacity(array)
        || !ElementArrays.fits(array, element)
        || !store.tryLock(version)) {
      return null;
    }
    int newVersion = version;
    try {
      if (!store.claim(slot)) {
        store.record(array, slot);
        newVersion++;
      }
      ElementArrays.put(array, slot, element);
    } finally {
      store.unlock();
    }
    return new ListValue(array, newOffset, newSize, store, newVersion);
  }

  /** A copy with one element in place of a range, which starts at {@code start} of a new array. */
  private ListValue copyWith(int from, int to, Value element, int start, int capacity) {
    int newSize = Sizes.exactly(length() - (to - from) + 1);
    boolean small = capacity <= SMALL;
    Object copy =
        !small && allLike(element)
            ? ElementArrays.allocateFor(element, capacity)
            : new Value[capacity];
    copyTo(0, copy, start, from);
    ElementArrays.put(copy, start + from, element);
    copyTo(to, copy, start + from + 1, size - to);
    return new ListValue(
        copy, start, newSize, small ? null : new VersionLog(start, start + newSize), 0);
  }

  /** Whether every element could share an array of primitives with this one. */
  private boolean allLike(Value element) {
    if (!(element instanceof IntValue || element instanceof DoubleValue)) {
      return false;
    }
    if (array instanceof long[] || array instanceof double[]) {
      return ElementArrays.fits(array, element);
    }
    for (int i = 0; i < size; i++) {
      if (get(i).getClass() != element.getClass()) {
        return false;
      }
    }
    return true;
  }

  private ListValue prependAll(List<Value> elements) {
    ListValue longer = this;
    for (int i = elements.size() - 1; i >= 0; i--) {
      longer = longer.prepend(elements.get(i));
    }
    return longer;
  }

  public ListValue appendAll(List<Value> elements) {
    int count = elements.size();
    if (count > 1 && (count >= size || size + count <= SMALL)) {
      return splice(size, size, elements);
    }
    ListValue longer = this;
    for (int i = 0; i < count; i++) {
      longer = longer.append(elements.get(i));
    }
    return longer;
  }

  /** The elements from {@code from} up to, but without, {@code to}. Both are in range. */
  public ListValue slice(int from, int to) {
    int count = to - from;
    if (count == length()) {
      return this;
    }
    if (count == 0) {
      return EMPTY;
    }
    if (array instanceof Series series) {
      return of(series.slice(from, to));
    }
    if (count >= ElementArrays.capacity(array) / MAX_WASTE && rebuilt == null) {
      return new ListValue(array, offset + from, count, store, version);
    }
    Object copy = ElementArrays.allocateLike(array, count);
    copyTo(from, copy, 0, count);
    return new ListValue(copy, 0, count, null, 0);
  }

  /** The list with other elements in place of those from {@code from} up to {@code to}. */
  public ListValue replace(int from, int to, List<Value> elements) {
    int count = elements.size();
    if (count == 1 && to - from == 1) {
      return set(from, elements.get(0));
    }
    if (to == length()) {
      return slice(0, from).appendAll(elements);
    }
    if (size > NEAR_END * MAX_WASTE && size == length() && (count > 0 || from < to)) {
      if (size - to <= NEAR_END) {
        List<Value> ending = Arrays.asList(slice(to, size).toArray());
        return slice(0, from).appendAll(elements).appendAll(ending);
      }
      if (from > 0 && from + count <= NEAR_END) {
        List<Value> start = new ArrayList<>(slice(0, from).elements());
        start.addAll(elements);
        return slice(to, size).prependAll(start);
      }
    }
    if (from == 0 && count <= SMALL && size == length() && (count == 0 || size > SMALL)) {
      return slice(to, size).prependAll(elements);
    }
    return count == 0 && from == to ? this : splice(from, to, elements);
  }

  private ListValue splice(int from, int to, List<Value> elements) {
    int count = elements.size();
    int newSize = Sizes.exactly(length() - (to - from) + count);
    if (array instanceof Value[] && elements instanceof View other) {
      Value[] joined = new Value[newSize];
      copyTo(0, joined, 0, from);
      other.list.copyTo(0, joined, from, count);
      copyTo(to, joined, from + count, size - to);
      return wrap(joined);
    }
    boolean fit = true;
    for (int i = 0; i < count && fit; i++) {
      fit = ElementArrays.fits(array, elements.get(i));
    }
    Object copy = fit ? ElementArrays.allocateLike(array, newSize) : new Value[newSize];
    copyTo(0, copy, 0, from);
    for (int i = 0; i < count; i++) {
      ElementArrays.put(copy, from + i, elements.get(i));
    }
    copyTo(to, copy, from + count, size - to);
    return new ListValue(copy, 0, newSize, null, 0);
  }

  public ListValue reversed() {
    if (array instanceof Series series) {
      return of(series.reversed());
    }
    Object copy = ElementArrays.allocateLike(array, size);
    for (int i = 0; i < size; i++) {
      ElementArrays.move(array, offset + i, copy, size - 1 - i);
    }
    return isCurrent() ? new ListValue(copy, 0, size, null, 0) : rebuilt().reversed();
  }

  @Override
  StringValue text() {
    StringValue known = text;
    return known != null ? known : ListWriter.write(this);
  }

  @Override
  public String toString() {
    return text().toString();
  }

  private static final class View extends AbstractList<Value> implements RandomAccess {
    private final ListValue list;

    View(ListValue list) {
      this.list = list;
    }

    @Override
    public Value get(int index) {
      return list.get(Objects.checkIndex(index, list.size));
    }

    @Override
    public int size() {
      return list.size;
    }
  }
}
