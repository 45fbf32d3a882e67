# What unknown does at the prompt: it runs programs, recalls history and expands abbreviations.

proc ::tcl::library::Interpret {name args} {
    set program [expr {[info exists ::auto_noexec] ? "" : [auto_execok $name]}]
    if {$program ne ""} {
        tailcall exec >&@stdout <@stdin {*}$program {*}$args
    }
    set script [Recall $name]
    if {$script ne ""} {
        tclLog $script
        history change $script 0
        tailcall uplevel #0 $script
    }
    set meant [tcl::prefix all [uplevel #0 {info commands}] $name]
    if {$name ne "" && [llength $meant] == 1} {
        tailcall uplevel #0 [list {*}$meant {*}$args]
    }
    if {$name ne "" && [llength $meant] > 1} {
        return -code error -errorcode [list TCL LOOKUP COMMAND $name] \
            "ambiguous command name \"$name\": [lsort $meant]"
    }
    return -code error -errorcode [list TCL LOOKUP COMMAND $name] "invalid command name \"$name\""
}

# The script that !!, !event or ^old^new stands for.
proc ::tcl::library::Recall {word} {
    switch -regexp -matchvar parts -- $word {
        {^!!$} {history event}
        {^!(.+)$} {history event [lindex $parts 1]}
        {^\^([^^]*)\^([^^]*)\^?$} {string map [lrange $parts 1 2] [history event]}
    }
}
