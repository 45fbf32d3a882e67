package org.piniontcl.regex.automaton;

/** A run of a {@link Dfa}, in its own direction, that the caller watches at each position. */
public final class DfaRun {
  private final Dfa dfa;
  private final Subject subject;
  private final boolean forward;
  private final int limit;
  private DfaState state;
  private int position;

  public DfaRun(Dfa dfa, Subject subject, int from, int limit) {
    this.dfa = dfa;
    this.subject = subject;
    this.forward = dfa.mode.isForward();
    this.limit = limit;
    this.position = from;
    this.state = dfa.settle(dfa.start(), subject, from);
  }

  public DfaState state() {
    return state;
  }

  public int position() {
    return position;
  }

  /** Moves over one character, unless the limit is reached or nothing more can match. */
  public boolean advance() {
    if (state.finished || (forward ? position >= limit : position <= limit)) {
      return false;
    }
    int c = forward ? subject.text.codePointAt(position) : subject.text.codePointBefore(position);
    position += forward ? Character.charCount(c) : -Character.charCount(c);
    state = dfa.settle(dfa.step(state, c, subject), subject, position);
    subject.spend(1);
    return true;
  }

  /** Goes as far as it can, and returns the last position that accepted. */
  public int farthestMatch() {
    int found = Dfa.NO_MATCH;
    do {
      found = state.accepting ? position : found;
    } while (advance());
    return found;
  }
}
