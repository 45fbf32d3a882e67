package org.piniontcl.spi.command;

import org.piniontcl.api.Command;

/** A command that {@code info cmdtype} calls something other than {@code native}. */
public interface TypedCommand extends Command {
  /** Such as {@code alias}, {@code interp}, {@code object} or {@code zlibStream}. */
  String commandType();
}
