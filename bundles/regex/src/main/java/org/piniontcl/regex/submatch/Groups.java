package org.piniontcl.regex.submatch;

import java.util.Arrays;
import org.piniontcl.regex.automaton.Fragment;

/** The extent of a match, as group 0, and of each of its submatches. */
public final class Groups {
  public static final int UNSET = -1;

  private final int[] bounds;

  public Groups(int groupCount) {
    bounds = new int[2 * (groupCount + 1)];
  }

  public int start(int group) {
    return 2 * group < bounds.length ? bounds[2 * group] : UNSET;
  }

  public int end(int group) {
    return 2 * group < bounds.length ? bounds[2 * group + 1] : UNSET;
  }

  public void set(int group, int start, int end) {
    bounds[2 * group] = start;
    bounds[2 * group + 1] = end;
  }

  public void clearSubmatches() {
    Arrays.fill(bounds, 2, bounds.length, UNSET);
  }

  /** Unsets the groups inside a fragment. */
  void clear(Fragment fragment) {
    Arrays.fill(bounds, 2 * fragment.traits.firstGroup(), 2 * fragment.traits.endGroup(), UNSET);
  }

  int[] save() {
    return bounds.clone();
  }

  void restore(int[] saved) {
    System.arraycopy(saved, 0, bounds, 0, bounds.length);
  }
}
