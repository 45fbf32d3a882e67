package org.piniontcl.regex.automaton;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.regex.syntax.CharClasses;

/** The text being searched, and what one thread's search of it needs to carry around. */
public final class Subject {
  private static final int POLL_INTERVAL = 1 << 16;

  public final Nfa nfa;
  public final String text;

  /** Where the search starts. Text before it cannot be seen, even by a constraint. */
  int origin;

  boolean originStartsLine;

  private final Runnable hook;
  private int untilPoll = POLL_INTERVAL;
  private long totalScanned;
  private boolean reachedEnd;
  private @Nullable Map<LookaheadConstraint, LookaheadConstraint.Memory> memories;

  public Subject(Nfa nfa, String text, Runnable hook) {
    this.nfa = nfa;
    this.text = text;
    this.hook = hook;
  }

  public void beginSearch(int from) {
    origin = from;
    originStartsLine = from == 0 || text.charAt(from - 1) == '\n';
    memories = null;
  }

  boolean isWordBefore(int at) {
    return at > origin && CharClasses.isWord(text.codePointBefore(at));
  }

  boolean isWordAfter(int at) {
    return at < text.length() && CharClasses.isWord(text.codePointAt(at));
  }

  /** The position one character on, which at the end of the text is beyond it. */
  public int after(int at) {
    return at + (at < text.length() ? Character.charCount(text.codePointAt(at)) : 1);
  }

  LookaheadConstraint.Memory memoryOf(LookaheadConstraint lookahead) {
    if (memories == null) {
      memories = new HashMap<>();
    }
    return memories.computeIfAbsent(lookahead, unused -> new LookaheadConstraint.Memory());
  }

  /** Where a scan that is at {@code at} should next stop to poll. */
  static int nextPause(int at, int limit) {
    return limit - at > POLL_INTERVAL ? at + POLL_INTERVAL : limit;
  }

  void poll() {
    untilPoll = POLL_INTERVAL;
    hook.run();
  }

  /** Accounts for some work, and polls when enough has been done. */
  public void spend(int work) {
    untilPoll -= work;
    if (untilPoll < 0) {
      poll();
    }
  }

  void scanned(int length) {
    totalScanned += length;
    spend(length);
  }

  public long totalScanned() {
    return totalScanned;
  }

  /** Notes that a scan has come this far. */
  void reached(int position) {
    reachedEnd |= position >= text.length();
  }

  /** Whether what was found so far could be different if the text went on. */
  public boolean dependsOnEnd() {
    return reachedEnd || memories != null;
  }
}
