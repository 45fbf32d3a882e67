# The package opt: matching words to a description.

namespace eval ::tcl {
    namespace export OptKeyParse OptProc OptProcArgGiven OptParse
}

# The body finds a variable for each parameter, and in Args the names of those that were given.
proc ::tcl::OptProc {name desc body} {
    set namespace [uplevel 1 {::namespace current}]
    set key [expr {$namespace eq "::" || [string match ::* $name] ? $name : "${namespace}::$name"}]
    OptKeyRegister $desc $key
    uplevel 1 [list ::proc $name args "set Args \[::tcl::OptKeyParse [list $key] \$args\]\n$body"]
    return $key
}

proc ::tcl::OptProcArgGiven {argname} {
    upvar 1 Args given
    expr {$argname in $given}
}

proc ::tcl::OptParse {desc arglist} {
    tailcall ::tcl::opt::Assign [opt::Parameters $desc] $arglist
}

proc ::tcl::OptKeyParse {descKey arglist} {
    tailcall ::tcl::opt::Assign [opt::Registered $descKey] $arglist
}

# Gives the value as the variable is to have it.
proc ::tcl::OptCheckType {arg type {typeArgs ""}} {
    switch -- $type {
        int {
            if {![string is entier -strict $arg]} {
                return -code error "not an integer"
            }
        }
        float {return [expr {double($arg)}]}
        boolean {
            if {![string is boolean -strict $arg]} {
                return -code error "non canonic boolean"
            }
            return [expr {bool($arg)}]
        }
        choice {
            if {$arg ni $typeArgs} {
                return -code error "invalid choice"
            }
        }
        list {llength $arg}
        any - script {}
        default {
            if {[string match -* $arg]} {
                return -code error "no values with leading -"
            }
        }
    }
    return $arg
}

# Sets the caller's variables, and gives the names of the parameters that got a word.
proc ::tcl::opt::Assign {parameters words} {
    if {[string equal -nocase [lindex $words 0] -help]} {
        return -code error [Usage "Usage information:" $parameters 1]
    }
    set given [Match $parameters words]
    if {[llength $words]} {
        return -code error [Usage \
            "too many arguments (unexpected argument(s): $words), usage:" $parameters 1]
    }
    lmap parameter $parameters {
        dict with parameter {}
        upvar 1 $variable target
        if {![dict exists $given $name]} {
            set target [DefaultValue $type $default]
            continue
        }
        set target [dict get $given $name]
        set name
    }
}

proc ::tcl::opt::DefaultValue {type default} {
    switch -- $type {
        choice {lindex $default 0}
        boolean - boolflag {expr {$default eq "" ? "" : bool($default)}}
        default {set default}
    }
}

# Takes words from the front, and gives a dict of their values by the parameters' names. Flags that
# stand together in the description may come in any order.
proc ::tcl::opt::Match {parameters wordsVariable} {
    upvar 1 $wordsVariable words
    set given {}
    set flags {}
    foreach parameter $parameters {
        dict with parameter {}
        if {$kind eq "flag"} {
            lappend flags $parameter
            continue
        }
        MatchFlags $flags words given
        set flags {}
        if {$kind eq "required"} {
            dict set given $name [TakeValue $parameter words]
        } elseif {[llength $words] == 0} {
            continue
        } elseif {$kind eq "rest"} {
            dict set given $name $words
            set words {}
        } elseif {![catch {::tcl::OptCheckType [lindex $words 0] $type $default} value]} {
            dict set given $name $value
            lpop words 0
        }
    }
    MatchFlags $flags words given
    return $given
}

proc ::tcl::opt::MatchFlags {flags wordsVariable givenVariable} {
    upvar 1 $wordsVariable words $givenVariable given
    while {[llength $flags] && [string match -* [lindex $words 0]]} {
        set word [lpop words 0]
        if {$word eq "--"} return
        set flag [FindFlag $flags $word]
        if {[dict get $flag type] eq "boolflag"} {
            dict set given [dict get $flag name] [expr {![dict get $flag default]}]
        } else {
            dict set given [dict get $flag name] [TakeValue $flag words]
        }
    }
}

proc ::tcl::opt::FindFlag {flags word} {
    set candidates [lmap flag $flags {
        set name [dict get $flag name]
        if {[string equal -nocase $name $word]} {
            return $flag
        }
        if {![string equal -nocase -length [string length $word] $name $word]} continue
        set flag
    }]
    switch [llength $candidates] {
        0 {return -code error [Usage "bad flag \"$word\", must be one of" $flags]}
        1 {lindex $candidates 0}
        default {return -code error [Usage "ambigous option \"$word\", choose from:" $candidates]}
    }
}

proc ::tcl::opt::TakeValue {parameter wordsVariable} {
    upvar 1 $wordsVariable words
    dict with parameter {}
    if {[llength $words] == 0} {
        set problem "no value given for parameter \"$name\" (use -help for full usage) :"
    } elseif {[catch {::tcl::OptCheckType [set word [lpop words 0]] $type $default} value]} {
        set problem "bad value \"$word\" for parameter"
    } else {
        return $value
    }
    return -code error [Usage $problem [list $parameter]]
}
