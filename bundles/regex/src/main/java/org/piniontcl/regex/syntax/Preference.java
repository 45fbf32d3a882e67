package org.piniontcl.regex.syntax;

/** Which of several possible matches a part of a pattern takes. */
enum Preference {
  NONE,
  LONGEST,
  SHORTEST;

  Preference orElse(Preference other) {
    return this == NONE ? other : this;
  }

  boolean conflictsWith(Preference other) {
    return this != NONE && other != NONE && this != other;
  }
}
