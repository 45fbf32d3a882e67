package org.piniontcl.api;

import java.util.List;

/** The words of a command, its name first. The list never changes, and may be kept. */
public interface Words extends List<Value> {
  /** The words from {@code start} to the last. */
  List<Value> from(int start);

  /**
   * Tcl's {@code wrong # args} error for this call.
   *
   * @param shown how many leading words name the command, usually 1
   * @param usage the arguments it takes, such as {@code "name ?value?"}
   */
  TclException wrongArgs(int shown, String usage);
}
