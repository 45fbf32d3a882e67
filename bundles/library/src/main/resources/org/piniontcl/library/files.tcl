# Reading and writing a whole file.

proc readFile {filename {mode text}} {
    set channel [open $filename r[::tcl::library::ModeFlag $mode]]
    try {
        read $channel
    } finally {
        close $channel
    }
}

proc writeFile {args} {
    if {[llength $args] ni {2 3}} {
        return -code error -errorcode {TCL WRONGARGS} \
            "wrong # args: should be \"[lindex [info level 0] 0] filename ?mode? data\""
    }
    set mode [expr {[llength $args] == 3 ? [lindex $args 1] : "text"}]
    set channel [open [lindex $args 0] w[::tcl::library::ModeFlag $mode]]
    try {
        puts -nonewline $channel [lindex $args end]
    } finally {
        close $channel
    }
}

proc foreachLine {varName filename body} {
    upvar 1 $varName line
    set channel [open $filename]
    try {
        while {[gets $channel line] >= 0} {
            uplevel 1 $body
        }
    } on return {result options} {
        # The body's return is from the caller.
        dict incr options -level
        return -options $options $result
    } finally {
        close $channel
    }
}

proc ::tcl::library::ModeFlag {mode} {
    set failure [list -level 2 -errorcode [list TCL LOOKUP MODE $mode]]
    dict get {binary b text {}} [tcl::prefix match -message mode -error $failure {binary text} $mode]
}
