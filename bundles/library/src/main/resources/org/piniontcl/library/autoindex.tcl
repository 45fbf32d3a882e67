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
    ::tcl::library::WriteIndex ::tcl::library::DefinedCommands $dir $args
}

proc auto_mkindex_old {dir args} {
    ::tcl::library::WriteIndex ::tcl::library::ProcLines $dir $args
}

proc ::tcl::library::WriteIndex {scanner dir patterns} {
    if {[interp issafe]} {
        error "can't generate index within safe interpreter"
    }
    if {[llength $patterns] == 0} {
        set patterns *.tcl
    }
    set index "# Tcl autoload index file, version 2.0\n"
    append index "# Made by auto_mkindex. It is sourced with dir set to this directory.\n\n"
    foreach file [lsort [glob -tails -directory $dir -- {*}$patterns]] {
        foreach name [$scanner [ReadScript [file join $dir $file]]] {
            append index "set [list auto_index([lindex [auto_qualify $name ::] 0])]" \
                " \[list source -encoding utf-8 \[file join \$dir [file split $file]\]\]\n"
        }
    }
    writeFile [file join $dir tclIndex] binary [encoding convertto utf-8 $index]
}

proc ::tcl::library::ReadScript {file} {
    set bytes [lindex [split [readFile $file binary] \x1A] 0]
    string map {\r\n \n} [encoding convertfrom utf-8 $bytes]
}

proc ::tcl::library::ProcLines {script} {
    lmap {line name} [regexp -all -inline -line {^proc[ \t]+(\S+)} $script] {set name}
}

# The commands that a script defines. It runs in an interpreter where nothing but a definition has
# any effect, and with its dollar signs disguised, so that no variable is read.
proc ::tcl::library::DefinedCommands {script} {
    variable Defined {}
    set child [interp create -safe]
    try {
        foreach command [$child eval {info commands}] {
            $child hide $command
        }
        $child alias unknown apply {args {}}
        $child alias proc ::tcl::library::NoteCommand $child
        $child alias namespace ::tcl::library::NoteNamespace $child
        foreach class {class abstract configurable singleton} {
            $child alias ::oo::$class ::tcl::library::NoteClass $child
        }
        $child eval [string map {$ \0} $script]
        string map {\0 $} $Defined
    } finally {
        interp delete $child
    }
}

proc ::tcl::library::NoteCommand {child name args} {
    variable Defined
    lappend Defined [lindex [auto_qualify $name [$child invokehidden namespace current]] 0]
    return
}

proc ::tcl::library::NoteClass {child {method ""} {name ""} args} {
    if {$method eq "create"} {
        NoteCommand $child $name
    }
}

proc ::tcl::library::NoteNamespace {child args} {
    if {[lindex $args 0] in {eval current}} {
        $child invokehidden namespace {*}$args
    } elseif {[lrange $args 0 1] eq {ensemble create}} {
        set own [$child invokehidden namespace current]
        NoteCommand $child [dict getdef [lrange $args 2 end] -command $own]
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
