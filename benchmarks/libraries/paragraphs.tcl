# Tcllib's text utilities: macros are expanded, and the paragraphs justified and indented.
package require textutil::adjust
package require textutil::expander
for {set i 0} {$i < 1500} {incr i} {
    lappend paragraphs [string repeat "Item \[expr {$i * 3}\] is in stock and costs \[format %.2f $i\] today. " 4]
}
proc run {} {
    textutil::expander macros
    foreach paragraph $::paragraphs {
        set lines [textutil::adjust::adjust [macros expand $paragraph] -length 50 -justify right]
        append text [textutil::adjust::indent $lines "  "] \n
    }
    rename macros {}
    string length $text
}
