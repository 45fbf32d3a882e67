/**
 * Builds one NFA in which each subtree of the pattern is a fragment, and runs any fragment forward
 * or backward as a lazily built DFA. It may use {@code regex.syntax}.
 */
@NullMarked
package org.piniontcl.regex.automaton;

import org.jspecify.annotations.NullMarked;
