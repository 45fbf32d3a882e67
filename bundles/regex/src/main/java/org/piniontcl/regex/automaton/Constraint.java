package org.piniontcl.regex.automaton;

/** A condition on a position in the subject, which consumes nothing. */
interface Constraint {
  boolean holds(Subject subject, int at);
}
