package org.piniontcl.regex;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.regex.automaton.Dfa;
import org.piniontcl.regex.automaton.Feasibility;
import org.piniontcl.regex.automaton.Fragment;
import org.piniontcl.regex.automaton.MatchStart;
import org.piniontcl.regex.automaton.Nfa;
import org.piniontcl.regex.automaton.NfaBuilder;
import org.piniontcl.regex.syntax.Option;
import org.piniontcl.regex.syntax.Parser;
import org.piniontcl.regex.syntax.Property;
import org.piniontcl.regex.syntax.RegexException;
import org.piniontcl.regex.syntax.Source;

/** A compiled Tcl regular expression. Any number of threads may share one. */
public final class Regex {
  final Nfa nfa;
  final Fragment root;
  final Dfa forward;
  final MatchStart opening;
  final boolean noCase;

  private final int groupCount;
  private final Set<Property> syntaxProperties;
  private @Nullable Dfa search;

  private Regex(Source source) throws RegexException {
    Parser parser = new Parser(source);
    NfaBuilder builder = new NfaBuilder();
    root = builder.add(parser.parse());
    nfa = builder.build();
    forward = root.forward(nfa);
    opening = new MatchStart(nfa, root);
    noCase = source.has(Option.NO_CASE);
    groupCount = parser.groupCount();
    syntaxProperties = source.properties();
  }

  /** Compiles a pattern, which is an advanced one unless it says otherwise. */
  public static Regex compile(String pattern, Set<Option> options) throws RegexException {
    return new Regex(new Source(pattern, options));
  }

  /** The number of capturing groups. */
  public int groupCount() {
    return groupCount;
  }

  /** What is notable about the pattern. */
  public Set<Property> properties() {
    Set<Property> properties = EnumSet.copyOf(syntaxProperties);
    Feasibility feasibility = new Feasibility(nfa, root);
    if (feasibility.canMatchEmpty()) {
      properties.add(Property.MATCHES_EMPTY);
    }
    if (!feasibility.canMatch()) {
      properties.add(Property.IMPOSSIBLE);
    }
    if (root.traits.prefersShortest()) {
      properties.add(Property.PREFERS_SHORTEST);
    }
    return properties;
  }

  /**
   * Prepares to search a text.
   *
   * @param poll is run now and then during a long search, and may throw to abandon it
   */
  public Matcher matcher(String text, Runnable poll) {
    return new Matcher(this, text, poll);
  }

  Dfa search() {
    Dfa dfa = search;
    if (dfa == null) {
      dfa = new Dfa(nfa, root, Dfa.Mode.SEARCH);
      search = dfa;
    }
    return dfa;
  }
}
