# Tcllib's BibTeX reader, and its JSON writer.
package require bibtex
package require json::write
for {set i 0} {$i < 1500} {incr i} {
    append entries "@article{key$i,\n author = {Author $i},\n title = \"On number $i\",\n year = [expr {1900 + $i % 100}]\n}\n"
}
proc run {} {
    set objects [lmap entry [bibtex::parse $::entries] {
        json::write object {*}[dict map {name text} [lindex $entry 2] {json::write string $text}]
    }]
    string length [json::write array {*}$objects]
}
