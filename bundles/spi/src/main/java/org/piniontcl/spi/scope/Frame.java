package org.piniontcl.spi.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/** A level of variable scope: the global one, a procedure call, or a {@code namespace eval}. */
public interface Frame {
  /** 0 for the global frame. */
  int level();

  /** The frame one level up. */
  @Nullable Frame caller();

  Namespace namespace();

  /** The call that made the frame; empty for the global one. */
  Words words();

  /** The body running here. Only then has the frame local variables. */
  @Nullable Procedure procedure();

  @Nullable CallContext context();

  /** A variable, or an element if the name has the form {@code array(element)}. */
  Variable variable(String name);

  /** The locals that are set, and if asked those that are links, in Tcl's order. */
  List<String> localNames(boolean withLinks);

  /**
   * The frame that a level argument of {@code upvar} or {@code uplevel} names, seen from here.
   *
   * @return null if the word has not the form of a level
   * @throws TclException if there is no such level
   */
  @Nullable Frame atLevel(Value level) throws TclException;
}
