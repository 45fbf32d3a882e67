package org.piniontcl.api.internal;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Regular expression matching, as a {@linkplain Core#service service} to other command sets. */
public interface Regexps {
  /**
   * Finds the first match.
   *
   * @return the start and exclusive end, in characters, of the match and then of each group, with
   *     -1 for a group that took no part; or null if there is no match
   */
  int @Nullable [] find(Value pattern, Value subject, boolean ignoreCase) throws TclException;

  static Regexps of(Core core) throws TclException {
    Regexps regexps = core.service(Regexps.class);
    if (regexps == null) {
      throw new TclException("regular expressions are not installed", "TCL", "UNSUPPORTED");
    }
    return regexps;
  }
}
