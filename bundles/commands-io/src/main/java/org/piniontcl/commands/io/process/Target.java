package org.piniontcl.commands.io.process;

import java.io.IOException;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.ChildConnection;

/** Where a standard stream of a child process leads. */
@FunctionalInterface
interface Target {
  /** Makes a connection for one process. */
  ChildConnection connect() throws IOException, TclException;
}
