package org.piniontcl.commands.java;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Callback;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.commands.java.bridge.Argument;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.commands.java.bridge.ToJava;
import org.piniontcl.commands.java.reflect.Types;

/** The commands that read Java's collections, maps and arrays. */
final class CollectionCommands {
  private static final int BATCH = 1024;

  private final Session session;

  CollectionCommands(Session session) {
    this.session = session;
  }

  @TclCommand("::java::tolist")
  Value toList(Value collection) throws TclException {
    Object source = session.handles.object(collection);
    Iterator<?> iterator = iterator(collection, source);
    List<Value> elements = new ArrayList<>();
    List<@Nullable Object> batch;
    do {
      batch = take(iterator, BATCH);
      Sizes.checkList((long) elements.size() + batch.size());
      for (Object element : batch) {
        elements.add(session.toTcl.convert(element, elementType(source)));
      }
    } while (batch.size() == BATCH);
    return Value.list(elements);
  }

  @TclCommand("::java::todict")
  Value toDict(Value map) throws TclException {
    Object source = session.handles.object(map);
    List<@Nullable Object> pairs = new ArrayList<>();
    if (source instanceof Map<?, ?> entries) {
      session.invoker.run(
          () -> {
            entries.forEach((key, value) -> Collections.addAll(pairs, key, value));
            return pairs;
          });
    } else if (source instanceof Dictionary<?, ?> entries) {
      session.invoker.run(
          () -> {
            entries
                .keys()
                .asIterator()
                .forEachRemaining(key -> Collections.addAll(pairs, key, entries.get(key)));
            return pairs;
          });
    } else {
      throw ToJava.mismatch(session.handles.argument(map), Map.class);
    }
    return DictValue.wrap(pairs.stream().map(session::toTcl).toArray(Value[]::new));
  }

  @TclCommand("::java::tobytes")
  Value toBytes(Value array) throws TclException {
    if (session.handles.object(array) instanceof byte[] bytes) {
      return Value.of(bytes);
    }
    throw ToJava.mismatch(session.handles.argument(array), byte[].class);
  }

  @TclCommand(value = "::java::for", usage = "{?type? varName} collection script")
  Step forEach(List<Value> variable, Value collection, Value script) throws TclException {
    if (variable.isEmpty() || variable.size() > 2) {
      throw new TclException("expected a variable, or a type and a variable", "TCL", "JAVA", "FOR");
    }
    Object source = session.handles.object(collection);
    Class<?> type =
        variable.size() == 2 ? session.classes.find(variable.get(0)) : elementType(source);
    String name = variable.get(variable.size() - 1).toString();
    return new Loop(iterator(collection, source), type, name, script).next();
  }

  private final class Loop implements Callback {
    private final Iterator<?> iterator;
    private final Class<?> type;
    private final String variable;
    private final Value body;

    Loop(Iterator<?> iterator, Class<?> type, String variable, Value body) {
      this.iterator = iterator;
      this.type = type;
      this.variable = variable;
      this.body = body;
    }

    Step next() throws TclException {
      List<@Nullable Object> one = take(iterator, 1);
      if (one.isEmpty()) {
        return Value.empty();
      }
      Object element = one.get(0);
      if (element != null && !Types.box(type).isInstance(element)) {
        throw ToJava.mismatch(
            new Argument(Argument.Kind.HANDLE, Value.empty(), element, element.getClass()), type);
      }
      // Unless it is a number or the like, the element keeps its object, and so its methods.
      session.interp.setVariable(
          variable, session.toTcl.convert(element, type == String.class ? Object.class : type));
      return Step.eval(body).then(this);
    }

    @Override
    public Step resume(Interp interp, Outcome outcome) throws TclException {
      return switch (outcome.code()) {
        case Outcome.OK, Outcome.CONTINUE -> next();
        case Outcome.BREAK -> Value.empty();
        default -> outcome.within("\"java::for\" body");
      };
    }
  }

  private static Class<?> elementType(Object source) {
    return source.getClass().isArray() ? source.getClass().getComponentType() : Object.class;
  }

  private List<@Nullable Object> take(Iterator<?> iterator, int most) throws TclException {
    List<@Nullable Object> taken = new ArrayList<>();
    return session.invoker.run(
        () -> {
          while (taken.size() < most && iterator.hasNext()) {
            taken.add(iterator.next());
          }
          return taken;
        });
  }

  private Iterator<?> iterator(Value word, Object source) throws TclException {
    if (source instanceof Iterable<?> iterable) {
      return session.invoker.run(iterable::iterator);
    } else if (source instanceof BaseStream<?, ?> stream) {
      return session.invoker.run(stream::iterator);
    } else if (source instanceof Iterator<?> iterator) {
      return iterator;
    } else if (source instanceof Enumeration<?> enumeration) {
      return enumeration.asIterator();
    } else if (source.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(source))
          .mapToObj(i -> Array.get(source, i))
          .iterator();
    }
    throw ToJava.mismatch(session.handles.argument(word), Iterable.class);
  }
}
