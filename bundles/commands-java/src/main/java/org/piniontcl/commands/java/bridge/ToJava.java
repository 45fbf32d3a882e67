package org.piniontcl.commands.java.bridge;

import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.commands.java.reflect.Scalars;
import org.piniontcl.commands.java.reflect.TargetType;
import org.piniontcl.commands.java.reflect.Types;

/** Turns a script's arguments into what Java parameters take. */
public final class ToJava {
  private final Session session;

  ToJava(Session session) {
    this.session = session;
  }

  public @Nullable Object convert(Argument given, Type type) throws TclException {
    Class<?> raw = Types.raw(type);
    if (given.isInstanceOf(raw) || (given.kind() == Argument.Kind.NULL && !raw.isPrimitive())) {
      return given.object();
    }
    Argument argument = given.asText();
    TargetType target = TargetType.of(raw);
    if (argument.kind() != Argument.Kind.TEXT
        && !(argument.kind() == Argument.Kind.HANDLE && target.takesHandle())) {
      throw mismatch(argument, raw);
    }
    Value word = argument.word();
    return switch (target) {
      case STRING, OBJECT -> word.toString();
      case VALUE -> word;
      case CHARS -> word.toString().toCharArray();
      case CLASS -> session.classes.find(word);
      case LIST -> fill(new ArrayList<>(), argument.elements(), type);
      case SET -> fill(new LinkedHashSet<>(), argument.elements(), type);
      case ARRAY -> array(argument.elements(), Types.element(type, 0));
      case MAP -> map(word, type);
      case DICTIONARY -> dictionary(word, type);
      case FUNCTION -> ScriptProxy.function(session, type, word);
      case NONE -> throw mismatch(argument, raw);
      default -> Scalars.read(word, target, raw);
    };
  }

  private Object array(List<Value> elements, Type component) throws TclException {
    Object array = Array.newInstance(Types.raw(component), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, session.toJava(elements.get(i), component));
    }
    return array;
  }

  /** The array for a variable-arity parameter. */
  Object rest(List<Argument> arguments, Type component) throws TclException {
    Object array = Array.newInstance(Types.raw(component), arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      boolean guess = component == Object.class && argument.kind() == Argument.Kind.TEXT;
      Array.set(array, i, guess ? Scalars.guess(argument.word()) : convert(argument, component));
    }
    return array;
  }

  private Object fill(Collection<@Nullable Object> collection, List<Value> elements, Type type)
      throws TclException {
    Type elementType = Types.element(type, 0);
    for (Value element : elements) {
      collection.add(session.toJava(element, elementType));
    }
    return collection;
  }

  private Object dictionary(Value dict, Type type) throws TclException {
    Hashtable<Object, Object> table =
        Types.raw(type) == Properties.class ? new Properties() : new Hashtable<>();
    for (Map.Entry<@Nullable Object, @Nullable Object> entry : map(dict, type).entrySet()) {
      if (entry.getKey() == null || entry.getValue() == null) {
        throw new TclException("a Dictionary cannot hold null", "TCL", "VALUE", "JAVA_OBJECT");
      }
      table.put(entry.getKey(), entry.getValue());
    }
    return table;
  }

  private Map<@Nullable Object, @Nullable Object> map(Value dict, Type type) throws TclException {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    Value[] pairs = DictValue.from(dict).toArray();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put(
          session.toJava(pairs[i], Types.element(type, 0)),
          session.toJava(pairs[i + 1], Types.element(type, 1)));
    }
    return map;
  }

  public static TclException mismatch(Argument argument, Class<?> wanted) {
    String got =
        switch (argument.kind()) {
          case NULL -> "null";
          case HANDLE -> "an object of type " + argument.type().getTypeName();
          case TEXT, REMEMBERED -> '"' + Strings.abbreviate(argument.word().toString(), 50) + '"';
        };
    return new TclException(
        "expected object of type " + wanted.getTypeName() + " but got " + got,
        "TCL",
        "VALUE",
        "JAVA_OBJECT");
  }
}
