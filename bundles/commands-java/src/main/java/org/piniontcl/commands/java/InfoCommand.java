package org.piniontcl.commands.java;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EventListener;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.java.bridge.ArrayCommand;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.commands.java.reflect.Property;
import org.piniontcl.commands.java.reflect.Types;
import org.piniontcl.spi.text.Options;

/** {@code java::info}. */
final class InfoCommand {
  private final Session session;

  InfoCommand(Session session) {
    this.session = session;
  }

  @TclCommand("::java::info")
  Value invoke(Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "option ?arg ...?");
    }
    String option =
        Options.choose(
            words.get(1),
            "option",
            "baseclass",
            "class",
            "constructors",
            "dimensions",
            "events",
            "fields",
            "methods",
            "properties",
            "superclass");
    Set<String> flags = flags(option, words);
    Value subject = words.get(words.size() - 1);
    if (session.handles.isNull(subject)) {
      return option.equals("dimensions") ? Value.of(0) : Value.empty();
    }
    boolean isObject = session.handles.argument(subject).object() != null;
    Class<?> type = isObject ? session.handles.typeOf(subject) : session.classes.find(subject);
    boolean typed = flags.contains("-type");
    boolean statics = flags.contains("-static");
    return switch (option) {
      case "class" -> name(type);
      case "baseclass" -> Value.of(type.getTypeName().replace("[]", ""));
      case "dimensions" -> Value.of(ArrayCommand.dimensions(type));
      case "superclass" ->
          type.getSuperclass() == null ? Value.empty() : name(type.getSuperclass());
      case "constructors" -> sorted(Arrays.stream(type.getConstructors()).map(Types::signature));
      case "events" -> events(type);
      case "fields" -> fields(type, typed, statics);
      case "methods" -> methods(type, typed, statics);
      default ->
          sorted(
              Property.all(session.members, type).stream()
                  .map(each -> described(each.type(), Value.of(each.name()), typed)));
    };
  }

  private static Set<String> flags(String option, Words words) throws TclException {
    List<String> allowed =
        switch (option) {
          case "fields", "methods" -> List.of("-type", "-static");
          case "properties" -> List.of("-type");
          default -> List.of();
        };
    if (words.size() < 3 || words.size() > 3 + allowed.size()) {
      String usage = allowed.stream().map(flag -> "?" + flag + "? ").collect(Collectors.joining());
      throw words.wrongArgs(2, usage + "objectOrClass");
    }
    Set<String> flags = new HashSet<>();
    for (Value flag : words.subList(2, words.size() - 1)) {
      flags.add(Options.choose(flag, "option", allowed.toArray(new String[0])));
    }
    return flags;
  }

  private static Value fields(Class<?> type, boolean typed, boolean statics) {
    return sorted(
        Arrays.stream(type.getFields())
            .filter(field -> Modifier.isStatic(field.getModifiers()) == statics)
            .map(field -> described(field.getType(), signature(field, type), typed)));
  }

  /** A field that another hides is named with its class, as {@code java::field} takes it. */
  private static Value signature(Field field, Class<?> type) {
    Value name = Value.of(field.getName());
    try {
      return type.getField(field.getName()).equals(field)
          ? name
          : Value.list(name, name(field.getDeclaringClass()));
    } catch (NoSuchFieldException impossible) {
      return name;
    }
  }

  private Value methods(Class<?> type, boolean typed, boolean statics) {
    return sorted(
        methodsOf(type)
            .filter(method -> Modifier.isStatic(method.getModifiers()) == statics)
            .map(method -> typed ? withTypes(method) : Types.signature(method)));
  }

  private static Value withTypes(Method method) {
    List<Value> thrown = Arrays.stream(method.getExceptionTypes()).map(InfoCommand::name).toList();
    return Value.list(name(method.getReturnType()), Types.signature(method), Value.list(thrown));
  }

  private Value events(Class<?> type) {
    return sorted(
        methodsOf(type)
            .filter(method -> method.getName().startsWith("add") && method.getParameterCount() == 1)
            .map(method -> method.getParameterTypes()[0])
            .filter(EventListener.class::isAssignableFrom)
            .map(InfoCommand::name));
  }

  private Stream<Method> methodsOf(Class<?> type) {
    return session.members.methods(type).values().stream().flatMap(List::stream);
  }

  private static Value described(Class<?> type, Value name, boolean typed) {
    return typed ? Value.list(name(type), name) : name;
  }

  private static Value name(Class<?> type) {
    return Value.of(type.getTypeName());
  }

  private static Value sorted(Stream<Value> items) {
    return Value.list(items.distinct().sorted(Comparator.comparing(Value::toString)).toList());
  }
}
