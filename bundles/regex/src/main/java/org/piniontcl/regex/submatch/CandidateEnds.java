package org.piniontcl.regex.submatch;

import org.jspecify.annotations.Nullable;
import org.piniontcl.regex.automaton.Dfa;
import org.piniontcl.regex.automaton.DfaRun;
import org.piniontcl.regex.automaton.Fragment;
import org.piniontcl.regex.automaton.IntList;
import org.piniontcl.regex.automaton.Subject;
import org.piniontcl.regex.syntax.Node;
import org.piniontcl.regex.syntax.Quantifier;

/** The places where a fragment that begins at one position might end, best first. */
final class CandidateEnds {
  final Fragment fragment;
  final int start;

  /** Ends that are known, with the best on top. */
  private final IntList known = new IntList();

  /** If the fragment prefers the shortest: a walk that finds further ends as they are wanted. */
  private @Nullable DfaRun walk;

  private CandidateEnds(Fragment fragment, int start) {
    this.fragment = fragment;
    this.start = start;
  }

  /** Asks the automaton, whose answer is exact unless the fragment refers back. */
  static CandidateEnds of(Fragment fragment, Subject subject, int start, int limit) {
    CandidateEnds ends = new CandidateEnds(fragment, start);
    DfaRun walk = new DfaRun(fragment.forward(subject.nfa), subject, start, limit);
    if (fragment.cutsShort()) {
      ends.walk = walk;
    }
    do {
      if (walk.state().accepting) {
        ends.known.add(walk.position());
      }
    } while (ends.walk == null && walk.advance());
    return ends;
  }

  /** The exact ends of a back-reference, whose group captured {@code text}, or null if unset. */
  static CandidateEnds ofReference(
      Fragment fragment, @Nullable String text, boolean noCase, Subject subject, int start) {
    CandidateEnds ends = new CandidateEnds(fragment, start);
    if (text == null) {
      return ends;
    }
    Quantifier quantifier = ((Node.BackReference) fragment.node).quantifier();
    int count = 0;
    for (int at = start; count < quantifier.max() && !text.isEmpty(); at += text.length()) {
      subject.spend(text.length());
      if (!subject.text.regionMatches(noCase, at, text, 0, text.length())) {
        break;
      }
      count++;
    }
    int min = text.isEmpty() ? 0 : quantifier.min();
    for (int i = 0; i <= count - min; i++) {
      int times = fragment.cutsShort() ? count - i : min + i;
      ends.known.add(start + times * text.length());
    }
    return ends;
  }

  /** Takes the best remaining end that is not past the limit, or {@link Dfa#NO_MATCH}. */
  int next(int limit) {
    while (!known.isEmpty()) {
      int end = known.pop();
      if (end <= limit) {
        return end;
      }
    }
    while (walk != null && walk.advance() && walk.position() <= limit) {
      if (walk.state().accepting) {
        return walk.position();
      }
    }
    return Dfa.NO_MATCH;
  }

  /** Uses up the ends, to see whether this is among them. */
  boolean include(int wanted) {
    int end;
    do {
      end = next(wanted);
    } while (end != wanted && end != Dfa.NO_MATCH);
    return end == wanted;
  }
}
