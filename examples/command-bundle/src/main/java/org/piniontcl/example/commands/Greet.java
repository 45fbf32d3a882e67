package org.piniontcl.example.commands;

import org.osgi.service.component.annotations.Component;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/** {@code greet name}: a plain command, which has its result at once. */
@Component(property = {"tcl.command=greet", "tcl.command.safe=true"})
public final class Greet implements Command {
  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    if (words.size() != 2) {
      throw words.wrongArgs(1, "name");
    }
    return Value.of("hello " + words.get(1));
  }
}
