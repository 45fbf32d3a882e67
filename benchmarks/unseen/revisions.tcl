# Tcllib's list differences, text splitting and Soundex, on two revisions of a text.
package require struct::list
package require soundex
package require textutil::split
package require textutil::trim
for {set i 0} {$i < 1200} {incr i} {
    append before "  Line [expr {$i % 400}] of Smith, Jones and Robertson\n"
    if {$i % 11} {append after "Line [expr {$i * 3 % 400}] of Smith, Jones and Robertson  \n"}
}
proc run {} {
    lassign [lmap text [list $::before $::after] {split [textutil::trim::trim $text] \n}] old new
    set common [struct::list longestCommonSubsequence $old $new]
    foreach line $old {
        foreach word [textutil::split::splitx $line {[ ,]+}] {incr sounds([soundex::knuth $word])}
    }
    list [llength [struct::list lcsInvert $common [llength $old] [llength $new]]] [array size sounds]
}
