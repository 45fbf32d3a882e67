package org.piniontcl.itests.commands;

import java.util.Optional;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/** Commands that call the evaluating methods of {@link Interp}. */
final class EvalCommands {
  @TclCommand("testevalex")
  Value eval(Interp interp, String script, Optional<String> global) throws TclException {
    if (global.isEmpty()) {
      return interp.eval(script);
    }
    if (!global.get().equals("global")) {
      throw new TclException("bad value \"" + global.get() + "\": must be global");
    }
    return interp.eval(script, EvalFlag.GLOBAL);
  }

  @TclCommand("testevalobjv")
  Value invoke(Interp interp, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "global word ?word ...?");
    }
    return words.get(1).asBoolean()
        ? interp.invoke(words.from(2), EvalFlag.GLOBAL)
        : interp.invoke(words.from(2));
  }
}
