/**
 * Tcl's regular expressions: the syntax and the preference rules of {@code re_syntax}.
 *
 * <p>The {@code Parser} makes a tree of {@code Node}s, and the {@code NfaBuilder} one automaton in
 * which each subtree is a {@code Fragment}. Any fragment can be run forward or backward as a lazily
 * built {@code Dfa}. The {@link org.piniontcl.regex.Matcher} finds the extent of a match with those
 * of the whole pattern; the {@code Dissector} then divides it among the groups, from the outside
 * in. Only back-references need the {@code Backtracker}.
 */
@NullMarked
package org.piniontcl.regex;

import org.jspecify.annotations.NullMarked;
