package org.piniontcl.commands.oo.model;

/** Who may call a method. */
public enum Visibility {
  /** Anyone. */
  PUBLIC,
  /** Those who have the object's {@code my} command. */
  UNEXPORTED,
  /** Methods of the same class or object, and to everyone else it does not exist. */
  PRIVATE;

  /** The visibility that a method has unless it is told otherwise. */
  public static Visibility ofName(String name) {
    return !name.isEmpty() && name.charAt(0) >= 'a' && name.charAt(0) <= 'z' ? PUBLIC : UNEXPORTED;
  }
}
