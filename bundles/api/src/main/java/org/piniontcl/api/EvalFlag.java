package org.piniontcl.api;

/** Changes how a script or command is evaluated. */
public enum EvalFlag {
  /** In the global namespace, with global variables, whatever procedure is running. */
  GLOBAL,
  /** Without compiling, which suits a script that runs once. */
  DIRECT
}
