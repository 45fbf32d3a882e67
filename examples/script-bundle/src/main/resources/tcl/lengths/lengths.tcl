# Converts lengths, by the tables in the data folder beside this script.

namespace eval lengths {
    variable metres {}

    apply {{folder} {
        variable metres
        foreach table [glob -directory $folder *.txt] {
            set metres [dict merge $metres [readFile $table]]
        }
    } ::lengths} [file join [file dirname [info script]] data]
}

proc lengths::convert {amount from to} {
    expr {$amount * [InMetres $from] / [InMetres $to]}
}

proc lengths::InMetres {unit} {
    variable metres
    if {![dict exists $metres $unit]} {
        throw [list LENGTHS UNIT $unit] "unknown unit \"$unit\""
    }
    dict get $metres $unit
}

package provide lengths 1.0
