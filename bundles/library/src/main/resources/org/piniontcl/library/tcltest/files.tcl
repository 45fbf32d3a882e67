# tcltest: the files that tests make, and those that they leave behind.

namespace eval ::tcltest {
    namespace export makeDirectory makeFile normalizePath removeDirectory removeFile viewFile

    variable filesMade {}

    # The names in each temporary directory before the tests that are now running began.
    variable Existing {}
}

proc ::tcltest::makeFile {contents name {directory ""}} {
    set path [Remember [TemporaryPath $name $directory]]
    set channel [open $path w]
    try {
        fconfigure $channel -translation lf
        puts -nonewline $channel $contents
        if {[string index $contents end] ne "\n"} {
            puts $channel ""
        }
    } finally {
        close $channel
    }
    return $path
}

proc ::tcltest::makeDirectory {name {directory ""}} {
    set path [Remember [TemporaryPath $name $directory]]
    file mkdir $path
    return $path
}

proc ::tcltest::removeFile {name {directory ""}} {
    set path [Forget [TemporaryPath $name $directory]]
    if {[catch {file delete -- $path} problem]} {
        Debug 1 "removeFile: $problem"
    }
    return
}

proc ::tcltest::removeDirectory {name {directory ""}} {
    file delete -force -- [Forget [TemporaryPath $name $directory]]
}

proc ::tcltest::viewFile {name {directory ""}} {
    set channel [open [TemporaryPath $name $directory]]
    try {
        read -nonewline $channel
    } finally {
        close $channel
    }
}

proc ::tcltest::normalizePath {pathVar} {
    upvar 1 $pathVar path
    # A last component is resolved only when something follows it.
    set path [file dirname [file normalize [file join $path _]]]
}

proc ::tcltest::TemporaryPath {name directory} {
    NoteExistingFiles [temporaryDirectory]
    if {$directory eq ""} {
        set directory [temporaryDirectory]
    }
    file join $directory $name
}

proc ::tcltest::Remember {path} {
    variable filesMade
    set absolute [file join [pwd] $path]
    if {$absolute ni $filesMade} {
        lappend filesMade $absolute
    }
    return $path
}

proc ::tcltest::Forget {path} {
    variable filesMade
    set index [lsearch -exact $filesMade [file join [pwd] $path]]
    if {$index < 0} {
        Debug 1 "removing \"$path\", which neither makeFile nor makeDirectory made"
    } else {
        lpop filesMade $index
    }
    return $path
}

proc ::tcltest::NoteExistingFiles {directory} {
    variable Existing
    if {![dict exists $Existing $directory]} {
        dict set Existing $directory [glob -nocomplain -tails -directory $directory *]
    }
}

proc ::tcltest::NoteExistingFile {path} {
    variable Existing
    NoteExistingFiles [file dirname $path]
    dict lappend Existing [file dirname $path] [file tail $path]
}

# Removes what makeFile and makeDirectory made, and gives the names of other new files.
proc ::tcltest::SweepFiles {} {
    variable filesMade
    variable Existing
    foreach path $filesMade {
        catch {file delete -force -- $path}
    }
    set filesMade {}
    set directory [temporaryDirectory]
    set now [glob -nocomplain -tails -directory $directory *]
    set before [dict getdef $Existing $directory $now]
    dict set Existing $directory $now
    lmap name [lsort $now] {
        if {$name in $before} continue
        set name
    }
}

# Tells whether a core file has appeared, and keeps it under the label if so configured.
proc ::tcltest::FoundCore {label} {
    variable CoreTime
    set core [file join [workingDirectory] core]
    if {![file isfile $core] || ([info exists CoreTime] && $CoreTime == [file mtime $core])} {
        return false
    }
    set CoreTime [file mtime $core]
    if {[preserveCore] > 1} {
        file rename -force $core [file join [temporaryDirectory] core-$label]
    }
    return true
}
