package org.piniontcl.regex.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.regex.syntax.Anchor;
import org.piniontcl.regex.syntax.CharSet;
import org.piniontcl.regex.syntax.Node;
import org.piniontcl.regex.syntax.Quantifier;
import org.piniontcl.regex.syntax.RegexException;
import org.piniontcl.regex.syntax.SyntaxFault;

/**
 * Builds the automaton for a tree, from the root down.
 *
 * <p>Nothing outside a fragment leaves its entry or enters its exit, and nothing inside it enters
 * its entry or leaves its exit. That is what lets each fragment run by itself, in either direction.
 */
public final class NfaBuilder {
  /** Bounds multiply when they nest, so a short pattern can ask for any number of fragments. */
  private static final int MAX_FRAGMENTS = 1_000_000;

  /** What a fragment is for. */
  private enum Role {
    /** Its parts are kept, for finding submatches. */
    DISSECTED,
    /** It is only run as a whole. */
    WHOLE,
    /** It matches at least all that a back-reference can, so constraints do not apply. */
    STAND_IN
  }

  private record Task(Fragment fragment, Role role) {}

  private final Deque<Task> tasks = new ArrayDeque<>();
  private final IntList sources = new IntList();
  private final IntList labels = new IntList();
  private final IntList targets = new IntList();
  private final List<CharSet> sets = new ArrayList<>();
  private final Map<CharSet, Integer> setLabels = new HashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final IdentityHashMap<Node, Integer> constraintLabels = new IdentityHashMap<>();
  private final BitSet landmarks = new BitSet();
  private int stateCount;
  private int fragmentCount;

  /** Adds a whole tree, and returns its fragment. */
  public Fragment add(Node root) throws RegexException {
    Fragment fragment = schedule(root, newState(), newState(), Role.DISSECTED);
    while (!tasks.isEmpty()) {
      Task task = tasks.pop();
      expand(task.fragment, task.role);
    }
    return fragment;
  }

  public Nfa build() {
    return new Nfa(
        new Graph(stateCount, sources, labels, targets),
        new Graph(stateCount, targets, labels, sources),
        sets,
        constraints,
        landmarks);
  }

  private Fragment schedule(Node node, int entry, int exit, Role role) throws RegexException {
    if (++fragmentCount > MAX_FRAGMENTS) {
      throw SyntaxFault.TOO_COMPLEX.exception();
    }
    Fragment fragment = new Fragment(node, entry, exit);
    boolean plain = role == Role.DISSECTED && !fragment.traits.needsDissection();
    tasks.push(new Task(fragment, plain ? Role.WHOLE : role));
    return fragment;
  }

  private void expand(Fragment fragment, Role role) throws RegexException {
    Node node = fragment.node;
    if (node instanceof Node.Chars chars) {
      edge(fragment.entry, setLabel(chars.set()), fragment.exit);
    } else if (node instanceof Node.Sequence sequence) {
      sequence(fragment, sequence.pieces(), role);
    } else if (node instanceof Node.Choice choice) {
      choice(fragment, choice.branches(), role);
    } else if (node instanceof Node.Repeat repeat) {
      repeat(fragment, repeat.body(), repeat.quantifier(), role);
    } else if (node instanceof Node.Capture capture) {
      keep(fragment, schedule(capture.body(), fragment.entry, fragment.exit, role), role);
    } else if (node instanceof Node.BackReference reference) {
      repeat(fragment, reference.target(), reference.quantifier(), Role.STAND_IN);
    } else {
      int label = role == Role.STAND_IN ? Graph.EPSILON : constraintLabel(node);
      edge(fragment.entry, label, fragment.exit);
    }
  }

  private void sequence(Fragment fragment, List<Node> pieces, Role role) throws RegexException {
    if (pieces.isEmpty()) {
      link(fragment.entry, fragment.exit);
    }
    int entry = fragment.entry;
    for (int i = 0; i < pieces.size(); i++) {
      int exit = i == pieces.size() - 1 ? fragment.exit : newLandmark(role);
      keep(fragment, schedule(pieces.get(i), entry, exit, role), role);
      entry = exit;
    }
  }

  private void choice(Fragment fragment, List<Node> branches, Role role) throws RegexException {
    for (Node branch : branches) {
      Fragment part = schedule(branch, newState(), newState(), role);
      link(fragment.entry, part.entry);
      link(part.exit, fragment.exit);
      keep(fragment, part, role);
    }
  }

  private void repeat(Fragment fragment, Node body, Quantifier quantifier, Role role)
      throws RegexException {
    boolean loops = quantifier.max() == Quantifier.UNBOUNDED;
    int copies = loops ? Math.max(quantifier.min(), 1) : quantifier.max();
    if (quantifier.min() == 0) {
      link(fragment.entry, fragment.exit);
    }
    fragment.finalIteration = newLandmark(role);
    int previous = fragment.entry;
    for (int count = 1; count <= copies; count++) {
      Role copyRole = count > 1 && role == Role.DISSECTED ? Role.WHOLE : role;
      Fragment copy = schedule(body, newState(), newLandmark(role), copyRole);
      keep(fragment, copy, role);
      link(previous, copy.entry);
      if (count >= quantifier.min()) {
        link(copy.exit, fragment.exit);
        link(copy.entry, fragment.finalIteration);
      }
      if (loops && count == copies) {
        link(copy.exit, copy.entry);
      }
      previous = copy.exit;
    }
  }

  private static void keep(Fragment whole, Fragment part, Role role) {
    if (role == Role.DISSECTED) {
      whole.parts.add(part);
    }
  }

  private int setLabel(CharSet set) {
    Integer known = setLabels.putIfAbsent(set, sets.size());
    if (known != null) {
      return known;
    }
    sets.add(set);
    return sets.size() - 1;
  }

  private int constraintLabel(Node node) throws RegexException {
    int label = Graph.flipConstraint(constraints.size());
    Integer known = constraintLabels.putIfAbsent(node, label);
    if (known != null) {
      return known;
    }
    if (node instanceof Node.Lookahead lookahead) {
      Fragment body = schedule(lookahead.body(), newState(), newState(), Role.WHOLE);
      constraints.add(new LookaheadConstraint(body, lookahead.negated()));
    } else {
      constraints.add(new AnchorConstraint((Anchor) node));
    }
    return label;
  }

  private int newState() {
    return stateCount++;
  }

  private int newLandmark(Role role) {
    landmarks.set(stateCount, role == Role.DISSECTED);
    return newState();
  }

  private void link(int source, int target) {
    edge(source, Graph.EPSILON, target);
  }

  private void edge(int source, int label, int target) {
    sources.add(source);
    labels.add(label);
    targets.add(target);
  }
}
