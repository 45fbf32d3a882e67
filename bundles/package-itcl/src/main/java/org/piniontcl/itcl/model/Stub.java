package org.piniontcl.itcl.model;

import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Words;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;

/** A command that stands in for one that is autoloaded at its first call. */
public final class Stub implements Command {
  private final ClassSystem system;
  private final String qualifiedName;

  public Stub(ClassSystem system, String qualifiedName) {
    this.system = system;
    this.qualifiedName = qualifiedName;
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    Namespace global = system.internals.globalNamespace();
    system.autoLoad(qualifiedName, global);
    CommandEntry loaded = global.resolveCommand(qualifiedName);
    if (loaded == null || loaded.command() instanceof Stub) {
      throw new TclException("can't autoload \"" + qualifiedName + "\"");
    }
    return system.internals.control().forward(loaded, words);
  }
}
