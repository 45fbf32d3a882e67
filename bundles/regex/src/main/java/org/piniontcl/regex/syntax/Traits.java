package org.piniontcl.regex.syntax;

/**
 * What is known of a whole subtree. It is worked out as each node is made, so nothing has to walk
 * the tree.
 *
 * @param mixed whether both preferences occur in it
 * @param firstGroup the number of its first capturing group
 * @param endGroup one more than the number of its last, or 0 if it has none
 * @param refersBack whether it has a back-reference
 * @param width the length in {@code char}s of all its matches, or {@link #VARIABLE}
 */
public record Traits(
    Preference preference,
    boolean mixed,
    int firstGroup,
    int endGroup,
    boolean refersBack,
    int width) {
  public static final int VARIABLE = -1;
  static final Traits EMPTY = ofWidth(0);

  static Traits ofWidth(int width) {
    return new Traits(Preference.NONE, false, 0, 0, false, width);
  }

  public boolean captures() {
    return endGroup > 0;
  }

  /** Whether it matters how a match is divided among the parts. */
  public boolean needsDissection() {
    return captures() || refersBack;
  }

  public boolean prefersShortest() {
    return preference == Preference.SHORTEST;
  }

  Traits followedBy(Traits next) {
    boolean fixed = width != VARIABLE && next.width != VARIABLE;
    return merge(next, fixed ? (long) width + next.width : VARIABLE);
  }

  Traits or(Traits other) {
    return merge(other, width == other.width ? width : VARIABLE);
  }

  Traits repeated(int min, int max) {
    return merge(EMPTY, min == max && width != VARIABLE ? (long) width * min : VARIABLE);
  }

  Traits preferring(Preference outer) {
    return new Traits(outer, false, 0, 0, false, 0).followedBy(this);
  }

  Traits capturedAs(int group) {
    return new Traits(Preference.NONE, false, group, group + 1, false, 0).followedBy(this);
  }

  private Traits merge(Traits other, long newWidth) {
    return new Traits(
        preference.orElse(other.preference),
        mixed || other.mixed || preference.conflictsWith(other.preference),
        captures() ? firstGroup : other.firstGroup,
        Math.max(endGroup, other.endGroup),
        refersBack || other.refersBack,
        newWidth > Integer.MAX_VALUE ? VARIABLE : (int) newWidth);
  }
}
