package org.piniontcl.itcl.command;

import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.itcl.ensemble.PartEnsemble;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.Stub;
import org.piniontcl.spi.scope.CommandEntry;

/** {@code itcl::import::stub}, by which a command can be imported before it is autoloaded. */
public final class StubCommands {
  private final ClassSystem system;

  public StubCommands(ClassSystem system) {
    this.system = system;
  }

  public void install() throws TclException {
    system.command(
        ItclNamespaces.HOME + "::import::stub",
        new PartEnsemble("stub")
            .add("create", "name", this::create)
            .add("exists", "name", this::exists));
  }

  private Step create(Words words, int skip) throws TclException {
    String name = name(words, skip);
    String qualified = name.startsWith("::") ? name : system.internals.namespace().qualify(name);
    system.command(qualified, new Stub(system, qualified));
    return Value.empty();
  }

  private Step exists(Words words, int skip) throws TclException {
    CommandEntry command = system.internals.namespace().resolveCommand(name(words, skip));
    return Value.of(command != null && command.command() instanceof Stub);
  }

  private static String name(Words words, int skip) throws TclException {
    if (words.size() != skip + 1) {
      throw words.wrongArgs(skip, "name");
    }
    return words.get(skip).toString();
  }
}
