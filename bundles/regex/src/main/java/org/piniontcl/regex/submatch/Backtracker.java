package org.piniontcl.regex.submatch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.regex.automaton.Dfa;
import org.piniontcl.regex.automaton.Fragment;
import org.piniontcl.regex.automaton.Subject;
import org.piniontcl.regex.syntax.Node;
import org.piniontcl.regex.syntax.Quantifier;

/**
 * Matches patterns with back-references, for which the automaton can only propose extents.
 *
 * <p>As in Tcl, a part that is given an extent is dissected in one way only, the way it prefers. If
 * something later fails, the part is offered another extent, not another dissection.
 */
public final class Backtracker {
  /** A fragment's attempt to match an extent. Attempts wait for one another on the heap. */
  private abstract static class Attempt {
    boolean succeeded;

    /**
     * Returns an attempt whose result is needed first, or null once {@link #succeeded} is set.
     *
     * @param partSucceeded the result of the attempt last returned; false on the first call
     */
    abstract @Nullable Attempt resume(boolean partSucceeded);
  }

  private final Subject subject;
  private final Groups groups;
  private final Dissector dissector;
  private final boolean noCase;

  public Backtracker(Subject subject, Groups groups, boolean noCase) {
    this.subject = subject;
    this.groups = groups;
    this.dissector = new Dissector(subject, groups);
    this.noCase = noCase;
  }

  /** Finds the preferred match that begins at {@code start}, and sets all the groups. */
  public boolean matchAt(Fragment root, int start) {
    Deque<Attempt> waiting = new ArrayDeque<>();
    waiting.push(new WholePattern(root, start));
    boolean result = false;
    while (!waiting.isEmpty()) {
      subject.spend(1);
      Attempt needed = waiting.element().resume(result);
      if (needed == null) {
        result = waiting.pop().succeeded;
      } else {
        waiting.push(needed);
        result = false;
      }
    }
    return result;
  }

  /** Begins an attempt on an extent that {@link CandidateEnds} has proposed. */
  private Attempt attempt(Fragment fragment, int start, int end) {
    groups.clear(fragment);
    if (!fragment.traits.refersBack()) {
      dissector.dissect(fragment, start, end);
      return new Success();
    } else if (fragment.node instanceof Node.Sequence) {
      return new Pieces(fragment.parts, start, end);
    } else if (fragment.node instanceof Node.Repeat repeat) {
      return new Iterations(fragment.parts.get(0), repeat.quantifier(), start, end);
    } else if (fragment.node instanceof Node.BackReference) {
      return new Success();
    }
    return new Branches(fragment, start, end);
  }

  private CandidateEnds endsOf(Fragment fragment, int start, int limit) {
    if (fragment.node instanceof Node.BackReference reference) {
      int group = reference.target().group();
      int from = groups.start(group);
      String text = from == Groups.UNSET ? null : subject.text.substring(from, groups.end(group));
      return CandidateEnds.ofReference(fragment, text, noCase, subject, start);
    }
    return CandidateEnds.of(fragment, subject, start, limit);
  }

  private static final class Success extends Attempt {
    @Override
    @Nullable Attempt resume(boolean partSucceeded) {
      succeeded = true;
      return null;
    }
  }

  /** The first branch of a choice that matches; a capture is a choice of one. */
  private final class Branches extends Attempt {
    private final Fragment fragment;
    private final int start;
    private final int end;
    private int tried;

    Branches(Fragment fragment, int start, int end) {
      this.fragment = fragment;
      this.start = start;
      this.end = end;
    }

    @Override
    @Nullable Attempt resume(boolean partSucceeded) {
      succeeded = partSucceeded;
      if (succeeded && fragment.node instanceof Node.Capture capture) {
        groups.set(capture.group(), start, end);
      }
      while (!succeeded && tried < fragment.parts.size()) {
        Fragment branch = fragment.parts.get(tried++);
        groups.clear(fragment);
        if (endsOf(branch, start, end).include(end)) {
          return attempt(branch, start, end);
        }
      }
      return null;
    }
  }

  /** A depth-first search for a way to lay parts end to end. */
  private abstract class Chain extends Attempt {
    final int start;
    int limit;

    /** For each part laid so far, the ends that it has yet to try. */
    private final List<CandidateEnds> links = new ArrayList<>();

    private int position;
    private boolean begun;

    Chain(int start, int limit) {
      this.start = start;
      this.limit = limit;
      this.position = start;
    }

    /** Whether the search is over, with {@code count} parts reaching {@code end}. */
    abstract boolean completes(int count, int end);

    /** The part to lay after {@code count} others that reach {@code at}, if any. */
    abstract @Nullable Fragment partAfter(int count, int at);

    /** Whether the part after {@code count} others may have this extent. */
    abstract boolean allows(int count, int from, int to);

    @Override
    @Nullable Attempt resume(boolean partSucceeded) {
      if (partSucceeded || !begun) {
        begun = true;
        if (completes(links.size(), position)) {
          succeeded = true;
          return null;
        }
        Fragment part = partAfter(links.size(), position);
        if (part != null) {
          links.add(endsOf(part, position, limit));
        }
      }
      while (!links.isEmpty()) {
        int count = links.size() - 1;
        CandidateEnds ends = links.get(count);
        position = ends.next(limit);
        if (position == Dfa.NO_MATCH) {
          links.remove(count);
        } else if (allows(count, ends.start, position)) {
          return attempt(ends.fragment, ends.start, position);
        }
      }
      return null;
    }
  }

  private final class Pieces extends Chain {
    private final List<Fragment> pieces;

    Pieces(List<Fragment> pieces, int start, int end) {
      super(start, end);
      this.pieces = pieces;
    }

    @Override
    boolean completes(int count, int end) {
      return count == pieces.size();
    }

    @Override
    Fragment partAfter(int count, int at) {
      return pieces.get(count);
    }

    @Override
    boolean allows(int count, int from, int to) {
      return count < pieces.size() - 1 || to == limit;
    }
  }

  private final class Iterations extends Chain {
    private final Fragment body;
    private final Quantifier quantifier;

    /** Each iteration starts afresh, so a count and position that failed once will fail again. */
    private final Set<Long> visited = new HashSet<>();

    Iterations(Fragment body, Quantifier quantifier, int start, int end) {
      super(start, end);
      this.body = body;
      this.quantifier = quantifier;
    }

    @Override
    boolean completes(int count, int end) {
      return end == limit && count >= quantifier.min();
    }

    @Override
    @Nullable Fragment partAfter(int count, int at) {
      long stage =
          quantifier.max() == Quantifier.UNBOUNDED ? Math.min(count, quantifier.min()) : count;
      return count < quantifier.max() && visited.add(stage << Integer.SIZE | at) ? body : null;
    }

    /** An iteration may be empty only when too little text is left for those still required. */
    @Override
    boolean allows(int count, int from, int to) {
      return to > from || quantifier.min() - count > limit - from;
    }
  }

  /** Tries every end of the whole pattern in one search, and keeps the best. */
  private final class WholePattern extends Chain {
    private final List<Fragment> pieces;
    private final boolean shortest;
    private int @Nullable [] best;
    private int bestEnd = Dfa.NO_MATCH;

    WholePattern(Fragment root, int start) {
      super(start, subject.text.length());
      this.pieces = root.node instanceof Node.Sequence ? root.parts : List.of(root);
      this.shortest = root.traits.prefersShortest();
    }

    @Override
    boolean completes(int count, int end) {
      if (count < pieces.size()) {
        return false;
      }
      groups.set(0, start, end);
      best = groups.save();
      bestEnd = end;
      if (shortest) {
        limit = end - 1;
      }
      return end == (shortest ? start : limit);
    }

    @Override
    @Nullable Fragment partAfter(int count, int at) {
      return count < pieces.size() ? pieces.get(count) : null;
    }

    @Override
    boolean allows(int count, int from, int to) {
      return count < pieces.size() - 1 || shortest || to > bestEnd;
    }

    @Override
    @Nullable Attempt resume(boolean partSucceeded) {
      Attempt needed = super.resume(partSucceeded);
      if (needed == null && best != null) {
        groups.restore(best);
        succeeded = true;
      }
      return needed;
    }
  }
}
