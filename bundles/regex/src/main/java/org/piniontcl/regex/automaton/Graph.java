package org.piniontcl.regex.automaton;

/** The edges of an automaton in one direction, grouped by the state that they leave. */
final class Graph {
  /** The label of a free move. Sets count up from 0, and constraints down from -2. */
  static final int EPSILON = -1;

  private final int[] firstEdge;
  private final int[] labels;
  private final int[] targets;

  Graph(int stateCount, IntList sources, IntList edgeLabels, IntList edgeTargets) {
    firstEdge = new int[stateCount + 1];
    labels = new int[sources.size()];
    targets = new int[sources.size()];
    for (int i = 0; i < sources.size(); i++) {
      firstEdge[sources.get(i)]++;
    }
    for (int state = 1; state <= stateCount; state++) {
      firstEdge[state] += firstEdge[state - 1];
    }
    for (int i = 0; i < sources.size(); i++) {
      int edge = --firstEdge[sources.get(i)];
      labels[edge] = edgeLabels.get(i);
      targets[edge] = edgeTargets.get(i);
    }
  }

  /** Converts the index of a constraint to its label, and back. */
  static int flipConstraint(int indexOrLabel) {
    return -2 - indexOrLabel;
  }

  int stateCount() {
    return firstEdge.length - 1;
  }

  int firstEdge(int state) {
    return firstEdge[state];
  }

  int endEdge(int state) {
    return firstEdge[state + 1];
  }

  int label(int edge) {
    return labels[edge];
  }

  int target(int edge) {
    return targets[edge];
  }
}
