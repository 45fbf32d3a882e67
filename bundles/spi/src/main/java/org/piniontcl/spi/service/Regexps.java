package org.piniontcl.spi.service;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * Regular expression matching, as a {@linkplain InterpInternals#service service} to other command
 * sets.
 */
public interface Regexps {
  /**
   * Finds the first match.
   *
   * @return the start and exclusive end, in characters, of the match and then of each group, with
   *     -1 for a group that took no part; or null if there is no match
   */
  int @Nullable [] find(Value pattern, Value subject, boolean ignoreCase) throws TclException;

  static Regexps of(InterpInternals interp) throws TclException {
    Regexps regexps = interp.service(Regexps.class);
    if (regexps == null) {
      throw new TclException("regular expressions are not installed", "TCL", "UNSUPPORTED");
    }
    return regexps;
  }
}
