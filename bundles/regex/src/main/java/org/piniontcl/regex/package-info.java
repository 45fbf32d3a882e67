/**
 * Tcl's regular expressions: the syntax and the preference rules of {@code re_syntax}. It may use
 * the three packages below it.
 *
 * <p>The {@link org.piniontcl.regex.Matcher} finds the extent of a match with the automata of the
 * whole pattern, and {@code regex.submatch} then divides it among the groups.
 */
@NullMarked
package org.piniontcl.regex;

import org.jspecify.annotations.NullMarked;
