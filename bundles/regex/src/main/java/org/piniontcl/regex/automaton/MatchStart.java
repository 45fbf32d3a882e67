package org.piniontcl.regex.automaton;

import org.jspecify.annotations.Nullable;
import org.piniontcl.regex.syntax.Alphabet;
import org.piniontcl.regex.syntax.Anchor;
import org.piniontcl.regex.syntax.CharSet;

/** How matches of a pattern can begin, so that a search can skip to the likely places. */
public final class MatchStart {
  private static final int MAX_PREFIX = 32;

  /** Whether a match can begin only where the search does. */
  public final boolean anchored;

  /** Text with which every match begins. */
  private final String prefix;

  /** The ASCII characters that can come first, or null if the match can be empty. */
  private final boolean @Nullable [] firstCharacters;

  public MatchStart(Nfa nfa, Fragment root) {
    IntList unanchored = firstEdges(nfa, root.entry, root.exit, false);
    anchored = unanchored != null && unanchored.isEmpty();
    IntList edges = firstEdges(nfa, root.entry, root.exit, true);
    firstCharacters = edges == null ? null : charactersOf(nfa, edges);
    StringBuilder text = new StringBuilder();
    while (edges != null && edges.size() == 1 && text.length() < MAX_PREFIX) {
      int c = nfa.set(nfa.forward.label(edges.get(0))).single();
      if (c < 0 || Character.getType(c) == Character.SURROGATE) {
        break;
      }
      text.appendCodePoint(c);
      edges = firstEdges(nfa, nfa.forward.target(edges.get(0)), root.exit, true);
    }
    prefix = text.toString();
  }

  /** The edges that can take the next character, or null if the goal needs none. */
  private static @Nullable IntList firstEdges(Nfa nfa, int from, int goal, boolean atOrigin) {
    Graph graph = nfa.forward;
    IntList edges = new IntList();
    IntList pending = new IntList();
    nfa.forgetVisits();
    for (pending.add(from); !pending.isEmpty(); ) {
      int state = pending.pop();
      if (state == goal) {
        return null;
      }
      if (!nfa.visit(state)) {
        continue;
      }
      for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
        int label = graph.label(edge);
        if (label >= 0) {
          edges.add(edge);
        } else if (label == Graph.EPSILON || atOrigin || !needsOrigin(nfa.constraint(label))) {
          pending.add(graph.target(edge));
        }
      }
    }
    return edges;
  }

  private static boolean needsOrigin(Constraint constraint) {
    return constraint instanceof AnchorConstraint at
        && (at.anchor() == Anchor.START_OF_TEXT || at.anchor() == Anchor.START_OF_FIRST_LINE);
  }

  private static boolean[] charactersOf(Nfa nfa, IntList edges) {
    boolean[] characters = new boolean[Alphabet.ASCII];
    for (int i = 0; i < edges.size(); i++) {
      CharSet set = nfa.set(nfa.forward.label(edges.get(i)));
      for (int c = 0; c < characters.length; c++) {
        characters[c] = characters[c] || set.contains(c);
      }
    }
    return characters;
  }

  /** The first position from {@code from} on at which a match might begin, or -1. */
  public int nextCandidate(String text, int from) {
    boolean[] first = firstCharacters;
    if (first == null) {
      return from <= text.length() ? from : -1;
    }
    if (!prefix.isEmpty()) {
      return prefix.length() == 1
          ? text.indexOf(prefix.charAt(0), from)
          : text.indexOf(prefix, from);
    }
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= Alphabet.ASCII || first[c]) {
        return at;
      }
    }
    return -1;
  }
}
