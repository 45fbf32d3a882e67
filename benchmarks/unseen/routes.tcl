# Tcllib's priority queue, skip list and plane geometry.
package require struct::prioqueue
package require struct::skiplist
package require math::geometry
proc run {} {
    struct::prioqueue queue
    struct::skiplist places
    set path {}
    for {set i 0} {$i < 3000} {incr i} {
        set point [list [expr {$i * 37 % 1001}] [expr {$i * 91 % 997}]]
        places insert $i $point
        queue put $i [expr {round([math::geometry::distance $point {500 500}])}]
    }
    while {[queue size]} {lappend path {*}[lindex [places search [queue get]] 1]}
    queue destroy
    places destroy
    format %.1f [math::geometry::lengthOfPolyline $path]
}
