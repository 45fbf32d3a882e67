# Prints the nanoseconds that a method call takes in Itcl and in TclOO, in any Tcl that has both:
# over the first round of 200,000 calls, and over the best of ten.
package require Itcl

itcl::class ItclCounter {
    variable count 0
    method bump {} {incr count}
    method repeat {n} {for {set i 0} {$i < $n} {incr i} {bump}}
}
oo::class create OoCounter {
    variable count
    constructor {} {set count 0}
    method bump {} {incr count}
    method repeat {n} {for {set i 0} {$i < $n} {incr i} {my bump}}
}

set calls 200000
set objects [dict create Itcl [ItclCounter #auto] TclOO [OoCounter new]]
foreach system [dict keys $objects] {
    proc outside$system {object n} {for {set i 0} {$i < $n} {incr i} {$object bump}}
    proc inside$system {object n} {$object repeat $n}
}
for {set round 0} {$round < 10} {incr round} {
    foreach place {outside inside} {
        dict for {system object} $objects {
            set micros [lindex [time {$place$system $object $calls}] 0]
            dict lappend times "$system, from $place" [expr {1000 * $micros / $calls}]
        }
    }
}
dict for {name nanos} $times {
    puts [format "%-20s first %5d  best %5d" $name [lindex $nanos 0] [tcl::mathfunc::min {*}$nanos]]
}
