package org.piniontcl.regex.automaton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piniontcl.regex.syntax.Alphabet;

/** A deterministic automaton for one fragment, built as far as subjects lead it. Thread-safe. */
public final class Dfa {
  public static final int NO_MATCH = -1;

  /** What working out a transition costs, counted in characters scanned. */
  private static final int TRANSITION_COST = 16;

  public enum Mode {
    /** Accepts at the end of each match that starts where the scan does. */
    FORWARD,
    /** Accepts at the start of each match that ends where the scan starts. */
    BACKWARD,
    /** Accepts for the last time at the end of the leftmost, preferred match. */
    SEARCH,
    /** Runs backward, and accepts at the start of every match. */
    ALL_STARTS;

    boolean isForward() {
      return this == FORWARD || this == SEARCH;
    }

    boolean isUnanchored() {
      return this == SEARCH || this == ALL_STARTS;
    }
  }

  final Mode mode;

  private final Nfa nfa;
  private final byte[] asciiClasses;
  private final Fragment fragment;
  private @Nullable SubsetBuilder builder;
  private @Nullable DfaState start;

  public Dfa(Nfa nfa, Fragment fragment, Mode mode) {
    this.nfa = nfa;
    this.mode = mode;
    this.asciiClasses = nfa.alphabet.ascii;
    this.fragment = fragment;
  }

  /**
   * Scans forward, and returns the last position that accepts, or the first if {@code earliest}, or
   * {@link #NO_MATCH}. Nearly all matching time is spent here.
   */
  public int scan(Subject subject, int from, int limit, boolean earliest) {
    String text = subject.text;
    byte[] classes = asciiClasses;
    DfaState state = start();
    int found = NO_MATCH;
    int at = from;
    int pause = Subject.nextPause(at, limit);
    while (true) {
      if (state.notable) {
        state = settle(state, subject, at);
        found = state.accepting ? at : found;
        if (state.finished || (earliest && state.accepting)) {
          break;
        }
      }
      if (at >= pause) {
        if (at >= limit) {
          break;
        }
        subject.poll();
        pause = Subject.nextPause(at, limit);
      }
      char c = text.charAt(at);
      DfaState next = c < Alphabet.ASCII ? state.next[classes[c]] : null;
      if (next == null) {
        int codePoint = text.codePointAt(at);
        state = step(state, codePoint, subject);
        at += Character.charCount(codePoint);
      } else if (next == state) {
        at = skipLoop(state, text, at + 1, pause);
      } else {
        state = next;
        at++;
      }
    }
    subject.scanned(at - from + 1);
    subject.reached(at);
    return found;
  }

  /** Passes characters that lead back to the same state; no load here waits for the one before. */
  private int skipLoop(DfaState state, String text, int from, int limit) {
    @Nullable DfaState[] next = state.next;
    byte[] classes = asciiClasses;
    int at = from;
    while (at < limit) {
      char c = text.charAt(at);
      if (c >= Alphabet.ASCII || next[classes[c]] != state) {
        break;
      }
      at++;
    }
    return at;
  }

  DfaState start() {
    DfaState state = start;
    if (state == null) {
      synchronized (nfa) {
        state = builder().start();
        start = state;
      }
    }
    return state;
  }

  /** Answers questions about the position until an ordinary state is reached. */
  DfaState settle(DfaState unsettled, Subject subject, int at) {
    DfaState state = unsettled;
    while (state.question != null) {
      boolean holds = state.question.constraint().holds(subject, at);
      DfaState next = state.next[holds ? 1 : 0];
      state = next != null ? next : addAnswer(state, state.question, holds, subject);
    }
    return state;
  }

  private DfaState addAnswer(
      DfaState asker, DfaState.Question question, boolean holds, Subject subject) {
    subject.spend(TRANSITION_COST + asker.members.length);
    synchronized (nfa) {
      DfaState next = builder().answer(asker, question, holds);
      asker.next[holds ? 1 : 0] = next;
      return next;
    }
  }

  /** The state after a character, which may be a question. */
  DfaState step(DfaState from, int codePoint, Subject subject) {
    boolean ascii = codePoint < Alphabet.ASCII;
    int index = ascii ? asciiClasses[codePoint] : nfa.alphabet.wideClassOf(codePoint);
    @Nullable DfaState[] row = ascii ? from.next : from.wideNext;
    DfaState next = index < row.length ? row[index] : null;
    return next != null ? next : addTransition(from, codePoint, index, subject);
  }

  private DfaState addTransition(DfaState from, int codePoint, int index, Subject subject) {
    subject.spend(TRANSITION_COST + from.members.length);
    synchronized (nfa) {
      DfaState next = builder().step(from, codePoint);
      if (codePoint < Alphabet.ASCII) {
        from.next[index] = next;
      } else {
        if (index >= from.wideNext.length) {
          from.wideNext = Arrays.copyOf(from.wideNext, index + 1);
        }
        from.wideNext[index] = next;
      }
      return next;
    }
  }

  /** The caller holds the lock. */
  private SubsetBuilder builder() {
    nfa.cache.makeRoom();
    if (builder == null) {
      builder = new SubsetBuilder(nfa, fragment, mode);
      nfa.cache.add(this);
    }
    return builder;
  }

  /** Drops all states. Scans under way keep those that they hold, and move on into new ones. */
  void forget() {
    builder = null;
    start = null;
  }
}
