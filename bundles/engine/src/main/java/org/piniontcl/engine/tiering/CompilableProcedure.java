package org.piniontcl.engine.tiering;

import org.piniontcl.api.Command;
import org.piniontcl.engine.namespace.NamespaceNode;

/** What compiled code needs to know of a procedure in order to call it without a frame. */
public interface CompilableProcedure extends Command {
  /** Its body, compiled for a call in this namespace. */
  Program program(NamespaceNode namespace);

  /** Whether each of its parameters gets one of this many arguments. */
  boolean takesExactly(int arguments);
}
