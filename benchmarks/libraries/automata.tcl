# Tcllib's finite automata: a regular expression to a minimal deterministic automaton.
package require grammar::fa
package require grammar::fa::op
grammar::fa::op::constructor ::grammar::fa
proc run {} {
    set either {| {S a} {S b}}
    grammar::fa automaton fromRegex [list . [list * $either] {S a} {*}[lrepeat 6 $either]]
    automaton determinize
    automaton minimize
    set states [llength [automaton states]]
    automaton destroy
    return $states
}
