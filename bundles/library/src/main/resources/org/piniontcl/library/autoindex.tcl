# Making and forgetting the autoloader's indexes, and finding an extension's scripts.

proc auto_reset {} {
    foreach name [array names ::auto_index] {
        set command [uplevel #0 [list namespace which $name]]
        if {$command ne "" && [info cmdtype $command] eq "proc"} {
            rename $command {}
        }
    }
    unset -nocomplain ::auto_execs ::auto_index ::tcl::auto_oldpath
    if {![info exists ::auto_path] || ![string is list $::auto_path]} {
        set ::auto_path [list [info library]]
    }
    return
}

proc auto_mkindex {dir args} {
    ::tcl::library::WriteIndex ::auto_mkindex_parser::Parse $dir $args
}

proc auto_mkindex_old {dir args} {
    ::tcl::library::WriteIndex ::tcl::library::IndexProcLines $dir $args
}

proc ::tcl::library::WriteIndex {scanner dir patterns} {
    if {[interp issafe]} {
        error "can't generate index within safe interpreter"
    }
    if {[llength $patterns] == 0} {
        set patterns *.tcl
    }
    namespace upvar ::auto_mkindex_parser index index scriptFile scriptFile contextStack context
    set context {}
    set index "# Tcl autoload index file, version 2.0\n"
    append index "# Made by auto_mkindex. It is sourced with dir set to this directory.\n\n"
    foreach scriptFile [lsort [glob -tails -directory $dir -- {*}$patterns]] {
        $scanner [ReadScript [file join $dir $scriptFile]]
    }
    WriteText [file join $dir tclIndex] $index
}

proc ::tcl::library::ReadScript {file} {
    set channel [open $file]
    try {
        fconfigure $channel -encoding utf-8 -eofchar \x1A
        read $channel
    } finally {
        close $channel
    }
}

proc ::tcl::library::IndexProcLines {script} {
    foreach {line name} [regexp -all -inline -line {^proc[ \t]+(\S+)} $script] {
        ::auto_mkindex_parser::indexEntry $name
    }
}

proc tcl_findLibrary {basename version patch initScript enVarName varName} {
    upvar #0 $varName library
    if {[info exists library] && $library ne ""} {
        set directories [list $library]
    } else {
        set directories [::tcl::library::LibraryPlaces $basename$version $enVarName]
    }
    set problems ""
    foreach library $directories {
        set file [file join $library $initScript]
        if {[interp issafe] || [file exists $file]} {
            if {![catch {uplevel #0 [list source $file]} problem options]} {
                return
            }
            append problems "$file: $problem\n[dict get $options -errorinfo]\n"
        }
    }
    unset -nocomplain library
    error [string cat "Can't find a usable $initScript in the following directories: \n" \
        "    $directories\n\n$problems\n\n" \
        "This probably means that $basename wasn't installed properly.\n"]
}

proc ::tcl::library::LibraryPlaces {folder variable} {
    set places {}
    if {[info exists ::env($variable)]} {
        lappend places $::env($variable)
    }
    foreach directory $::auto_path {
        lappend places [file join $directory $folder]
    }
    if {![interp issafe]} {
        set prefix [file dirname [file dirname [info nameofexecutable]]]
        foreach below [list lib/$folder ../lib/$folder library ../library ../$folder/library] {
            lappend places [file normalize [file join $prefix $below]]
        }
    }
    return $places
}
