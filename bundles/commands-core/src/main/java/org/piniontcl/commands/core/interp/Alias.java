package org.piniontcl.commands.core.interp;

import java.util.HashSet;
import java.util.Set;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.command.TypedCommand;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/** A command that calls another, in any interpreter of the family, with words put in front. */
public final class Alias implements TypedCommand {
  final Node source;
  final Node target;
  final Value[] prefix;

  Alias(Node source, Node target, Value[] prefix) {
    this.source = source;
    this.target = target;
    this.prefix = prefix;
  }

  @Override
  public String commandType() {
    return "alias";
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    InterpInternals internals = target.interp;
    WordArray call = WordArray.of(words).rewrite(1, prefix);
    Step step = internals.control().forward(internals.globalNamespace(), call);
    return target == source ? step : target.evaluate(step);
  }

  /** Throws if the alias, under this name, would end up calling itself. */
  public void checkLoop(Namespace home, String name) throws TclException {
    Set<Alias> seen = new HashSet<>();
    Alias alias = this;
    while (alias != null && seen.add(alias)) {
      Namespace global = alias.target.interp.globalNamespace();
      String called = alias.prefix[0].toString();
      if (Names.tail(called).equals(name) && global.find(Names.holder(called)) == home) {
        throw Node.error(
            "cannot define or rename alias \"" + name + "\": would create a loop", "ALIASLOOP");
      }
      CommandEntry next = global.resolveCommand(called);
      alias = next != null && next.command() instanceof Alias further ? further : null;
    }
  }
}
