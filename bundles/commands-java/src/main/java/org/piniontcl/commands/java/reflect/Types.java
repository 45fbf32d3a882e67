package org.piniontcl.commands.java.reflect;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;

/** Questions about Java types. */
public final class Types {
  private static final Set<Class<?>> SCALARS =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class);

  private Types() {}

  public static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  /** Whether it is a string or a box, which Tcl has values of its own for. */
  public static boolean isScalar(Class<?> type) {
    return SCALARS.contains(type);
  }

  public static boolean isAccessible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  /** The class that a type erases to. A wildcard is its lower bound, if it has one. */
  public static Class<?> raw(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof GenericArrayType array) {
      return raw(array.getGenericComponentType()).arrayType();
    } else if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return raw(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0]);
    } else if (type instanceof TypeVariable<?> variable) {
      return raw(variable.getBounds()[0]);
    }
    return (Class<?>) type;
  }

  /** The type of an array's or collection's elements, or of a map's keys (0) or values (1). */
  public static Type element(Type container, int index) {
    if (container instanceof GenericArrayType array) {
      return array.getGenericComponentType();
    } else if (container instanceof ParameterizedType generic
        && index < generic.getActualTypeArguments().length) {
      Type argument = generic.getActualTypeArguments()[index];
      return argument instanceof WildcardType wildcard && wildcard.getLowerBounds().length == 0
          ? wildcard.getUpperBounds()[0]
          : argument;
    }
    return raw(container).isArray() ? raw(container).getComponentType() : Object.class;
  }

  /** What a method returns when it is called through a type such as {@code Supplier<Integer>}. */
  public static Type returnType(Method method, Type through) {
    Type result = method.getGenericReturnType();
    Type bound = result instanceof TypeVariable<?> variable ? binding(variable, through) : null;
    return bound == null ? result : bound;
  }

  private static @Nullable Type binding(TypeVariable<?> variable, Type type) {
    Type found = variable;
    List<?> own = Arrays.asList(raw(type).getTypeParameters());
    if (!own.contains(variable)) {
      found = null;
      for (Type parent : raw(type).getGenericInterfaces()) {
        found = found != null ? found : binding(variable, parent);
      }
    }
    int index = own.indexOf(found);
    return index >= 0 && type instanceof ParameterizedType ? element(type, index) : found;
  }

  public static boolean isFunctional(Class<?> type) {
    return functionalMethod(type) != null;
  }

  /** The one method that an interface leaves to implement, if there is just one. */
  public static @Nullable Method functionalMethod(Class<?> type) {
    if (!type.isInterface() || type.isAnnotation() || type.isSealed()) {
      return null;
    }
    Method found = null;
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
        if (found != null
            && !(found.getName().equals(method.getName())
                && found.getParameterCount() == method.getParameterCount())) {
          return null;
        }
        found = method;
      }
    }
    return found;
  }

  private static boolean isOfObject(Method method) {
    return switch (method.getName()) {
      case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
      case "hashCode", "toString" -> method.getParameterCount() == 0;
      default -> false;
    };
  }

  /** The signature as a script would give it: the name, then the parameters' classes. */
  public static Value signature(Executable member) {
    List<String> words = new ArrayList<>(List.of(member.getName()));
    for (Class<?> parameter : member.getParameterTypes()) {
      words.add(parameter.getTypeName());
    }
    return ListValue.ofStrings(words);
  }
}
