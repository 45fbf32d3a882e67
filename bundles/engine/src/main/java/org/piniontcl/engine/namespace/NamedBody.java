package org.piniontcl.engine.namespace;

import org.piniontcl.api.Command;

/** A command that needs to know where it stands, as a procedure does to find its namespace. */
public interface NamedBody extends Command {
  void adoptedBy(NamespaceCommand entry);
}
