package org.piniontcl.tls;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Calls Tcl's commands, so that file names mean what they do to the script. */
final class Tcl {
  private Tcl() {}

  static Value call(Interp interp, String... words) throws TclException {
    return interp.invoke(Arrays.stream(words).map(Value::of).toList(), EvalFlag.GLOBAL);
  }

  static byte[] readFile(Interp interp, String path) throws TclException {
    // To "open", a name that begins with a bar would be a pipeline.
    String channel =
        call(interp, "::open", path.startsWith("|") ? "./" + path : path, "rb").toString();
    try {
      return call(interp, "::read", channel).asBytes();
    } finally {
      call(interp, "::close", channel);
    }
  }

  static List<Value> filesIn(Interp interp, String folder) throws TclException {
    return call(interp, "::glob", "-nocomplain", "-types", "f r", "-directory", folder, "*")
        .asList();
  }

  /** An option's value, if the channel has that option. */
  static Optional<Value> channelOption(Interp interp, String channel, String option) {
    try {
      return Optional.of(call(interp, "::chan", "configure", channel, option));
    } catch (TclException noSuchOption) {
      return Optional.empty();
    }
  }
}
