package org.piniontcl.regex.automaton;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.regex.syntax.Node;
import org.piniontcl.regex.syntax.Traits;

/**
 * The part of the automaton that matches one node: the paths from {@code entry} to {@code exit}.
 * Only the builder changes one, apart from its caches, which threads may race to fill.
 */
public final class Fragment {
  public final Node node;
  public final Traits traits;
  final int entry;
  public final int exit;

  /**
   * If the node needs dissection: the pieces of a sequence, the branches of a choice, the body of a
   * capture, or each copy of the body of a repeat (of which only the first has parts of its own).
   */
  public final List<Fragment> parts = new ArrayList<>(0);

  /** In a repeat: a landmark that is reached wherever the final iteration could begin. */
  public int finalIteration;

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
  public boolean cutsShort() {
    return node instanceof Node.Repeat repeat && repeat.quantifier().isOnce()
        ? repeat.body().traits().prefersShortest()
        : traits.prefersShortest();
  }

  public Dfa forward(Nfa nfa) {
    Dfa dfa = forward;
    if (dfa == null) {
      dfa = new Dfa(nfa, this, Dfa.Mode.FORWARD);
      forward = dfa;
    }
    return dfa;
  }

  public Dfa backward(Nfa nfa) {
    Dfa dfa = backward;
    if (dfa == null) {
      dfa = new Dfa(nfa, this, Dfa.Mode.BACKWARD);
      backward = dfa;
    }
    return dfa;
  }
}
