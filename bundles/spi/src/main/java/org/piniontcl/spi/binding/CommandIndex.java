package org.piniontcl.spi.binding;

import java.util.List;

/**
 * The commands of one of Pinion's own packages, as its build listed them. Reading their annotations
 * instead would slow start-up.
 */
public interface CommandIndex {
  /** In the order of their names. None if the class is not listed. */
  List<Declaration> declarationsOf(String className);

  /** None if the class is not listed, or its package has no index. */
  static List<Declaration> lookUp(Class<?> type) {
    try {
      String name = type.getPackageName() + ".GeneratedCommandIndex";
      Object index =
          Class.forName(name, true, type.getClassLoader()).getConstructor().newInstance();
      return ((CommandIndex) index).declarationsOf(type.getName());
    } catch (ReflectiveOperationException absent) {
      return List.of();
    }
  }
}
