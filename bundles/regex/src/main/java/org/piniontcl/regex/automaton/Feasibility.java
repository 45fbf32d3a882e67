package org.piniontcl.regex.automaton;

import java.util.BitSet;
import java.util.List;
import org.piniontcl.regex.syntax.Alphabet;
import org.piniontcl.regex.syntax.CharClasses;
import org.piniontcl.regex.syntax.CharSet;

/**
 * Whether a pattern's anchors leave it any way to match. It explores the automaton with a sample
 * character on each side of the position, and assumes that lookaheads can be satisfied.
 */
public final class Feasibility {
  /** The kinds of neighbour that anchors tell apart: none, newline, word, and any other. */
  private static final List<String> SAMPLES = List.of("", "\n", "a", " ");

  private static final int KINDS = 4;
  private static final int NONE = 0;
  private static final int NEWLINE = 1;
  private static final int WORD = 2;
  private static final int OTHER = 3;

  private final Nfa nfa;
  private final Fragment root;

  public Feasibility(Nfa nfa, Fragment root) {
    this.nfa = nfa;
    this.root = root;
  }

  public boolean canMatch() {
    return reachesExit(true);
  }

  public boolean canMatchEmpty() {
    return reachesExit(false);
  }

  private boolean reachesExit(boolean mayConsume) {
    BitSet seen = new BitSet();
    IntList pending = new IntList();
    for (int context = 0; context < KINDS * KINDS; context++) {
      pending.add(root.entry * KINDS * KINDS + context);
    }
    while (!pending.isEmpty()) {
      int place = pending.pop();
      if (place / (KINDS * KINDS) == root.exit) {
        return true;
      }
      if (!seen.get(place)) {
        seen.set(place);
        follow(place / (KINDS * KINDS), place / KINDS % KINDS, place % KINDS, mayConsume, pending);
      }
    }
    return false;
  }

  private void follow(int state, int before, int after, boolean mayConsume, IntList pending) {
    Graph graph = nfa.forward;
    for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
      int label = graph.label(edge);
      int target = graph.target(edge) * KINDS * KINDS;
      if (label < 0) {
        if (label == Graph.EPSILON || allows(nfa.constraint(label), before, after, mayConsume)) {
          pending.add(target + before * KINDS + after);
        }
      } else if (mayConsume && mayContain(nfa.set(label), after)) {
        for (int next = 0; next < KINDS; next++) {
          pending.add(target + after * KINDS + next);
        }
      }
    }
  }

  private boolean allows(Constraint constraint, int before, int after, boolean ifLookahead) {
    if (!(constraint instanceof AnchorConstraint)) {
      return ifLookahead;
    }
    Subject sample = new Subject(nfa, SAMPLES.get(before) + SAMPLES.get(after), () -> {});
    sample.beginSearch(0);
    return constraint.holds(sample, SAMPLES.get(before).length());
  }

  private static boolean mayContain(CharSet set, int kind) {
    if (kind == NONE || kind == NEWLINE) {
      return kind == NEWLINE && set.contains('\n');
    }
    boolean hasAscii = false;
    for (int c = 0; c < Alphabet.ASCII; c++) {
      if (set.contains(c)) {
        hasAscii = true;
        if (c != '\n' && kind == (CharClasses.isWord(c) ? WORD : OTHER)) {
          return true;
        }
      }
    }
    return !hasAscii;
  }
}
