# The Safe Base: what a child's source, glob, load and exit do in the parent.

# The real directory for a token and what follows it, or nothing unless that is on the access path.
proc ::safe::RealDirectory {child virtual} {
    upvar #0 [Managed $child] state
    set below [lassign [file split $virtual] token]
    if {[dict exists $state(access_path,map) $token]} {
        set real [file join [dict get $state(access_path,map) $token] {*}$below]
        if {$real in $state(access_path)} {
            return $real
        }
    }
}

# The child learns nothing of the reason, which may name real files.
proc ::safe::Refuse {child reason} {
    Log $child $reason
    throw {POSIX EACCES {permission denied}} "permission denied"
}

proc ::safe::Source {child args} {
    set encoding utf-8
    if {[llength $args] == 3 && [lindex $args 0] eq "-encoding"} {
        set encoding [lindex $args 1]
    } elseif {[llength $args] != 1} {
        return -code error {wrong # args: should be "source ?-encoding E? fileName"}
    }
    set virtual [lindex $args end]
    set name [file tail $virtual]
    if {$name in {. ..}} {
        Refuse $child "\"$virtual\": is a directory"
    }
    set directory [RealDirectory $child [file dirname $virtual]]
    if {$directory eq ""} {
        Refuse $child "\"$virtual\": not in access_path"
    }
    set real [file join $directory $name]
    # Some files of the library do more than their text says.
    if {$directory eq [info library] && ![catch {interp invokehidden $child source $real} result]} {
        return $result
    }
    if {![file exists $real]} {
        Log $child "$real:no such file or directory"
        throw {POSIX ENOENT {no such file or directory}} "no such file or directory"
    }
    if {[file extension $name] ni {.tcl .tm} && $name ne "tclIndex"} {
        Refuse $child "$real: not a script"
    }
    if {[catch {ReadScript $real $encoding} script]} {
        Refuse $child $script
    }
    set outer [interp eval $child {info script}]
    interp eval $child [list info script $virtual]
    try {
        interp eval $child $script
    } on return {result options} {
        return -options $options $result
    } finally {
        if {[interp exists $child]} {
            interp eval $child [list info script $outer]
        }
    }
}

proc ::safe::ReadScript {file encoding} {
    set channel [open $file]
    try {
        fconfigure $channel -encoding $encoding -eofchar \x1A
        read $channel
    } finally {
        close $channel
    }
}

# With -nocomplain, a search that is refused just finds nothing.
proc ::safe::Glob {child args} {
    set options {}
    while {[string match -* [lindex $args 0]] && [set word [lpop args 0]] ne "--"} {
        set option [tcl::prefix match -error {} {-directory -join -nocomplain -tails -types} $word]
        if {$option eq ""} {
            return -code error "Safe base rejecting glob option '$word'"
        }
        dict set options $option ""
        if {$option in {-directory -types}} {
            set args [lassign $args value]
            dict set options $option $value
        }
    }
    if {[dict exists $options -join] && [llength $args]} {
        set args [list [join $args /]]
    }
    try {
        concat {*}[lmap pattern $args {Matches $child $options $pattern}]
    } trap {POSIX EACCES} {problem details} {
        if {![dict exists $options -nocomplain]} {
            return -options $details $problem
        }
    }
}

# Only the last part of a pattern may match several names, except in the search for package indexes.
proc ::safe::Matches {child options pattern} {
    upvar #0 [Managed $child] state
    if {![dict exists $options -directory]} {
        Refuse $child "option -directory must be supplied"
    }
    set virtual [dict get $options -directory]
    set top [expr {$virtual in $state(access_path) ? $virtual : [RealDirectory $child $virtual]}]
    set parts [split $pattern /]
    set inner [file join $top {*}[lrange $parts 0 end-1]]
    if {$top eq "" || ($inner ni $state(access_path) && $pattern ne "*/pkgIndex.tcl")} {
        Refuse $child "\"$virtual/$pattern\": not in access_path"
    }
    set types [dict getdef $options -types {}]
    if {[catch {glob -nocomplain -tails -types $types -directory $top -- $pattern} tails]} {
        return {}
    }
    lmap tail $tails {
        # Braces and escapes can spell a way out that the pattern's parts do not show.
        if {[file dirname [file join $top $tail]] ni $state(access_path)
                || [file pathtype $tail] ne "relative" || [file tail $tail] in {. ..}} continue
        expr {[dict exists $options -tails] ? $tail : [file join $virtual $tail]}
    }
}

proc ::safe::Load {child args} {
    return -code error "C extensions cannot load in Pinion"
}

proc ::safe::Exit {child args} {
    interpDelete $child
}

proc ::safe::EncodingSystem {args} {
    if {[llength $args]} {
        throw {TCL WRONGARGS} {wrong # args: should be "encoding system"}
    }
    encoding system
}
