/**
 * Divides a match among the groups, from the outside in. Only back-references need the {@code
 * Backtracker}. It may use {@code regex.automaton} and {@code regex.syntax}.
 */
@NullMarked
package org.piniontcl.regex.submatch;

import org.jspecify.annotations.NullMarked;
