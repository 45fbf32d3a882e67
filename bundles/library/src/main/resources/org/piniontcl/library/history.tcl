# history: the commands that were typed lately.

namespace eval ::tcl {
    # The events by number, the number of the current one, and how many to keep.
    variable History
    if {![array exists History]} {
        array set History {events {} current 0 keep 20}
    }

    namespace ensemble create -command history -map {
        add HistAdd change HistChange clear HistClear event HistEvent
        info HistInfo keep HistKeep nextid HistNextID redo HistRedo
    }
}

proc history {args} {
    tailcall ::tcl::history {*}[expr {[llength $args] ? $args : "info"}]
}

proc ::tcl::HistAdd {event {exec ""}} {
    variable History
    if {[string first $exec exec] != 0 && $exec ne ""} {
        return -code error "bad argument \"$exec\": should be \"exec\""
    }
    if {[string is space $event]} {
        return
    }
    dict set History(events) [incr History(current)] $event
    dict unset History(events) [expr {$History(current) - $History(keep)}]
    if {$exec ne ""} {
        tailcall eval $event
    }
}

proc ::tcl::HistChange {newValue {event 0}} {
    variable History
    dict set History(events) [HistNumber $event] $newValue
    return $newValue
}

proc ::tcl::HistClear {} {
    variable History
    array set History {events {} current 0}
}

proc ::tcl::HistEvent {{event -1}} {
    variable History
    string trimright [dict getdef $History(events) [HistNumber $event] ""] " \n"
}

proc ::tcl::HistInfo {{count ""}} {
    variable History
    if {$count eq ""} {
        set count $History(keep)
    } elseif {![string is integer -strict $count]} {
        return -code error "bad integer \"$count\""
    }
    set lines [lmap number [lsort -integer [dict keys $History(events)]] {
        if {$number <= $History(current) - $count} continue
        set event [string trimright [dict get $History(events) $number] " \n"]
        format "%6d  %s" $number [string map {\n \n\t} $event]
    }]
    join $lines \n
}

proc ::tcl::HistKeep {{count ""}} {
    variable History
    if {[llength [info level 0]] == 1} {
        return $History(keep)
    }
    if {![string is integer -strict $count] || $count < 0} {
        return -code error "illegal keep count \"$count\""
    }
    set History(events) [dict filter $History(events) script {number event} {
        expr {$number > $History(current) - $count}
    }]
    set History(keep) $count
}

proc ::tcl::HistNextID {} {
    variable History
    expr {$History(current) + 1}
}

proc ::tcl::HistRedo {{event -1}} {
    variable History
    if {[HistNumber $event] == $History(current)} {
        return -code error "cannot redo the current event"
    }
    set script [HistEvent $event]
    HistChange $script
    tailcall eval $script
}

# The number of an event that is given by number, by distance from the current one, or by text.
proc ::tcl::HistNumber {event} {
    variable History
    if {![string is integer -strict $event]} {
        foreach number [lsort -integer -decreasing [dict keys $History(events)]] {
            set text [dict get $History(events) $number]
            if {$number < $History(current)
                    && ([string first $event $text] == 0 || [string match $event $text])} {
                return $number
            }
        }
        return -level 2 -code error "no event matches \"$event\""
    }
    set number [expr {$event > 0 ? $event : $History(current) + $event}]
    if {$number <= $History(current) - $History(keep)} {
        return -level 2 -code error "event \"$event\" is too far in the past"
    }
    if {$number > $History(current)} {
        return -level 2 -code error "event \"$event\" hasn't occurred yet"
    }
    return $number
}
