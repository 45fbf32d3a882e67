package org.piniontcl.commands.java.reflect;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.piniontcl.api.TclException;

/**
 * A getter or setter by the JavaBeans conventions, or a record's accessor. The JDK's introspector
 * is in the desktop module, which servers often lack, and its caches keep class loaders.
 */
public record Property(String name, Method method, boolean isSetter) {
  public static List<Property> all(Members members, Class<?> type) {
    return members.methods(type).values().stream()
        .flatMap(List::stream)
        .map(Property::of)
        .flatMap(Optional::stream)
        .toList();
  }

  public static Method find(Members members, Class<?> type, String name, boolean setter)
      throws TclException {
    boolean exists = false;
    for (Property property : all(members, type)) {
      if (property.name.equals(name) && property.isSetter == setter) {
        return property.method;
      }
      exists |= property.name.equals(name);
    }
    String kind = !exists ? "" : setter ? "writable " : "readable ";
    throw new TclException(
        "no " + kind + "property \"" + name + "\" in class " + type.getTypeName(),
        "TCL",
        "LOOKUP",
        "JAVA_PROPERTY",
        name);
  }

  public Class<?> type() {
    return isSetter ? method.getParameterTypes()[0] : method.getReturnType();
  }

  private static Optional<Property> of(Method method) {
    int count = method.getParameterCount();
    if (Modifier.isStatic(method.getModifiers()) || count > 1) {
      return Optional.empty();
    } else if (count == 1) {
      return named(method, "set");
    }
    Class<?> owner = method.getDeclaringClass();
    if (owner.isRecord()
        && Arrays.stream(owner.getRecordComponents())
            .anyMatch(part -> part.getName().equals(method.getName()))) {
      return Optional.of(new Property(method.getName(), method, false));
    }
    Class<?> result = Types.box(method.getReturnType());
    return result == Void.class
        ? Optional.empty()
        : named(
            method, result == Boolean.class && method.getName().startsWith("is") ? "is" : "get");
  }

  private static Optional<Property> named(Method method, String prefix) {
    String full = method.getName();
    if (!full.startsWith(prefix) || full.equals(prefix)) {
      return Optional.empty();
    }
    String name = full.substring(prefix.length());
    boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
    String spelt = acronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    return Optional.of(new Property(spelt, method, prefix.equals("set")));
  }
}
