package org.piniontcl.api;

/** One command in one interpreter, whatever it is renamed to. */
public interface CommandToken {
  /** The command's present name, with its namespace. */
  String qualifiedName();

  boolean isDeleted();

  /** Deletes the command, unless it is gone already. */
  void delete();
}
