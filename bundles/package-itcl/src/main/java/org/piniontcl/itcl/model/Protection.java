package org.piniontcl.itcl.model;

import java.util.Locale;

/** Who may use a member of a class. */
public enum Protection {
  PUBLIC,
  /** The class, and those derived from it. */
  PROTECTED,
  /** The class alone. */
  PRIVATE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
