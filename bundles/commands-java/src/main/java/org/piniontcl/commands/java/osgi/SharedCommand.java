package org.piniontcl.commands.java.osgi;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.spi.interp.InterpInternals;

/** A {@link Command} service that runs in the interpreter that registered it, whoever calls. */
record SharedCommand(Session session, List<Value> prefix) implements Command {
  @Override
  public Step invoke(Interp caller, Words words) throws TclException {
    List<Value> call = new ArrayList<>(prefix);
    call.addAll(words.from(1));
    try {
      // The command may call one of the caller's in turn.
      return InterpInternals.of(caller)
          .turns()
          .outside(() -> session.callbacks().call(() -> session.callbacks().invoke(call)));
    } catch (TclException error) {
      // An exit or a cancel there is no more than an error here.
      throw new TclException(error.outcome().value(), error.errorCode());
    }
  }
}
