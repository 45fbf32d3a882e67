# Tcllib's unit conversions and descriptive statistics.
package require units
package require math::statistics
proc run {} {
    for {set i 1} {$i <= 2500} {incr i} {
        lappend speeds [units::convert "$i mile/hour" meter/second]
    }
    format "%.3f %.3f" [math::statistics::stdev $speeds] [math::statistics::median $speeds]
}
