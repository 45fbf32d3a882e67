package org.piniontcl.spi.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The commands of one of Pinion's own packages, as its build listed them. Reading their annotations
 * instead would slow start-up.
 */
public interface CommandIndex {
  /** In the order of their names. None if the class is not listed. */
  List<Declaration> declarationsOf(String className);

  /**
   * The {@link Invoker} of a method, if its signature is a simple one. Were that the declared type,
   * the JVM would load every invoker in order to verify the index.
   */
  @Nullable Object newInvoker(String className, String method);

  /** The index of a class's package, if it has one. */
  static @Nullable CommandIndex of(Class<?> type) {
    try {
      String name = type.getPackageName() + ".GeneratedCommandIndex";
      return (CommandIndex)
          Class.forName(name, true, type.getClassLoader()).getConstructor().newInstance();
    } catch (ReflectiveOperationException absent) {
      return null;
    }
  }

  /** None if the class is not listed, or its package has no index. */
  static List<Declaration> lookUp(Class<?> type) {
    CommandIndex index = of(type);
    return index == null ? List.of() : index.declarationsOf(type.getName());
  }
}
