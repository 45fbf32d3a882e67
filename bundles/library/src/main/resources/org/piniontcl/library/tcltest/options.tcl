# tcltest: the configurable options.
#
# Each option lives in a variable of its own, which older test suites read and set directly.

namespace eval ::tcltest {
    namespace export configure errorChannel interpreter outputChannel workingDirectory

    variable workingDirectory [pwd]
    variable outputChannel stdout
    variable errorChannel stderr
    variable tcltest [info nameofexecutable]

    # For each option: its variable, and the procedure that checks and applies a new value.
    variable Options {}
}

proc ::tcltest::DefineOption {option variable default accept {shortcut {}}} {
    variable Options
    dict set Options $option [list ::tcltest::$variable $accept]
    set ::tcltest::$variable $default
    if {$shortcut ne ""} {
        proc $shortcut args "Shortcut $option $shortcut \$args"
        namespace export $shortcut
    }
}

proc ::tcltest::Shortcut {option command values} {
    if {[llength $values] > 1} {
        return -level 2 -code error -errorcode {TCL WRONGARGS} \
            "wrong # args: should be \"$command ?value?\""
    }
    if {[llength $values] == 1} {
        ConfigureFromArgv
        SetOption $option [lindex $values 0]
    }
    configure $option
}

proc ::tcltest::configure {args} {
    variable Options
    if {[llength $args] == 0} {
        return [lsort [dict keys $Options]]
    }
    if {[llength $args] == 1} {
        return [set [lindex [dict get $Options [FullOption [lindex $args 0]]] 0]]
    }
    IgnoreArgv
    SetOptions $args
}

proc ::tcltest::SetOptions {pairs} {
    while {[llength $pairs] > 1} {
        set pairs [lassign $pairs option value]
        SetOption [FullOption $option] $value
    }
    if {[llength $pairs]} {
        error "missing value for option [FullOption [lindex $pairs 0]]"
    }
}

proc ::tcltest::SetOption {option value} {
    variable Options
    lassign [dict get $Options $option] variable accept
    if {[catch {$accept $value} accepted]} {
        error "invalid $option value \"$value\": $accepted"
    }
    set $variable $accepted
    if {$option in {-constraints -limitconstraints}} {
        ApplyConstraintOptions
    }
}

proc ::tcltest::FullOption {word} {
    set options [configure]
    set matches [expr {$word in $options ? [list $word] : [tcl::prefix all $options $word]}]
    switch [llength $matches] {
        0 {error "unknown option $word: should be one of [Alternatives $options]"}
        1 {lindex $matches 0}
        default {error "ambiguous option $word: could match [join $matches {, }]"}
    }
}

proc ::tcltest::Alternatives {words} {
    return "[join [lrange $words 0 end-1] {, }], or [lindex $words end]"
}

# A test file that never calls configure is configured from its command line, on first need.
proc ::tcltest::ConfigureFromArgv {args} {
    if {![IgnoreArgv] || ![info exists ::argv]} {
        return
    }
    set others {}
    foreach {option value} $::argv {
        if {$option in {-help --help}} {
            puts "Usage: [file tail [info nameofexecutable]] script ?-option value ...?"
            puts "Options: [join [configure] {, }]"
            exit 1
        } elseif {[catch {FullOption $option} problem]} {
            if {$option ni [processCmdLineArgsAddFlagsHook]} {
                puts [errorChannel] "WARNING: $problem"
            }
            lappend others $option $value
        } elseif {[catch {SetOption [FullOption $option] $value} problem]} {
            puts [errorChannel] "ERROR: $problem"
            exit 1
        }
    }
    processCmdLineArgsHook $others
    Debug 2 "Flags passed into tcltest: $::argv"
}

proc ::tcltest::HeedArgv {} {
    variable ArgvPending true
    TraceOptions add
}

# Tells whether the command line was still to be read.
proc ::tcltest::IgnoreArgv {} {
    variable ArgvPending
    if {!$ArgvPending} {
        return false
    }
    set ArgvPending false
    TraceOptions remove
    return true
}

proc ::tcltest::TraceOptions {action} {
    variable Options
    dict for {option definition} $Options {
        trace $action variable [lindex $definition 0] read ::tcltest::ConfigureFromArgv
    }
}

# A suite may define these before it loads the package, or afterwards.
apply {{} {
    foreach hook {
        cleanupTestsHook initConstraintsHook processCmdLineArgsAddFlagsHook processCmdLineArgsHook
    } {
        if {[namespace which ::tcltest::$hook] eq ""} {
            proc ::tcltest::$hook args {}
        }
    }
}}

proc ::tcltest::AcceptAny {value} {
    return $value
}

proc ::tcltest::AcceptList {value} {
    list {*}$value
}

proc ::tcltest::AcceptInteger {value} {
    incr value 0
}

proc ::tcltest::AcceptBoolean {value} {
    expr {bool($value)}
}

proc ::tcltest::AcceptScript {script} {
    if {![info complete $script]} {
        error "invalid Tcl script: $script"
    }
    return $script
}

proc ::tcltest::AcceptVerbosity {levels} {
    set letters {b body p pass s skip t start e error l line m msec u usec}
    if {[llength $levels] == 1 && [lindex $levels 0] ni [dict values $letters]} {
        set levels [lmap letter [split [lindex $levels 0] ""] {dict getdef $letters $letter ""}]
    }
    lmap level $levels {
        if {$level ni [dict values $letters]} continue
        set level
    }
}

proc ::tcltest::AcceptDirectory {path} {
    set path [file normalize $path]
    if {![file isdirectory $path]} {
        error "\"$path\" is not a directory"
    }
    return $path
}

proc ::tcltest::AcceptTemporaryDirectory {path} {
    if {![file exists $path]} {
        file mkdir $path
    }
    set path [AcceptDirectory $path]
    if {$path ne [workingDirectory] && ![file writable $path]} {
        error "\"$path\" is not writable"
    }
    NoteExistingFiles $path
    return $path
}

proc ::tcltest::AcceptLoadFile {path} {
    if {$path ne ""} {
        set path [file join [temporaryDirectory] $path]
        set channel [open $path]
        try {
            SetOption -load [read $channel]
        } finally {
            close $channel
        }
    }
    return $path
}

proc ::tcltest::AcceptOutputFile {path} {
    Redirect outputChannel $path
}

proc ::tcltest::AcceptErrorFile {path} {
    Redirect errorChannel $path
}

# Points a channel variable at stdout, stderr or a file, and closes the file it had before.
proc ::tcltest::Redirect {variable path} {
    variable OwnChannels
    set channel $path
    if {$path ni {stdout stderr}} {
        set path [file join [temporaryDirectory] $path]
        set channel [open $path a]
        fconfigure $channel -buffering line -profile replace
        NoteExistingFile $path
    }
    if {[info exists OwnChannels($variable)] && $OwnChannels($variable) ni {stdout stderr}} {
        close $OwnChannels($variable)
    }
    set OwnChannels($variable) [set ::tcltest::$variable $channel]
    return $path
}

proc ::tcltest::outputChannel {{channel ""}} {
    Channel outputChannel -outfile $channel
}

proc ::tcltest::errorChannel {{channel ""}} {
    Channel errorChannel -errfile $channel
}

proc ::tcltest::Channel {variable option target} {
    ConfigureFromArgv
    if {$target in [chan names]} {
        set ::tcltest::$variable $target
    } elseif {$target ne ""} {
        SetOption $option $target
    }
    set ::tcltest::$variable
}

proc ::tcltest::interpreter {{executable ""}} {
    variable tcltest
    if {[llength [info level 0]] > 1} {
        set tcltest $executable
    }
    return $tcltest
}

proc ::tcltest::workingDirectory {{directory ""}} {
    variable workingDirectory
    if {$directory ne ""} {
        set absolute [file join [pwd] $directory]
        cd $absolute
        set workingDirectory $absolute
    }
    return $workingDirectory
}

proc ::tcltest::IsVerbose {level} {
    expr {$level in $::tcltest::verbose}
}

proc ::tcltest::Debug {level message} {
    if {$::tcltest::debug >= $level} {
        puts $message
    }
}

proc ::tcltest::MatchesAny {patterns text} {
    foreach pattern $patterns {
        if {[string match $pattern $text]} {
            return true
        }
    }
    return false
}

namespace eval ::tcltest {
    DefineOption -asidefromdir skipDirectories {} AcceptList skipDirectories
    DefineOption -constraints constraintsSpecified {} AcceptList
    DefineOption -debug debug 0 AcceptInteger debug
    DefineOption -errfile errorFile stderr AcceptErrorFile errorFile
    DefineOption -file matchFiles *.test AcceptList matchFiles
    DefineOption -limitconstraints limitConstraints 0 AcceptBoolean limitConstraints
    DefineOption -load loadScript {} AcceptScript loadScript
    DefineOption -loadfile loadFile {} AcceptLoadFile loadFile
    DefineOption -match match * AcceptList match
    DefineOption -notfile skipFiles l.*.test AcceptList skipFiles
    DefineOption -outfile outputFile stdout AcceptOutputFile outputFile
    DefineOption -preservecore preserveCore 0 AcceptInteger preserveCore
    DefineOption -relateddir matchDirectories * AcceptList matchDirectories
    DefineOption -singleproc singleProcess 0 AcceptBoolean singleProcess
    DefineOption -skip skip {} AcceptList skip
    DefineOption -testdir testsDirectory $workingDirectory AcceptDirectory testsDirectory
    DefineOption -tmpdir temporaryDirectory $workingDirectory AcceptTemporaryDirectory \
        temporaryDirectory
    DefineOption -verbose verbose {body error} AcceptVerbosity verbose
    HeedArgv
}
