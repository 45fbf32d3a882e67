package org.piniontcl.spi.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.CommandToken;

/** A command's place in an interpreter. */
public interface CommandEntry extends CommandToken {
  /** The name without its namespace. */
  String name();

  Namespace namespace();

  /** What a call runs; for an import, its origin's. */
  Command command();

  /** Changes what a call runs. Name, traces and imports stay; the entry is no longer standard. */
  void setCommand(Command command);

  /** Marks it as the built-in that has its present name, which the compiler may inline. */
  void markStandard();

  /** Whether it is a built-in, under its own name. */
  boolean isBuiltIn();

  /** Names the bundle behind the command, for the error that a Java exception in it becomes. */
  void setProvider(String provider);

  /** The command that this one was imported from. */
  @Nullable CommandEntry importedFrom();

  /** The end of the chain of imports. */
  CommandEntry origin();

  boolean isHidden();

  /** Moves it to a simple name that the caller has checked to be free. */
  void rename(Namespace namespace, String name);

  /** Runs the action when it is deleted or replaced: after its traces, while it has its name. */
  void onDelete(Runnable action);

  /** Adds a trace that runs before the earlier ones. */
  void addTrace(CommandTrace trace);

  void removeTrace(CommandTrace trace);

  /** The traces, newest first. */
  List<CommandTrace> traces();
}
