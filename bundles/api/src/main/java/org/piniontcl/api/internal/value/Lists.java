package org.piniontcl.api.internal.value;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.parser.ListSyntax;

/** The list commands' operations, on values and indices as a script gives them. */
public final class Lists {

  private Lists() {}

  /** {@code concat}. Lists stay lists, so that evaluating the result parses nothing. */
  public static Value concat(List<Value> parts) {
    if (areLists(parts)) {
      ListValue joined = ListValue.EMPTY;
      for (Value part : parts) {
        if (part instanceof ListValue list) {
          joined = joined.size() == 0 ? list : joined.appendAll(list.elements());
        }
      }
      return joined;
    }
    List<String> strings = new ArrayList<>(parts.size());
    for (Value part : parts) {
      strings.add(part.toString());
    }
    return new StringValue(ListSyntax.concat(strings));
  }

  /** Whether joining the elements gives the same string as joining the strings. */
  private static boolean areLists(List<Value> parts) {
    boolean first = true;
    for (Value part : parts) {
      if (Strings.isEmpty(part)) {
        continue;
      }
      if (!(part instanceof ListValue list) || (!first && startsWithHash(list.get(0)))) {
        return false;
      }
      first = false;
    }
    return true;
  }

  private static boolean startsWithHash(Value element) {
    return element instanceof CachingValue
        && !(element instanceof ListValue || element instanceof DictValue)
        && !Strings.isEmpty(element)
        && Strings.codePointAt(element, 0) == '#';
  }

  /** {@code llength}. */
  public static long length(Value list) throws TclException {
    return ListValue.from(list).length();
  }

  /** {@code lindex} with one argument: an index, or a list of them. */
  public static Value index(Value list, Value index) throws TclException {
    if (index instanceof IntValue integer) {
      return element(ListValue.from(list), integer.value);
    }
    Index single = Index.parse(index);
    if (single == null) {
      return index(list, path(index));
    }
    ListValue elements = ListValue.from(list);
    return element(elements, single.resolve(elements.length() - 1));
  }

  /** {@code lindex} with one index for each level. */
  public static Value index(Value list, Value[] indices) throws TclException {
    Value current = list;
    for (Value index : indices) {
      ListValue elements = ListValue.from(current);
      current = element(elements, Index.resolve(index, elements.length() - 1));
    }
    return current;
  }

  /** The element at a position, or the empty string if there is none. */
  public static Value element(ListValue list, long position) {
    return position >= 0 && position < list.size()
        ? list.get((int) position)
        : beyondSize(list, position);
  }

  private static Value beyondSize(ListValue list, long position) {
    Series series = list.series();
    return series != null && position >= 0 && position < series.length()
        ? series.get(position)
        : StringValue.EMPTY;
  }

  /** The indices in an argument that is not itself one. What is no list is left to fail as one. */
  private static Value[] path(Value indices) {
    try {
      return ListValue.from(indices).toArray();
    } catch (TclException notList) {
      return new Value[] {indices};
    }
  }

  /** The {@code in} operator. */
  public static boolean contains(Value list, Value element) throws TclException {
    ListValue elements = ListValue.from(list);
    Series series = elements.series();
    if (series != null) {
      return series.contains(element);
    }
    return elements.indexOf(element) >= 0;
  }

  /** Whether its elements are stored, which those of a series are not. */
  public static boolean isStored(ListValue list) {
    return list.series() == null;
  }

  /** {@code lrange}. */
  public static Value range(Value list, Value first, Value last) throws TclException {
    ListValue elements = ListValue.from(list);
    long end = elements.length() - 1;
    long from = Math.max(0, Index.resolve(first, end));
    long to = Math.min(end, Index.resolve(last, end)) + 1;
    return from >= to ? ListValue.EMPTY : slice(elements, from, to);
  }

  /** {@link ListValue#slice}, for a very long series too. */
  public static ListValue slice(ListValue list, long from, long to) {
    Series series = list.series();
    return series != null ? ListValue.of(series.slice(from, to)) : list.slice((int) from, (int) to);
  }

  /** {@code lset} with one argument: an index, or a list of them. */
  public static Value set(Value list, Value index, Value element) throws TclException {
    if (!(index instanceof IntValue) && Index.parse(index) == null) {
      return set(list, path(index), element);
    }
    ListValue elements = ListValue.from(list);
    return put(elements, settable(elements, index), element);
  }

  /** {@code lset} with one index for each level. */
  public static Value set(Value list, Value[] indices, Value element) throws TclException {
    ListValue[] levels = new ListValue[indices.length];
    int[] positions = new int[indices.length];
    Value current = list;
    for (int i = 0; i < indices.length; i++) {
      levels[i] = ListValue.from(current);
      positions[i] = settable(levels[i], indices[i]);
      current = element(levels[i], positions[i]);
    }
    Value changed = element;
    for (int i = indices.length - 1; i >= 0; i--) {
      changed = put(levels[i], positions[i], changed);
    }
    return changed;
  }

  private static int settable(ListValue list, Value index) throws TclException {
    long position = Index.resolve(index, list.size() - 1L);
    if (position < 0 || position > list.size()) {
      throw outOfRange(index);
    }
    return (int) position;
  }

  private static ListValue put(ListValue list, int position, Value element) {
    return position == list.size() ? list.append(element) : list.set(position, element);
  }

  /** Tcl's error for an index that names no element. */
  public static TclException outOfRange(Value index) {
    return new TclException(
        "index \"" + index + "\" out of range", "TCL", "VALUE", "INDEX", "OUTOFRANGE");
  }
}
