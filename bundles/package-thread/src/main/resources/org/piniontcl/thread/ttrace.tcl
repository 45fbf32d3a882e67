# Ttrace: records the definitions that a script makes, and repeats them in the other threads.
#
# An epoch is a dictionary from a kind of definition, such as "proc", to its entries. The shared
# array "ttrace" has each epoch under its number, the newest number under "last", and the callbacks.
# This namespace has its own "eval", "update" and "unknown", so Tcl's are named in full.

namespace eval ::ttrace {
    variable entries {}   ;# the epoch that this interpreter has, or is recording
    variable tracing {}   ;# while it records: each traced command and its callback
    variable enabled 0
    variable defined {}   ;# the procedures that an update made here
    variable outerUnknown ;# the handler of unknown commands, once the resolvers stand before it

    namespace export {[a-z]*}
}

proc ::ttrace::eval {cmd args} {
    enable
    try {
        set result [uplevel 1 [if {[llength $args]} {concat $cmd {*}$args} {set cmd}]]
    } on error {message options} {
        StopTracing
        return -options $options $message
    } finally {
        disable
    }
    thread::broadcast {if {[namespace which ::ttrace::update] ne ""} ::ttrace::update}
    return $result
}

proc ::ttrace::enable {} {
    variable enabled
    variable tracing
    if {$enabled} return
    variable entries [Epoch -1]
    set enabled 1
    dict for {name callback} [Callbacks enable] {
        {*}$callback
    }
    set tracing {
        ::proc ::ttrace::TraceProc
        ::namespace ::ttrace::TraceNamespace
        ::variable ::ttrace::TraceVariable
        ::rename ::ttrace::TraceRename
    }
    dict for {command callback} [Callbacks trace] {
        lappend tracing [namespace eval :: [list namespace which $command]] $callback
    }
    foreach {command callback} $tracing {
        if {$command ne ""} {
            trace add execution $command leave $callback
        }
    }
}

proc ::ttrace::disable {} {
    if {![StopTracing]} return
    RecordValues
    tsv::lock ttrace {
        tsv::set ttrace [tsv::incr ttrace last] $::ttrace::entries
    }
    return
}

proc ::ttrace::isenabled {} {
    return $::ttrace::enabled
}

proc ::ttrace::update {{epoch -1}} {
    if {$::ttrace::enabled} return
    set wanted [Epoch $epoch]
    cleanup
    variable entries $wanted
    uplevel #0 [getscript]
    variable defined [getentries proc]
    return
}

proc ::ttrace::cleanup {} {
    variable defined
    foreach name $defined {
        if {[namespace which $name] ne ""} {
            rename $name {}
        }
    }
    set defined {}
    dict for {name callback} [Callbacks cleanup] {
        {*}$callback
    }
}

# Procedures are defined at once, which costs little: a body is compiled at its first call.
proc ::ttrace::getscript {} {
    set lines {}
    dict for {name settings} [Entries namespace] {
        lappend lines [list namespace eval $name {}]
    }
    dict for {name setting} [Entries variable] {
        lappend lines [list namespace eval [Holder $name] $setting]
    }
    dict for {old new} [Entries rename] {
        lappend lines [list ::ttrace::Rename $old $new]
    }
    dict for {name definition} [Entries proc] {
        lappend lines [list namespace eval [Holder $name] [list ::proc $name {*}$definition]]
    }
    # A namespace can import only what another has exported.
    foreach stage {0 1} {
        dict for {name settings} [Entries namespace] {
            foreach command [lindex $settings $stage] {
                lappend lines [list namespace eval $name $command]
            }
        }
    }
    dict for {name callback} [Callbacks script] {
        lappend lines [{*}$callback]
    }
    if {[dict size [Callbacks resolver]]} {
        lappend lines ::ttrace::UseResolvers
    }
    join $lines \n
}

proc ::ttrace::atenable {cmd arglist body} {Register enable $cmd $arglist $body}
proc ::ttrace::atdisable {cmd arglist body} {Register disable $cmd $arglist $body}
proc ::ttrace::addtrace {cmd arglist body} {Register trace $cmd $arglist $body}
proc ::ttrace::addscript {name body} {Register script $name args $body}
proc ::ttrace::addcleanup {body} {Register cleanup $body args $body}

proc ::ttrace::addresolver {cmd arglist body} {
    Register resolver $cmd $arglist $body
    UseResolvers
}

proc ::ttrace::addentry {cmd var val} {
    dict set ::ttrace::entries $cmd $var $val
    return
}

proc ::ttrace::getentry {cmd var} {
    dict getdef [Entries $cmd] $var ""
}

proc ::ttrace::getentries {cmd {pattern *}} {
    dict keys [Entries $cmd] $pattern
}

proc ::ttrace::delentry {cmd {var ""}} {
    if {$var eq ""} {
        dict unset ::ttrace::entries $cmd
    } elseif {[dict exists $::ttrace::entries $cmd]} {
        dict unset ::ttrace::entries $cmd $var
    }
    return
}

# An update defines every procedure, so each is preloaded already.
proc ::ttrace::preload {cmd} {}

proc ::ttrace::unknown {args} {
    dict for {name callback} [Callbacks resolver] {
        if {[string is true -strict [uplevel 1 [list {*}$callback [lindex $args 0]]]]} {
            tailcall {*}$args
        }
    }
    tailcall {*}$::ttrace::outerUnknown {*}$args
}

proc ::ttrace::UseResolvers {} {
    if {![info exists ::ttrace::outerUnknown]} {
        set ::ttrace::outerUnknown [namespace eval :: {namespace unknown}]
        namespace eval :: {namespace unknown ::ttrace::unknown}
    }
    return
}

proc ::ttrace::Register {kind name arglist body} {
    tsv::lock ttrace {
        set callbacks [Callbacks $kind]
        dict set callbacks $name [list ::apply [list $arglist $body ::]]
        tsv::set ttrace callbacks,$kind $callbacks
    }
    return
}

proc ::ttrace::Callbacks {kind} {
    if {[tsv::get ttrace callbacks,$kind callbacks]} {
        return $callbacks
    }
}

proc ::ttrace::Epoch {number} {
    if {$number == -1 && ![tsv::get ttrace last number]} {
        return {}
    } elseif {![string is entier -strict $number] || ![tsv::get ttrace $number epoch]} {
        return -code error "no such epoch \"$number\""
    }
    return $epoch
}

proc ::ttrace::Entries {kind} {
    dict getdef $::ttrace::entries $kind {}
}

# Tells whether it was recording.
proc ::ttrace::StopTracing {} {
    if {!$::ttrace::enabled} {
        return 0
    }
    set ::ttrace::enabled 0
    foreach {command callback} $::ttrace::tracing {
        if {[namespace which $command] ne ""} {
            trace remove execution $command leave $callback
        }
    }
    dict for {name callback} [Callbacks disable] {
        {*}$callback
    }
    return 1
}

proc ::ttrace::Holder {name} {
    set holder [namespace qualifiers $name]
    expr {$holder eq "" ? "::" : $holder}
}

# The full form of a name that the traced command was given.
proc ::ttrace::Qualify {name} {
    if {[string match ::* $name]} {
        return $name
    }
    return [string trimright [uplevel 2 {namespace current}] :]::$name
}

proc ::ttrace::TraceProc {call code result operation} {
    if {$code == 0} {
        addentry proc [Qualify [lindex $call 1]] [lrange $call 2 3]
    }
}

proc ::ttrace::TraceVariable {call code result operation} {
    foreach {name value} [lrange $call 1 end] {
        set name [Qualify $name]
        if {$code == 0 && ![string match ::ttrace::* $name]} {
            addentry variable $name {}
        }
    }
}

proc ::ttrace::TraceRename {call code result operation} {
    if {$code != 0} return
    lassign $call - old new
    set old [Qualify $old]
    set definition [getentry proc $old]
    delentry proc $old
    if {$new ne ""} {
        set new [Qualify $new]
    }
    if {$definition eq ""} {
        addentry rename $old $new
    } elseif {$new ne ""} {
        addentry proc $new $definition
    }
}

# An earlier update may have renamed it already.
proc ::ttrace::Rename {old new} {
    if {[namespace which $old] ne "" && ($new eq "" || [namespace which $new] eq "")} {
        rename $old $new
    }
}

proc ::ttrace::TraceNamespace {call code result operation} {
    if {$code != 0} return
    switch -glob -- [lindex $call 1] {
        ev* {
            addentry namespace [Qualify [lindex $call 2]] {}
        }
        de* {
            foreach name [lrange $call 2 end] {
                set name [Qualify $name]
                delentry namespace $name
                foreach kind {namespace proc variable} {
                    foreach member [getentries $kind] {
                        if {[string first ${name}:: $member] == 0} {
                            delentry $kind $member
                        }
                    }
                }
            }
        }
    }
}

# Variables and namespaces are recorded as the epoch leaves them.
proc ::ttrace::RecordValues {} {
    foreach name [getentries variable] {
        if {[array exists $name]} {
            addentry variable $name [list ::array set $name [array get $name]]
        } elseif {[info exists $name]} {
            addentry variable $name [list ::set $name [set $name]]
        } else {
            addentry variable $name [list ::variable $name]
        }
    }
    foreach name [getentries namespace] {
        if {[namespace exists $name]} {
            addentry namespace $name [list [Exports $name] [Links $name]]
        } else {
            delentry namespace $name
        }
    }
}

proc ::ttrace::Exports {name} {
    list [list ::namespace export -clear {*}[namespace eval $name {::namespace export}]]
}

# The commands that make a namespace's path, imports and ensemble.
proc ::ttrace::Links {name} {
    set commands [list [list ::namespace path [namespace eval $name {::namespace path}]]]
    foreach import [namespace eval $name {::namespace import}] {
        set origin [namespace origin ${name}::$import]
        lappend commands [list ::catch [list ::namespace import -force $origin]]
    }
    if {[namespace ensemble exists $name]} {
        set options [dict remove [namespace ensemble configure $name] -namespace]
        lappend commands [list ::namespace ensemble create {*}$options]
    }
    return $commands
}

# For when the package's bundle leaves, and the shared array may have gone first.
proc ::ttrace::Unload {} {
    catch StopTracing
    if {[info exists ::ttrace::outerUnknown]} {
        namespace eval :: [list namespace unknown $::ttrace::outerUnknown]
    }
    namespace delete ::ttrace
}

::ttrace::update
