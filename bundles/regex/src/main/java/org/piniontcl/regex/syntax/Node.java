package org.piniontcl.regex.syntax;

import java.util.List;

/** A part of a parsed pattern. */
public sealed interface Node
    permits Anchor,
        Node.Chars,
        Node.Lookahead,
        Node.Capture,
        Node.BackReference,
        Node.Repeat,
        Node.Sequence,
        Node.Choice {
  Traits traits();

  /** Any one character of a set. */
  record Chars(CharSet set) implements Node {
    private static final Traits ONE_CHAR = Traits.ofWidth(1);
    private static final Traits PERHAPS_A_PAIR = Traits.ofWidth(Traits.VARIABLE);

    @Override
    public Traits traits() {
      return set.isBelow(Character.MIN_SUPPLEMENTARY_CODE_POINT) ? ONE_CHAR : PERHAPS_A_PAIR;
    }
  }

  record Lookahead(Node body, boolean negated) implements Node {
    @Override
    public Traits traits() {
      return Traits.EMPTY;
    }
  }

  record Capture(int group, Node body, Traits traits) implements Node {
    public Capture(int group, Node body) {
      this(group, body, body.traits().capturedAs(group));
    }
  }

  /** The text that {@code target} captured, as often as the quantifier allows. */
  record BackReference(Capture target, Quantifier quantifier) implements Node {
    @Override
    public Traits traits() {
      return new Traits(quantifier.preference(), false, 0, 0, true, Traits.VARIABLE);
    }
  }

  record Repeat(Node body, Quantifier quantifier, Traits traits) implements Node {
    public Repeat(Node body, Quantifier quantifier) {
      this(body, quantifier, quantifier.applyTo(body.traits()));
    }
  }

  /** Pieces one after another. An earlier piece has the first say in how long it is. */
  record Sequence(List<Node> pieces, Traits traits) implements Node {
    static Node of(List<Node> pieces) {
      if (pieces.size() == 1) {
        return pieces.get(0);
      }
      Traits traits = Traits.EMPTY;
      for (Node piece : pieces) {
        traits = traits.followedBy(piece.traits());
      }
      return new Sequence(List.copyOf(pieces), traits);
    }
  }

  record Choice(List<Node> branches, Traits traits) implements Node {
    static Node of(List<Node> branches) {
      if (branches.size() == 1) {
        return branches.get(0);
      }
      Traits traits = branches.get(0).traits();
      for (Node branch : branches) {
        traits = traits.or(branch.traits());
      }
      return new Choice(List.copyOf(branches), traits.preferring(Preference.LONGEST));
    }
  }
}
