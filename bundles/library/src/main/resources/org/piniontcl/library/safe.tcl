# The Safe Base: safe interpreters that can source scripts and require packages.
#
# A child knows each directory that it may read only by a token, such as $p(:3:).

namespace eval ::safe {
    namespace export interp\[A-Z\]* setLogCmd setSyncMode

    # For each child: its options, and the directories that its tokens stand for.
    variable Children
    if {![info exists Children]} {
        variable Children {} LogCommand {} SyncMode 1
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
    variable Children
    variable SyncMode
    if {$newValue ne ""} {
        if {![string is boolean $newValue]} {
            return -code error "new value must be a valid boolean"
        }
        set Children [dict filter $Children script {child settings} {interp exists $child}]
        if {[dict size $Children] && !$newValue != !$SyncMode} {
            return -code error "cannot set new value while Safe Base child interpreters exist"
        }
        set SyncMode [expr {bool($newValue)}]
    }
    return $SyncMode
}

proc ::safe::interpCreate {args} {
    set name {}
    if {[llength $args] && ![string match -* [lindex $args 0]]} {
        set name [list [lpop args 0]]
    }
    ParseOptions $args
    set child [uplevel #0 [list interp create -safe -- {*}$name]]
    Log $child Created NOTICE
    interpInit $child {*}$args
}

proc ::safe::interpInit {child args} {
    variable Children
    if {![interp exists $child]} {
        return -code error "\"$child\" is not an interpreter"
    }
    set defaults {-accessPath {} -statics 1 -nested 0 -deleteHook {}}
    set options [dict merge $defaults [ParseOptions $args]]
    dict set Children $child {-autoPath {}}
    foreach {command target} {
        source Source glob Glob load Load exit interpDelete file File encoding Encoding
    } {
        interp alias $child $command {} ::safe::$target $child
    }
    interp eval $child ::tcl::InitLibrary
    Configure $child $options
    return $child
}

proc ::safe::interpConfigure {child args} {
    set settings [Settings $child]
    if {[llength $args] == 0} {
        return [concat {*}[lmap option [OptionNames] {list $option [dict get $settings $option]}]]
    }
    set option [FullOption [lindex $args 0]]
    if {[llength $args] == 1 && [dict exists $settings $option]} {
        return [list $option [dict get $settings $option]]
    }
    Configure $child [ParseOptions $args]
}

proc ::safe::interpDelete {child args} {
    variable Children
    foreach other [dict keys $Children] {
        if {[lrange $other 0 end-1] eq [list {*}$child] && [interp exists $other]} {
            interpDelete $other
        }
    }
    Log $child "About to delete" NOTICE
    set hook [dict getdef $Children $child -deleteHook ""]
    if {$hook ne ""} {
        dict set Children $child -deleteHook ""
        if {[catch {uplevel #0 $hook [list $child]} problem]} {
            Log $child "Delete hook error ($problem)"
        }
    }
    dict unset Children $child
    interp delete $child
    Log $child Deleted NOTICE
    return
}

proc ::safe::interpFindInAccessPath {child directory} {
    set index [lsearch -exact [dict get [Settings $child] -accessPath] $directory]
    if {$index < 0} {
        return -code error "$directory not found in access path"
    }
    return "\$p(:$index:)"
}

proc ::safe::interpAddToAccessPath {child directory} {
    variable Children
    variable SyncMode
    set path [dict get [Settings $child] -accessPath]
    if {$directory ni $path} {
        dict set Children $child -accessPath [lappend path $directory]
        if {$SyncMode} {
            interp eval $child [list lappend ::auto_path [interpFindInAccessPath $child $directory]]
        }
    }
    interpFindInAccessPath $child $directory
}

proc ::safe::Settings {child} {
    variable Children
    if {![dict exists $Children $child] || ![interp exists $child]} {
        return -code error "\"$child\" is not an interpreter managed by ::safe::"
    }
    dict get $Children $child
}

proc ::safe::OptionNames {} {
    variable SyncMode
    list -accessPath -statics -nested -deleteHook {*}[expr {$SyncMode ? "" : "-autoPath"}]
}

proc ::safe::FullOption {word} {
    set options [list {*}[OptionNames] -noStatics -nestedLoadOk]
    set full [tcl::prefix match [string tolower $options] [string tolower $word]]
    lsearch -inline -exact -nocase $options $full
}

proc ::safe::ParseOptions {words} {
    set options {}
    while {[llength $words]} {
        switch -- [set option [FullOption [lpop words 0]]] {
            -noStatics {dict set options -statics 0}
            -nestedLoadOk {dict set options -nested 1}
            default {
                if {[llength $words] == 0} {
                    return -code error "no value given for option \"$option\""
                }
                set value [lpop words 0]
                if {$option in {-statics -nested}} {
                    set value [expr {bool($value)}]
                }
                dict set options $option $value
            }
        }
    }
    return $options
}

proc ::safe::Configure {child options} {
    variable Children
    variable SyncMode
    if {[dict exists $options -accessPath] && [llength [dict get $options -accessPath]] == 0} {
        dict set options -accessPath [DefaultAccessPath]
        set options [dict merge [list -autoPath $::auto_path] $options]
    }
    if {[dict exists $options -accessPath]} {
        dict set options -accessPath [WithModulePaths [dict get $options -accessPath]]
    }
    set settings [dict merge [dict get $Children $child] $options]
    dict set Children $child $settings
    if {[dict exists $options -accessPath] || [dict exists $options -autoPath]} {
        set searched [expr {$SyncMode ? "-accessPath" : "-autoPath"}]
        set tokens [Tokens $child [dict get $settings $searched]]
        interp eval $child [list set ::auto_path $tokens]
        interp eval $child [list set ::tcl_library {$p(:0:)}]
        interp eval $child [list set ::tcl::tm::paths [Tokens $child [::tcl::tm::path list]]]
        interp eval $child {unset -nocomplain ::auto_index ::tcl::auto_oldpath}
        ForgetTokens $child
        Log $child "auto_path in $child has been set to $tokens" NOTICE
    }
    return
}

# Packages that were found but not loaded are known by tokens, which may now mean other places.
proc ::safe::ForgetTokens {child} {
    interp eval $child {::apply {{} {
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
    lmap directory $directories {
        if {[catch {interpFindInAccessPath $child $directory} token]} continue
        set token
    }
}

# The parent's auto_path with its subdirectories.
proc ::safe::DefaultAccessPath {} {
    set path [dict create [info library] {}]
    foreach directory $::auto_path {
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

# The real directory for a token and what follows it. It must itself be on the access path.
proc ::safe::RealDirectory {child virtual} {
    set path [dict get [Settings $child] -accessPath]
    set below [lassign [file split $virtual] token]
    if {[regexp {^\$p\(:(\d+):\)$} $token -> index] && $index < [llength $path]} {
        set real [file join [lindex $path $index] {*}$below]
        if {$real in $path} {
            return $real
        }
    }
    Refuse $child "\"$virtual\": not in access_path"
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
    set real [file join [RealDirectory $child [file dirname $virtual]] $name]
    if {[file extension $name] ni {.tcl .tm} && $name ne "tclIndex"} {
        Refuse $child "$real: not a script"
    }
    if {[file dirname $real] eq [info library] && ![file exists $real]
            && ![catch {interp invokehidden $child source $real} result]} {
        return $result
    }
    if {![file exists $real]} {
        Log $child "$real:no such file or directory"
        throw {POSIX ENOENT {no such file or directory}} "no such file or directory"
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

# Only the two searches that package makes: for modules, and for the indexes of subdirectories.
proc ::safe::Glob {child args} {
    set patterns [lassign $args quiet option virtual]
    if {[list $quiet $option] ne {-nocomplain -directory}
            || $patterns ni {*.tm {-join * pkgIndex.tcl}}} {
        Refuse $child "glob $args"
    }
    set path [dict get [Settings $child] -accessPath]
    if {[catch {glob -nocomplain -directory [RealDirectory $child $virtual] {*}$patterns} files]} {
        return {}
    }
    lmap file $files {
        if {[file dirname $file] ni $path} continue
        file join [interpFindInAccessPath $child [file dirname $file]] [file tail $file]
    }
}

proc ::safe::Load {child args} {
    return -code error "C extensions cannot load in Pinion"
}

proc ::safe::File {child {subcommand ""} args} {
    set allowed {dirname extension join pathtype rootname split tail}
    set full [tcl::prefix match -error {} $allowed $subcommand]
    if {$full eq ""} {
        Log $child "not allowed to invoke subcommand $subcommand of file"
        return -code error "not allowed to invoke subcommand $subcommand of file"
    }
    file $full {*}$args
}

proc ::safe::Encoding {child {subcommand ""} args} {
    set full [tcl::prefix match -error {} {convertfrom convertto names profiles system} $subcommand]
    if {$full eq "" || ($full eq "system" && [llength $args])} {
        Log $child "not allowed to invoke subcommand $subcommand of encoding"
        return -code error "not allowed to invoke subcommand $subcommand of encoding"
    }
    encoding $full {*}$args
}
