package org.piniontcl.regex.submatch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.regex.automaton.Dfa;
import org.piniontcl.regex.automaton.DfaRun;
import org.piniontcl.regex.automaton.Fragment;
import org.piniontcl.regex.automaton.Subject;
import org.piniontcl.regex.syntax.Node;
import org.piniontcl.regex.syntax.Quantifier;
import org.piniontcl.regex.syntax.Traits;

/**
 * Divides a known match among the groups of a fragment that has no back-references.
 *
 * <p>Outer parts choose before inner ones, and earlier before later. Each takes the extent it
 * prefers among those that let the rest match, so no choice is ever undone.
 */
public final class Dissector {
  private record Task(Fragment fragment, int start, int end, @Nullable Task next) {}

  private final Subject subject;
  private final Groups groups;
  private @Nullable Task tasks;

  public Dissector(Subject subject, Groups groups) {
    this.subject = subject;
    this.groups = groups;
  }

  /** Sets the groups that take part when the fragment matches exactly this extent. */
  public void dissect(Fragment whole, int start, int end) {
    tasks = null;
    assign(whole, start, end);
    for (Task task = tasks; task != null; task = tasks) {
      tasks = task.next;
      if (task.fragment.node instanceof Node.Sequence) {
        sequence(task.fragment, task.start, task.end);
      } else if (task.fragment.node instanceof Node.Repeat repeat) {
        repeat(task.fragment, repeat.quantifier(), task.start, task.end);
      } else {
        choice(task.fragment, task.start, task.end);
      }
    }
  }

  private void assign(Fragment part, int start, int end) {
    Fragment inner = part;
    while (inner.node instanceof Node.Capture capture) {
      groups.set(capture.group(), start, end);
      inner = inner.parts.get(0);
    }
    if (inner.traits.captures()) {
      tasks = new Task(inner, start, end, tasks);
    }
  }

  private void choice(Fragment choice, int start, int end) {
    for (Fragment branch : choice.parts) {
      if (branch.forward(subject.nfa).scan(subject, start, end, false) == end) {
        assign(branch, start, end);
        return;
      }
    }
  }

  private void sequence(Fragment sequence, int from, int to) {
    List<Fragment> pieces = sequence.parts;
    int first = 0;
    int last = pieces.size() - 1;
    int start = from;
    int end = to;
    for (; first < last && width(pieces.get(first)) != Traits.VARIABLE; first++) {
      assign(pieces.get(first), start, start + width(pieces.get(first)));
      start += width(pieces.get(first));
    }
    for (; first < last && width(pieces.get(last)) != Traits.VARIABLE; last--) {
      assign(pieces.get(last), end - width(pieces.get(last)), end);
      end -= width(pieces.get(last));
    }
    if (first < last && divideEagerly(pieces, first, last, start, end)) {
      return;
    }
    if (first < last) {
      BackwardStates trail = new BackwardStates(sequence, subject, start, to);
      for (; first < last; first++) {
        Fragment piece = pieces.get(first);
        int cut = preferredEnd(piece, start, start, end, trail, piece.exit);
        assign(piece, start, cut);
        start = cut;
      }
    }
    assign(pieces.get(last), start, end);
  }

  private static int width(Fragment piece) {
    return piece.traits.width();
  }

  /**
   * Lets each piece take what it likes best, without regard to the rest. If that happens to work,
   * as it does for most patterns, no division can be better, and one pass has found it.
   */
  private boolean divideEagerly(List<Fragment> pieces, int first, int last, int start, int end) {
    Task before = tasks;
    int at = start;
    int next = first;
    for (; next <= last; next++) {
      Fragment piece = pieces.get(next);
      boolean earliest = next < last && piece.cutsShort();
      int cut = piece.forward(subject.nfa).scan(subject, at, end, earliest);
      if (cut == Dfa.NO_MATCH || (next == last && cut != end)) {
        // The groups set so far will all be set again, since the same pieces will be assigned.
        tasks = before;
        return false;
      }
      assign(piece, at, cut);
      at = cut;
    }
    return true;
  }

  /**
   * The end that a part prefers, among those from {@code least} on that the trail leads on from.
   */
  private int preferredEnd(
      Fragment part, int start, int least, int end, BackwardStates trail, int landmark) {
    int best = end;
    DfaRun walk = new DfaRun(part.forward(subject.nfa), subject, start, end);
    do {
      int at = walk.position();
      if (walk.state().accepting && at >= least && trail.finishesFrom(landmark, at)) {
        best = at;
        if (part.cutsShort()) {
          break;
        }
      }
    } while (walk.advance());
    return best;
  }

  /** Only the final iteration is reported, so only it is dissected. */
  private void repeat(Fragment repeat, Quantifier quantifier, int start, int end) {
    Fragment body = repeat.parts.get(0);
    if (quantifier.min() == 0 && start == end) {
      return;
    }
    if (quantifier.max() == 1) {
      assign(body, start, end);
    } else if (width(body) > 0) {
      assign(body, end - width(body), end);
    } else if (quantifier.min() == 0) {
      assign(body, iterate(repeat, start, end), end);
    } else {
      assign(body, splitOffFinalIteration(repeat, start, end), end);
    }
  }

  /** In {@code x*}, each iteration in turn takes the non-empty extent that {@code x} prefers. */
  private int iterate(Fragment repeat, int start, int end) {
    BackwardStates trail = new BackwardStates(repeat, subject, start, end);
    List<Fragment> copies = repeat.parts;
    int at = start;
    for (int copy = 0; ; copy = Math.min(copy + 1, copies.size() - 1)) {
      int cut = preferredEnd(copies.get(0), at, at + 1, end, trail, copies.get(copy).exit);
      if (cut == end) {
        return at;
      }
      at = cut;
    }
  }

  /** Tcl reads {@code x+} as {@code x*x}: the earlier iterations choose together, and first. */
  private int splitOffFinalIteration(Fragment repeat, int start, int end) {
    BackwardStates trail = new BackwardStates(repeat.parts.get(0), subject, start, end);
    int best = start;
    DfaRun walk = new DfaRun(repeat.forward(subject.nfa), subject, start, end);
    do {
      if (trail.matchesFrom(walk.position()) && walk.state().reaches(repeat.finalIteration)) {
        best = walk.position();
        if (repeat.traits.prefersShortest()) {
          break;
        }
      }
    } while (walk.advance());
    return best;
  }
}
