package org.piniontcl.commands.java.bridge;

import java.lang.reflect.Array;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.Index;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.spi.text.Options;

/** The subcommands of an array's handle, and the making of arrays. */
public final class ArrayCommand {
  private final Session session;
  private final Object array;

  /** A position in the array, or in one that is nested in it. */
  private record Place(Object array, int index) {
    Class<?> type() {
      return array.getClass().getComponentType();
    }

    int remaining() {
      return Array.getLength(array) - index;
    }
  }

  ArrayCommand(Session session, Object array) {
    this.session = session;
    this.array = array;
  }

  /** A dimension without a size is as long as its values. */
  public static Object create(
      Session session, Class<?> type, List<Value> sizes, @Nullable Value values)
      throws TclException {
    if (sizes.size() > dimensions(type)) {
      throw failure("too many sizes for " + type.getTypeName(), "DIMENSIONS");
    }
    long cells = 1;
    for (Value size : sizes) {
      if (size.asInt() < 0) {
        throw failure("negative array size " + size, "SIZE");
      }
      cells = Sizes.checkList(cells, size.asInt());
    }
    return build(session, type, sizes, values == null ? List.of() : values.asList());
  }

  private static Object build(Session session, Class<?> type, List<Value> sizes, List<Value> values)
      throws TclException {
    Class<?> component = type.getComponentType();
    int length = sizes.isEmpty() ? values.size() : sizes.get(0).asInt();
    if (values.size() > length) {
      throw failure(values.size() + " values for an array of " + length, "SIZE");
    }
    List<Value> inner = sizes.isEmpty() ? sizes : sizes.subList(1, sizes.size());
    Object built = Array.newInstance(component, length);
    for (int i = 0; i < (inner.isEmpty() ? values.size() : length); i++) {
      Value value = i < values.size() ? values.get(i) : Value.empty();
      Argument argument = session.handles.argument(value);
      boolean nested =
          component.isArray()
              && argument.kind() != Argument.Kind.NULL
              && !argument.isInstanceOf(component);
      Array.set(
          built,
          i,
          nested
              ? build(session, component, inner, argument.elements())
              : session.toJava.convert(argument, component));
    }
    return built;
  }

  public static int dimensions(Class<?> type) {
    return type.isArray() ? 1 + dimensions(type.getComponentType()) : 0;
  }

  Value call(Call outer, Words words) throws TclException {
    String name =
        Options.choose(outer.get(0), "option", "get", "getrange", "length", "set", "setrange");
    Call call = name.startsWith("get") ? Call.of(outer.from(1)) : new Call(true, outer.from(1));
    boolean convert = outer.convert() && call.convert();
    int shown = words.size() - outer.size() + 1;
    int count = call.size();
    switch (name) {
      case "length" -> {
        check(count == 0, words, shown, "");
        return Value.of(Array.getLength(array));
      }
      case "get" -> {
        check(count == 1, words, shown, "?-noconvert? indexList");
        return get(locate(call.get(0), false), 0, convert);
      }
      case "set" -> {
        check(count == 2, words, shown, "indexList value");
        set(locate(call.get(0), false), List.of(call.get(1)));
      }
      case "getrange" -> {
        check(count <= 2, words, shown, "?-noconvert? ?indexList ?count??");
        return getRange(call.arguments(), convert);
      }
      default -> {
        check(count >= 1 && count <= 3, words, shown, "?indexList ?count?? valueList");
        setRange(call.arguments().subList(0, count - 1), call.get(count - 1).asList());
      }
    }
    return Value.empty();
  }

  private static void check(boolean right, Words words, int shown, String usage)
      throws TclException {
    if (!right) {
      throw words.wrongArgs(shown, usage);
    }
  }

  private Value get(Place place, int offset, boolean convert) {
    return session.toTcl.convert(
        Array.get(place.array(), place.index() + offset), place.type(), convert);
  }

  /** Converts all before it stores any, so that a bad value changes nothing. */
  private void set(Place place, List<Value> values) throws TclException {
    Object staged = Array.newInstance(place.type(), values.size());
    for (int i = 0; i < values.size(); i++) {
      Array.set(staged, i, session.toJava(values.get(i), place.type()));
    }
    System.arraycopy(staged, 0, place.array(), place.index(), values.size());
  }

  private Value getRange(List<Value> range, boolean convert) throws TclException {
    Place start = start(range);
    Value[] elements = new Value[count(range, start)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = get(start, i, convert);
    }
    return ListValue.wrap(elements);
  }

  private void setRange(List<Value> range, List<Value> values) throws TclException {
    Place start = start(range);
    set(start, values.subList(0, Math.min(values.size(), count(range, start))));
  }

  private Place start(List<Value> range) throws TclException {
    return range.isEmpty() ? new Place(array, 0) : locate(range.get(0), true);
  }

  private static int count(List<Value> range, Place start) throws TclException {
    return range.size() < 2
        ? start.remaining()
        : Math.max(0, Math.min(range.get(1).asInt(), start.remaining()));
  }

  private Place locate(Value indexList, boolean mayBeEnd) throws TclException {
    List<Value> indices = indexList.asList().isEmpty() ? List.of(Value.of(0)) : indexList.asList();
    Object current = array;
    for (int i = 0; i < indices.size() && current != null && current.getClass().isArray(); i++) {
      int length = Array.getLength(current);
      long index = Index.resolve(indices.get(i), length - 1L);
      boolean last = i == indices.size() - 1;
      if (index < 0 || index > length || (index == length && !(last && mayBeEnd))) {
        throw failure(
            "array index \"" + indices.get(i) + "\" out of bounds for length " + length, "INDEX");
      }
      if (last) {
        return new Place(current, (int) index);
      }
      current = Array.get(current, (int) index);
    }
    throw failure(
        "bad index list \"" + indexList + "\" for " + array.getClass().getTypeName(), "INDEX");
  }

  private static TclException failure(String message, String reason) {
    return new TclException(message, "TCL", "JAVA", "ARRAY", reason);
  }
}
