# auto_execok: finding programs on the PATH.

proc ::tcl::library::FindExecutable {name} {
    upvar #0 auto_execs found
    if {![info exists found($name)]} {
        set found($name) [SearchPath $name]
    }
    return $found($name)
}

proc ::tcl::library::SearchPath {name} {
    set suffixes {{}}
    set directories [split [Environment PATH] $::tcl_platform(pathSeparator)]
    if {$::tcl_platform(platform) eq "windows"} {
        if {[string tolower $name] in {
            assoc cls copy date del dir echo erase ftype md mkdir mklink move rd ren rename rmdir
            start time type ver vol
        }} {
            return [list [Environment COMSPEC cmd.exe] /c $name]
        }
        lappend suffixes {*}[split [Environment PATHEXT .com\;.exe\;.bat\;.cmd] \;]
        ledit directories -1 -1 .
    }
    set stems [list $name]
    if {[llength [file split $name]] == 1} {
        set stems [lmap directory $directories {
            file join [regsub {^$} $directory .] $name
        }]
    }
    foreach stem $stems {
        foreach suffix $suffixes {
            if {[file executable $stem$suffix] && ![file isdirectory $stem$suffix]} {
                return [list $stem$suffix]
            }
        }
    }
}

proc ::tcl::library::Environment {name {default ""}} {
    dict getdef [array get ::env $name] $name $default
}
