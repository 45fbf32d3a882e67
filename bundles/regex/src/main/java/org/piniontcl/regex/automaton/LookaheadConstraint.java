package org.piniontcl.regex.automaton;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** {@code (?=body)} or {@code (?!body)}. */
final class LookaheadConstraint implements Constraint {
  /** What one search has learnt of one lookahead. */
  static final class Memory {
    private long scanned;
    private @Nullable BitSet starts;
  }

  private final Fragment body;
  private final boolean negated;
  private @Nullable Dfa allStarts;

  LookaheadConstraint(Fragment body, boolean negated) {
    this.body = body;
    this.negated = negated;
  }

  /**
   * Looking ahead from each position could take quadratic time, and more when lookaheads nest. So
   * once that has cost more than a pass over the whole subject, one such pass answers for them all.
   */
  @Override
  public boolean holds(Subject subject, int at) {
    Memory memory = subject.memoryOf(this);
    int end = subject.text.length();
    if (memory.starts == null && memory.scanned > 2L * (end - subject.origin)) {
      memory.starts = findAllStarts(subject);
    }
    if (memory.starts != null) {
      return memory.starts.get(at - subject.origin) != negated;
    }
    long before = subject.totalScanned();
    boolean found = body.forward(subject.nfa).scan(subject, at, end, true) != Dfa.NO_MATCH;
    memory.scanned += subject.totalScanned() - before;
    return found != negated;
  }

  private BitSet findAllStarts(Subject subject) {
    Dfa dfa = allStarts;
    if (dfa == null) {
      dfa = new Dfa(subject.nfa, body, Dfa.Mode.ALL_STARTS);
      allStarts = dfa;
    }
    BitSet starts = new BitSet();
    DfaRun walk = new DfaRun(dfa, subject, subject.text.length(), subject.origin);
    do {
      starts.set(walk.position() - subject.origin, walk.state().accepting);
    } while (walk.advance());
    return starts;
  }
}
