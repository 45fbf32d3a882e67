package org.piniontcl.regex.syntax;

/** A choice that the caller makes, and that the pattern's embedded options may override. */
public enum Option {
  /** Case distinctions vanish. */
  NO_CASE,
  /** White space and comments in the pattern are ignored. */
  EXPANDED,
  /** A dot or a negated bracket expression never matches a newline. */
  LINE_STOP,
  /** {@code ^} and {@code $} also match after and before a newline. */
  LINE_ANCHOR
}
