package org.piniontcl.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of the automaton that matches one node: the paths from {@code entry} to {@code exit}.
 * Only the builder changes one, apart from its caches, which threads may race to fill.
 */
final class Fragment {
  final Node node;
  final Traits traits;
  final int entry;
  final int exit;

  /**
   * If the node needs dissection: the pieces of a sequence, the branches of a choice, the body of a
   * capture, or each copy of the body of a repeat (of which only the first has parts of its own).
   */
  final List<Fragment> parts = new ArrayList<>(0);

  /** In a repeat: a landmark that is reached wherever the final iteration could begin. */
  int finalIteration;

  private @Nullable Dfa forward;
  private @Nullable Dfa backward;

  Fragment(Node node, int entry, int exit) {
    this.node = node;
    this.traits = node.traits();
    this.entry = entry;
    this.exit = exit;
  }

  /**
   * Whether this takes the shortest extent that it can, as one piece among others. In Tcl, <code>
   * x{1,1}</code> changes the preference of what encloses {@code x}, but not that of {@code x}.
   */
  boolean cutsShort() {
    return node instanceof Node.Repeat repeat && repeat.quantifier().isOnce()
        ? repeat.body().traits().prefersShortest()
        : traits.prefersShortest();
  }

  Dfa forward(Nfa nfa) {
    Dfa dfa = forward;
    if (dfa == null) {
      dfa = new Dfa(nfa, this, Dfa.Mode.FORWARD);
      forward = dfa;
    }
    return dfa;
  }

  Dfa backward(Nfa nfa) {
    Dfa dfa = backward;
    if (dfa == null) {
      dfa = new Dfa(nfa, this, Dfa.Mode.BACKWARD);
      backward = dfa;
    }
    return dfa;
  }
}
