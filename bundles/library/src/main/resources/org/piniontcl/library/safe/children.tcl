# The Safe Base: safe interpreters that can source scripts and require packages.
#
# A child knows each directory that it may read only by a token, such as $p(:3:). Its settings are
# in the array ::safe::S<child>, which has Tcl's name and keys because other code reads it.

namespace eval ::safe {
    namespace export interp\[A-Z\]* setLogCmd setSyncMode

    # The mode is empty until a script sets it. It is then on, except for a child with -autoPath.
    variable Mode
    if {![info exists Mode]} {
        variable Mode {} LogCommand {}
    }
    variable Keys {
        -accessPath access_path -statics staticsok -nested nestedok -deleteHook cleanupHook
        -autoPath auto_path
    }
}

proc ::safe::setLogCmd {args} {
    variable LogCommand
    if {[llength $args] == 0} {
        return $LogCommand
    }
    set LogCommand [expr {[llength $args] == 1 ? [lindex $args 0] : $args}]
    return
}

proc ::safe::Log {child message {severity ERROR}} {
    variable LogCommand
    if {$LogCommand ne ""} {
        uplevel #0 $LogCommand [list "$severity for child $child : $message"]
    }
}

proc ::safe::setSyncMode {{newValue ""}} {
    variable Mode
    if {$newValue ne ""} {
        if {![string is boolean $newValue]} {
            return -code error "new value must be a valid boolean"
        }
        foreach state [info vars ::safe::S*] {
            if {!$newValue != ($Mode eq 0) && [interp exists [set ${state}(child)]]} {
                return -code error "cannot set new value while Safe Base child interpreters exist"
            }
        }
        set Mode [expr {bool($newValue)}]
    }
    expr {$Mode ne 0}
}

proc ::safe::interpCreate {args} {
    set named [expr {[llength $args] && ![string match -* [lindex $args 0]]}]
    set options [ParseOptions [lrange $args $named end] ?child? $args]
    set name [lrange $args 0 $named-1]
    set child [uplevel #0 [list interp create -safe -- {*}$name]]
    Log $child Created NOTICE
    Initialize $child $options
}

proc ::safe::interpInit {args} {
    set options [ParseOptions [lrange $args 1 end] child $args]
    set child [lindex $args 0]
    if {![interp exists $child]} {
        return -code error "\"$child\" is not an interpreter"
    }
    Initialize $child $options
}

proc ::safe::interpConfigure {args} {
    variable Keys
    set words [lassign $args child]
    set query [expr {[llength $words] == 1 ? [FullOption [lindex $words 0]] : ""}]
    set asks [dict exists $Keys $query]
    set options [ParseOptions [expr {$asks ? "" : $words}] child $args]
    upvar #0 [Managed $child] state
    if {[llength $words] == 0} {
        return [concat {*}[lmap {option key} $Keys {
            if {$option eq "-autoPath" && $state(synced)} continue
            list $option $state($key)
        }]]
    }
    if {$asks} {
        return [list $query $state([dict get $Keys $query])]
    }
    Configure $child $options
}

proc ::safe::interpDelete {child} {
    upvar #0 [VarName $child] state
    foreach inner [interp children $child] {
        if {[info exists [VarName [list {*}$child $inner]]]} {
            interpDelete [list {*}$child $inner]
        }
    }
    Log $child "About to delete" NOTICE
    if {[info exists state] && [set hook $state(cleanupHook)] ne ""} {
        set state(cleanupHook) ""
        if {[catch {uplevel #0 $hook [list $child]} problem]} {
            Log $child "Delete hook error ($problem)"
        }
    }
    unset -nocomplain state
    if {[interp exists $child]} {
        interp delete $child
    }
    Log $child Deleted NOTICE
    return
}

proc ::safe::interpFindInAccessPath {child directory} {
    upvar #0 [Managed $child] state
    set index [lsearch -exact $state(access_path) $directory]
    if {$index < 0} {
        return -code error "$directory not found in access path"
    }
    return "\$p(:$index:)"
}

proc ::safe::interpAddToAccessPath {child directory} {
    upvar #0 [Managed $child] state
    if {$directory ni $state(access_path)} {
        SetAccessPath $child [list {*}$state(access_path) $directory]
        if {$state(synced)} {
            interp eval $child [list lappend ::auto_path [interpFindInAccessPath $child $directory]]
        }
    }
    interpFindInAccessPath $child $directory
}

# The name of a child's array. No character of the child's name can make it another's.
proc ::safe::VarName {child} {
    return ::safe::S[string map {@ @A :: @N ( @L} $child]
}

proc ::safe::Managed {child} {
    set name [VarName $child]
    if {![info exists $name] || ![interp exists $child]} {
        return -code error "\"$child\" is not an interpreter managed by ::safe::"
    }
    return $name
}

proc ::safe::Initialize {child options} {
    variable Mode
    upvar #0 [VarName $child] state
    unset -nocomplain state
    array set state [list child $child synced [expr {$Mode ne 0}] \
        staticsok 1 nestedok 0 cleanupHook {} auto_path {}]
    foreach {command target} {source Source glob Glob load Load exit Exit} {
        interp alias $child $command {} ::safe::$target $child
    }
    # A safe interpreter's own file and encoding are hidden, and refuse what is not safe.
    foreach command {file encoding} {
        interp alias $child $command {} ::interp invokehidden $child $command
    }
    foreach subcommand {dirname extension rootname tail} {
        interp alias $child ::tcl::file::$subcommand {} ::file $subcommand
    }
    interp alias $child ::tcl::encoding::system {} ::safe::EncodingSystem
    interp alias $child ::tcl::info::nameofexecutable {} ::apply {{} {}}
    interp eval $child ::tcl::InitLibrary
    Configure $child [dict merge {-accessPath {}} $options]
    return $child
}

# An option's full name, or nothing.
proc ::safe::FullOption {word} {
    variable Mode
    set options {-accessPath -noStatics -statics -nestedLoadOk -nested -deleteHook}
    if {$Mode ne 1} {
        lappend options -autoPath
    }
    set full [tcl::prefix match -error {} [string tolower $options] [string tolower $word]]
    lsearch -inline -exact -nocase $options $full
}

# A dict of the options. The command's first parameter and all its words serve for an error.
proc ::safe::ParseOptions {words first all} {
    if {$first eq "child" && ([llength $all] == 0 || [string match -* [lindex $all 0]])} {
        Complain $first $all
    }
    set options {}
    while {[llength $words] && $words ne "--"} {
        set option [FullOption [lpop words 0]]
        if {$option in {-noStatics -nestedLoadOk}} {
            set value [expr {$option eq "-nestedLoadOk"}]
        } elseif {$option eq "" || [llength $words] == 0} {
            Complain $first $all
        } elseif {$option ni {-statics -nested}} {
            set value [lpop words 0]
        } elseif {[catch {expr {bool([lpop words 0])}} value]} {
            Complain $first $all
        }
        dict set options $option $value
    }
    foreach {option shorthand} {-statics -noStatics -nested -nestedLoadOk} {
        if {![dict exists $options $shorthand]} continue
        set value [dict get $options $shorthand]
        if {[dict getdef $options $option $value] != $value} {
            return -code error "conflicting values given for $option and $shorthand"
        }
        dict set options $option $value
        dict unset options $shorthand
    }
    return $options
}

# The package opt words the error. It is too slow to load for arguments that are right.
proc ::safe::Complain {first words} {
    variable Mode
    set help "name of the child[expr {$first eq "child" ? "" : " (optional)"}]"
    # Scripts match the usage that opt prints, so its order and texts are Tcl's.
    set statics "loading of statically linked pkgs"
    lappend description [list $first -name {} $help] [list -accessPath -list {} "access path for the child"]
    lappend description [list -noStatics "prevent $statics"] [list -statics true $statics]
    lappend description [list -nestedLoadOk "allow nested loading"] [list -nested false "nested loading"]
    lappend description [list -deleteHook -script {} "delete hook"]
    if {$Mode ne 1} {
        lappend description [list -autoPath -list {} "::auto_path for the child"]
    }
    package require opt
    ::tcl::OptParse $description $words
    return -code error "bad options \"$words\""
}

proc ::safe::Configure {child options} {
    variable Keys
    upvar #0 [VarName $child] state
    set hadPath [info exists state(access_path)]
    if {[dict exists $options -autoPath]} {
        set state(synced) 0
    }
    if {[dict exists $options -accessPath]} {
        set path [dict get $options -accessPath]
        if {[llength $path] == 0} {
            set path [DefaultAccessPath]
            set others [lsearch -all -inline -exact -not $::auto_path [info library]]
            set state(auto_path) [list [info library] {*}$others]
        }
        SetAccessPath $child [WithModulePaths $path]
    }
    dict for {option value} [dict remove $options -accessPath] {
        set state([dict get $Keys $option]) $value
    }
    if {[dict exists $options -accessPath] || [dict exists $options -autoPath]} {
        set tokens [Tokens $child $state([expr {$state(synced) ? "access_path" : "auto_path"}])]
        interp eval $child [list set ::auto_path $tokens]
        interp eval $child [list set ::tcl_library {$p(:0:)}]
        interp eval $child [list namespace eval ::tcl::tm \
            [list variable paths [Tokens $child [::tcl::tm::path list]]]]
        if {$hadPath} {
            ForgetTokens $child
        }
        Log $child "auto_path in $child has been set to $tokens" NOTICE
    }
    return
}

proc ::safe::SetAccessPath {child directories} {
    upvar #0 [VarName $child] state
    set map {}
    foreach directory $directories {
        dict set map "\$p(:[dict size $map]:)" $directory
    }
    array set state [list access_path $directories access_path,map $map]
}

# What was found but not loaded is known by tokens, which may now mean other places.
proc ::safe::ForgetTokens {child} {
    interp eval $child {::apply {{} {
        unset -nocomplain ::auto_index ::tcl::auto_oldpath
        foreach name [package names] {
            if {[package provide $name] ne ""} continue
            foreach version [package versions $name] {
                if {[regexp {p\(:\d+:\)} [package ifneeded $name $version]]} {
                    package forget $name
                }
            }
        }
    }}}
}

proc ::safe::Tokens {child directories} {
    upvar #0 [VarName $child] state
    set tokens [lreverse $state(access_path,map)]
    lmap directory $directories {
        if {![dict exists $tokens $directory]} continue
        dict get $tokens $directory
    }
}

# The directories for a list of tokens. What is no token stays as it is.
proc ::safe::DetokPath {child tokens} {
    upvar #0 [Managed $child] state
    lmap token $tokens {dict getdef $state(access_path,map) $token $token}
}

# The parent's auto_path with its subdirectories. The library's packages are found without a search.
proc ::safe::DefaultAccessPath {} {
    set path [dict create [info library] {}]
    foreach directory $::auto_path {
        if {$directory eq [info library]} continue
        foreach readable [list $directory {*}[Subdirectories $directory]] {
            dict set path $readable {}
        }
    }
    dict keys $path
}

# Every child may read the parent's module paths, and all below them.
proc ::safe::WithModulePaths {directories} {
    set path {}
    foreach directory $directories {
        dict set path $directory {}
    }
    set pending [::tcl::tm::path list]
    while {[llength $pending]} {
        set directory [lpop pending 0]
        dict set path $directory {}
        foreach inner [Subdirectories $directory] {
            if {[file type $inner] ne "link"} {
                lappend pending $inner
            }
        }
    }
    dict keys $path
}

proc ::safe::Subdirectories {directory} {
    if {[catch {glob -nocomplain -types d -directory $directory *} found]} {
        return {}
    }
    lsort $found
}
