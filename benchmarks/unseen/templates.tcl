# Tcllib's HTML generator and its handling of form data.
package require html
package require ncgi
proc run {} {
    set total 0
    for {set i 0} {$i < 2500} {incr i} {
        set form [list name "Reader $i & co" city Zürich items [expr {$i % 9}]]
        set query [join [lmap {key value} $form {string cat [ncgi::encode $key] = [ncgi::encode $value]}] &]
        set page [html::h1 [html::html_entities [ncgi::decode $query]]]
        append page [html::tableFromList $form] [html::select size {} {Small s Medium m Large l} m]
        incr total [string length $page]
    }
    return $total
}
