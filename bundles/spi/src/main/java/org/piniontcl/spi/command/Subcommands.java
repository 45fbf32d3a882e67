package org.piniontcl.spi.command;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.spi.scope.CommandEntry;

/** A command that passes calls on by their second word, which the compiler may look through. */
public interface Subcommands extends Command {
  /**
   * The command that gets the remaining words as they are, when the second is exactly this one; or
   * null if it is not that simple. Once this has given a command, any change to the mapping must
   * call {@link InterpInternals#invalidateInlinedCommands}.
   */
  @Nullable CommandEntry target(String subcommand);
}
