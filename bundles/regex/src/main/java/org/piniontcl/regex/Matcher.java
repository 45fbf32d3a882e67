package org.piniontcl.regex;

import org.piniontcl.regex.automaton.Dfa;
import org.piniontcl.regex.automaton.DfaRun;
import org.piniontcl.regex.automaton.MatchStart;
import org.piniontcl.regex.automaton.Subject;
import org.piniontcl.regex.submatch.Backtracker;
import org.piniontcl.regex.submatch.Dissector;
import org.piniontcl.regex.submatch.Groups;

/**
 * Searches one text for one {@link Regex}, on one thread. Positions are indices of {@code char}s,
 * though a pair of surrogates is matched as one character.
 */
public final class Matcher {
  /** Failed attempts may scan this much, and this much for each character passed. */
  private static final int FREE_WASTE = 256;

  private static final int WASTE_PER_CHARACTER = 4;

  private final Regex regex;
  private final Subject subject;
  private final Groups groups;
  private boolean dissected;

  Matcher(Regex regex, String text, Runnable poll) {
    this.regex = regex;
    this.subject = new Subject(regex.nfa, text, poll);
    this.groups = new Groups(regex.groupCount());
  }

  /** Whether the text has a match, which is quicker to learn than where it is. */
  public boolean test() {
    subject.beginSearch(0);
    return regex.root.traits.refersBack() ? backtrack(0) : locate(0, true);
  }

  /**
   * Finds the preferred match among those that start earliest. As with Tcl's {@code -start}, the
   * text before {@code from} is out of sight: {@code \A} matches at {@code from}, and {@code ^}
   * does if a line starts there.
   *
   * @throws IndexOutOfBoundsException if {@code from} is negative or beyond the end of the text
   */
  public boolean find(int from) {
    subject.beginSearch(from);
    dissected = regex.root.traits.refersBack();
    return dissected ? backtrack(from) : locate(from, false);
  }

  /** Where a group of the match just found starts, or -1 if it took no part or does not exist. */
  public int start(int group) {
    return groupsThrough(group).start(group);
  }

  /** The position after a group of the match just found, or -1 as for {@link #start}. */
  public int end(int group) {
    return groupsThrough(group).end(group);
  }

  /** The text of a group of the match just found, which is empty if it took no part. */
  public String group(int group) {
    int start = start(group);
    return start == Groups.UNSET ? "" : subject.text.substring(start, groups.end(group));
  }

  /** Whether the last search would have ended in the same way on any longer text. */
  public boolean isConclusive(boolean found) {
    return !subject.dependsOnEnd()
        && !regex.root.traits.refersBack()
        && (found || regex.opening.anchored);
  }

  /** Submatches cost more than the match, so they are found only when one is asked for. */
  private Groups groupsThrough(int group) {
    if (group > 0 && !dissected) {
      groups.clearSubmatches();
      new Dissector(subject, groups).dissect(regex.root, groups.start(0), groups.end(0));
      dissected = true;
    }
    return groups;
  }

  /**
   * Sets group 0 to the automaton's leftmost match. Trying each likely start takes one pass when it
   * goes well; when it does not, a search for all starts at once keeps the time linear.
   *
   * @param anyEnd whether any end will do, rather than the preferred one
   */
  private boolean locate(int from, boolean anyEnd) {
    String text = subject.text;
    MatchStart opening = regex.opening;
    boolean earliest = anyEnd || regex.root.traits.prefersShortest();
    if (opening.anchored) {
      return matchAt(from, earliest);
    }
    long allowance = subject.totalScanned() + FREE_WASTE;
    for (int at = opening.nextCandidate(text, from);
        at >= 0;
        at = opening.nextCandidate(text, subject.after(at))) {
      if (subject.totalScanned() > allowance + (long) WASTE_PER_CHARACTER * (at - from)) {
        return search(at);
      }
      if (matchAt(at, earliest)) {
        return true;
      }
    }
    return false;
  }

  private boolean matchAt(int start, boolean earliest) {
    int end = regex.forward.scan(subject, start, subject.text.length(), earliest);
    groups.set(0, start, end);
    return end != Dfa.NO_MATCH;
  }

  private boolean search(int from) {
    int end = regex.search().scan(subject, from, subject.text.length(), false);
    if (end == Dfa.NO_MATCH) {
      return false;
    }
    groups.set(
        0, new DfaRun(regex.root.backward(regex.nfa), subject, end, from).farthestMatch(), end);
    return true;
  }

  private boolean backtrack(int from) {
    Backtracker backtracker = new Backtracker(subject, groups, regex.noCase);
    int at = from;
    while (at <= subject.text.length() && locate(at, true)) {
      int start = groups.start(0);
      groups.clearSubmatches();
      if (backtracker.matchAt(regex.root, start)) {
        return true;
      }
      at = subject.after(start);
    }
    return false;
  }
}
