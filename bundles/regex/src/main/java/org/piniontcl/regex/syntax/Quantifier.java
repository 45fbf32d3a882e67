package org.piniontcl.regex.syntax;

/** How often an atom may repeat. A plain count such as <code>{3}</code> has no preference. */
public record Quantifier(int min, int max, Preference preference) {
  public static final int UNBOUNDED = Integer.MAX_VALUE;
  static final Quantifier ONCE = new Quantifier(1, 1, Preference.NONE);

  public boolean isOnce() {
    return min == 1 && max == 1;
  }

  Traits applyTo(Traits atom) {
    return atom.repeated(min, max).preferring(preference);
  }
}
