package org.piniontcl.regex;

import org.jspecify.annotations.Nullable;

/** The places where a fragment that begins at one position might end, best first. */
final class Ends {
  final Fragment fragment;
  final int start;

  /** Ends that are known, with the best on top. */
  private final Ints known = new Ints();

  /** If the fragment prefers the shortest: a walk that finds further ends as they are wanted. */
  private @Nullable Walk walk;

  private Ends(Fragment fragment, int start) {
    this.fragment = fragment;
    this.start = start;
  }

  /** Asks the automaton, whose answer is exact unless the fragment refers back. */
  static Ends of(Fragment fragment, Subject subject, int start, int limit) {
    Ends ends = new Ends(fragment, start);
    Walk walk = new Walk(fragment.forward(subject.nfa), subject, start, limit);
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
  static Ends ofReference(
      Fragment fragment, @Nullable String text, boolean noCase, Subject subject, int start) {
    Ends ends = new Ends(fragment, start);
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
