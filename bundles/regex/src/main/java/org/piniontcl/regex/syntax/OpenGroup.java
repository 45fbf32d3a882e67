package org.piniontcl.regex.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has been read so far between a pair of parentheses, or of the whole pattern. */
final class OpenGroup {
  enum Kind {
    PLAIN,
    CAPTURE,
    LOOKAHEAD,
    NEGATIVE_LOOKAHEAD;

    boolean looksAhead() {
      return this == LOOKAHEAD || this == NEGATIVE_LOOKAHEAD;
    }
  }

  final Kind kind;
  final int number;

  private final List<Node> branches = new ArrayList<>();
  private final List<Node> pieces = new ArrayList<>();

  /** Neighbours that capture nothing and agree in preference: Tcl sizes them as one piece. */
  private final List<Node> run = new ArrayList<>();

  private Preference runPreference = Preference.NONE;
  private @Nullable Node last;

  OpenGroup(Kind kind, int number) {
    this.kind = kind;
    this.number = number;
  }

  /** The latest atom or constraint in the current branch. */
  @Nullable Node last() {
    return last;
  }

  void add(Node node) {
    last = node;
    Traits traits = node.traits();
    if (traits.needsDissection()
        || traits.mixed()
        || runPreference.conflictsWith(traits.preference())) {
      endRun();
      pieces.add(node);
    } else {
      run.add(node);
      runPreference = runPreference.orElse(traits.preference());
    }
  }

  private void endRun() {
    if (!run.isEmpty()) {
      pieces.add(Node.Sequence.of(run));
      run.clear();
      runPreference = Preference.NONE;
    }
  }

  void endBranch() {
    endRun();
    branches.add(Node.Sequence.of(pieces));
    pieces.clear();
    last = null;
  }

  /** The branches that have been ended. */
  Node body() {
    return Node.Choice.of(branches);
  }
}
