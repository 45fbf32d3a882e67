# The package opt: descriptions of a command's arguments, and the texts that are made of them.
#
# A parameter is described as {name ?-type? ?default? ?help?}. The name is -flag, ?optional?,
# required or args.

namespace eval ::tcl {
    namespace export OptKeyRegister OptKeyDelete OptKeyError

    # The parameters of each key, and the next key to try.
    variable OptDesc
    array set OptDesc {}
    variable OptDescN 0
}
namespace eval ::tcl::opt {}

proc ::tcl::OptKeyRegister {desc {key ""}} {
    variable OptDesc
    variable OptDescN
    set parameters [opt::Parameters $desc]
    if {$key eq ""} {
        while {[info exists OptDesc($OptDescN)]} {
            incr OptDescN
        }
        set key $OptDescN
        incr OptDescN
    }
    set OptDesc($key) $parameters
    return $key
}

proc ::tcl::OptKeyDelete {key} {
    variable OptDesc
    unset OptDesc($key)
}

proc ::tcl::OptKeyError {prefix descKey {header 0}} {
    opt::Usage $prefix [opt::Registered $descKey] $header
}

proc ::tcl::opt::Registered {key} {
    if {![info exists ::tcl::OptDesc($key)]} {
        return -code error "Unknown option description key \"$key\""
    }
    return $::tcl::OptDesc($key)
}

proc ::tcl::opt::Parameters {description} {
    set parameters [lmap item $description {Parameter $item}]
    foreach parameter [lrange $parameters 0 end-1] {
        if {[dict get $parameter kind] eq "rest"} {
            return -code error "'args' special argument must be the last one"
        }
    }
    return $parameters
}

# A dict of name, kind, variable, type, default and help. The default of a choice is all choices.
proc ::tcl::opt::Parameter {item} {
    set details [lassign $item name]
    set typed [expr {[llength $details] > 1 && [string match -* [lindex $details 0]]}]
    if {[llength $item] == 0 || [llength $details] > 2 + $typed} {
        return -code error "invalid description format: $item\n should be a list of\
            {varname|-flagname ?-type? ?defaultvalue? ?helpstring?}"
    }
    switch -glob -- $name {
        -* {lassign [list flag [string range $name 1 end]] kind variable}
        args - {\?args\?} {lassign {rest args} kind variable}
        {\?*} {lassign [list optional [string trim $name ?]] kind variable}
        default {lassign [list required $name] kind variable}
    }
    lassign [expr {$kind eq "flag" ? "boolflag false" : "any"}] type default help
    if {$typed} {
        set type [string range [lpop details 0] 1 end]
        if {[llength $details] == 1 && $kind eq "required" && $type ne "choice"} {
            lassign $details help
        } else {
            lassign $details default help
        }
    } elseif {[llength $details] == 2
            || ($kind ne "required" && [TypeOf [lindex $details 0]] ne "string")} {
        lassign $details default help
        set type [TypeOf $default]
    } else {
        lassign $details help
    }
    dict create name $name kind $kind variable $variable type $type default $default help $help
}

proc ::tcl::opt::TypeOf {default} {
    if {$default in {true false}} {
        return boolean
    }
    if {[string is entier -strict $default]} {
        return int
    }
    expr {[string is double -strict $default] ? "float" : "string"}
}

# A line for each parameter, in columns. A list of choices is too long to count for the width.
proc ::tcl::opt::Usage {title parameters {headed 0}} {
    set rows {}
    if {$headed} {
        lappend rows {Var/FlagName Type Value Help} {------------ ---- ----- ----}
        lappend rows {(-help {} {} {gives this help)}}
    }
    foreach parameter $parameters {
        dict with parameter {}
        lappend rows [list $name $type ($default) $help]
    }
    lassign {0 0 0} nameWidth typeWidth valueWidth
    foreach row $rows {
        lassign $row name type value
        ::tcl::SetMax nameWidth [string length $name]
        ::tcl::SetMax typeWidth [string length $type]
        if {$type ne "choice"} {
            ::tcl::SetMax valueWidth [string length $value]
        }
    }
    set layout "\n    %-${nameWidth}s %-${typeWidth}s %-${valueWidth}s %s"
    foreach row $rows {
        append title [string trimright [format $layout {*}$row]]
    }
    return $title
}
