package org.piniontcl.jit.runtime;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.Index;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.spi.value.Dicts;

/** The operations on lists, dictionaries and strings, under one name for each signature. */
@Inlined
public final class Containers {
  private Containers() {}

  public static Value element(Value list, long index) throws TclException {
    return Lists.element(ListValue.from(list), index);
  }

  /** As {@link #element}, for one that is used as an integer: a packed one is never boxed. */
  public static long integerElement(Value list, long index) throws TclException {
    ListValue elements = ListValue.from(list);
    long packed = elements.packedInteger(index);
    return packed != ListValue.NOT_PACKED ? packed : Guards.integer(Lists.element(elements, index));
  }

  public static ListDraft draft(Value list) {
    return new ListDraft(list);
  }

  public static Value draftElement(Object list, long index) throws TclException {
    return list instanceof ListDraft draft ? draft.element(index) : element((Value) list, index);
  }

  public static long draftInteger(Object list, long index) throws TclException {
    if (!(list instanceof ListDraft draft)) {
      return integerElement((Value) list, index);
    }
    long packed = draft.packedInteger(index);
    return packed != ListValue.NOT_PACKED ? packed : Guards.integer(draft.element(index));
  }

  public static long draftLength(Object list) throws TclException {
    return list instanceof ListDraft draft ? draft.length() : Lists.length((Value) list);
  }

  public static Value setElement(Value list, long index, Value element) throws TclException {
    ListValue elements = ListValue.from(list);
    return index >= 0 && index < elements.size()
        ? elements.set((int) index, element)
        : Lists.set(elements, Value.of(index), element);
  }

  public static Value setElement(Value list, long row, long index, Value element)
      throws TclException {
    return setElement(list, row, setElement(element(list, row), index, element));
  }

  public static Value dictSet(Value dict, Value key, Value value) throws TclException {
    return DictValue.from(dict).put(key, value);
  }

  public static Value dictSet(Value dict, Value outerKey, Value key, Value value)
      throws TclException {
    DictValue outer = DictValue.from(dict);
    Value inner = outer.get(outerKey);
    return outer.put(outerKey, dictSet(inner == null ? DictValue.EMPTY : inner, key, value));
  }

  public static Value lappend(Value list, Value element) throws TclException {
    return ListValue.from(list).append(element);
  }

  public static Value lindex(Value list, Value index) throws TclException {
    return Lists.index(list, index);
  }

  /** One level of an {@code lindex} with several indices. */
  public static Value descend(Value list, Value index) throws TclException {
    ListValue elements = ListValue.from(list);
    return Lists.element(elements, Index.resolve(index, elements.length() - 1));
  }

  public static Value list(Value[] elements) {
    return ListValue.wrap(elements);
  }

  public static Value dictGet(Value dict, Value key) throws TclException {
    return Dicts.get(dict, key);
  }

  public static boolean dictExists(Value dict, Value key) throws TclException {
    return Dicts.exists(dict, key);
  }

  public static long length(Value string) {
    return Strings.length(string);
  }

  public static Value character(Value string, long index) {
    return index >= 0 && index < Strings.length(string)
        ? StringValue.ofCodePoint(Strings.codePointAt(string, (int) index))
        : Value.empty();
  }

  public static Value join(Value[] parts) {
    return Strings.join(parts, 0, parts.length);
  }

  public static Value apply(Primitive primitive, Value[] arguments) throws TclException {
    return primitive.apply(arguments, 0, arguments.length);
  }

  public static Value update(Update update, Value old, Value[] arguments) throws TclException {
    return update.apply(old, arguments, 0, arguments.length);
  }

  public static ListWalk walk(Value[] lists, int[] strides) throws TclException {
    return ListWalk.of(lists, strides);
  }
}
