# Word boundaries, by the patterns in tcl_wordchars and tcl_nonwordchars.

if {![info exists tcl_wordchars]} {
    set tcl_wordchars {\w}
}
if {![info exists tcl_nonwordchars]} {
    set tcl_nonwordchars {\W}
}

proc tcl_endOfWord {str start} {
    ::tcl::library::NextBoundary {end} $str $start
}

proc tcl_startOfNextWord {str start} {
    ::tcl::library::NextBoundary {start} $str $start
}

proc tcl_wordBreakAfter {str start} {
    ::tcl::library::NextBoundary {start end} $str $start
}

proc tcl_wordBreakBefore {str start} {
    ::tcl::library::LastBoundary {start end} [string range $str 0 [::tcl::library::Place $start]]
}

proc tcl_startOfPreviousWord {str start} {
    set start [::tcl::library::Place $start]
    set before [string range $str 0 $start]
    if {[string index $str $start] ne ""} {
        set before [string range $before 0 end-1]
    }
    set index [::tcl::library::LastBoundary {start} $before]
    expr {$index < 0 && [regexp "^(?:$::tcl_wordchars)" $before] ? 0 : $index}
}

proc ::tcl::library::Place {index} {
    expr {$index eq "" ? -1 : $index}
}

# A pattern for the two characters around the start of a word, its end, or either.
proc ::tcl::library::BoundaryPattern {kinds} {
    set pairs(start) "(?:$::tcl_nonwordchars)(?:$::tcl_wordchars)"
    set pairs(end) "(?:$::tcl_wordchars)(?:$::tcl_nonwordchars)"
    join [lmap kind $kinds {set pairs($kind)}] |
}

proc ::tcl::library::NextBoundary {kinds text start} {
    set pair {-1 -1}
    regexp -indices -start [Place $start] -- [BoundaryPattern $kinds] $text pair
    lindex $pair 1
}

proc ::tcl::library::LastBoundary {kinds text} {
    set pair {-1 -1}
    regexp -indices -- "^.*(?:[BoundaryPattern $kinds])" $text pair
    lindex $pair 1
}
