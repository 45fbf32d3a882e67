# Touches what most scripts use, so that the archive of classes holds it.
namespace eval training {
    variable totals [dict create]
    proc count {word {step 1}} {
        variable totals
        dict incr totals [string tolower $word] $step
    }
    proc run {text} {
        foreach word [lsort -unique [split $text]] {
            if {[regexp {^(\w+)$} $word -> name] && [string length $name] > 1} {
                count $name
            }
        }
        for {set i 0} {$i < 3} {incr i} {
            lappend halves [expr {max($i, 1) / 2.0}]
            append seen($i) [lindex $halves end]
        }
        switch -glob -- $text {
            * {return [format "%s %d" [join $halves ,] [array size seen]]}
        }
    }
}
puts [training::run "A few words to count"]
catch {package require no-such-package}
try {
    set channel [open [info script]]
    gets $channel
} finally {
    close $channel
}
file exists [file join [file dirname [info script]] absent]
clock milliseconds
