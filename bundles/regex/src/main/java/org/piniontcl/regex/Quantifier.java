package org.piniontcl.regex;

/** How often an atom may repeat. A plain count such as <code>{3}</code> has no preference. */
record Quantifier(int min, int max, Preference preference) {
  static final int UNBOUNDED = Integer.MAX_VALUE;
  static final Quantifier ONCE = new Quantifier(1, 1, Preference.NONE);

  boolean isOnce() {
    return min == 1 && max == 1;
  }

  Traits applyTo(Traits atom) {
    return atom.repeated(min, max).preferring(preference);
  }
}
