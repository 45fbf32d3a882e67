# Tcl modules: packages that are one .tm file, found by their names.
#
# The subcommand "list" hides the command of that name here, which is therefore ::list.

namespace eval ::tcl::tm {
    namespace export path
    namespace ensemble create -command path -subcommands {add list remove}
}

proc ::tcl::tm::add {args} {
    variable paths
    set extended $paths
    foreach path $args {
        if {$path in $extended} continue
        foreach other $extended {
            if {[IsBelow $other $path]} {
                return -code error "$path is ancestor of existing module path $other."
            }
            if {[IsBelow $path $other]} {
                return -code error "$path is subdirectory of existing module path $other."
            }
        }
        ledit extended -1 -1 $path
    }
    set paths $extended
    return
}

proc ::tcl::tm::IsBelow {path ancestor} {
    expr {[string first $ancestor/ $path] == 0}
}

proc ::tcl::tm::remove {args} {
    variable paths
    set paths [lmap path $paths {
        if {$path in $args} continue
        set path
    }]
    return
}

proc ::tcl::tm::list {} {
    variable paths
    return $paths
}

proc ::tcl::tm::roots {paths} {
    lassign [split [package provide tcl] .] major minor
    foreach root $paths {
        for {set earlier $minor} {$earlier >= 0} {incr earlier -1} {
            add [Normalize [file join $root tcl$major $major.$earlier]]
        }
        add [Normalize [file join $root tcl$major site-tcl]]
    }
}

proc ::tcl::tm::Normalize {path} {
    if {[interp issafe]} {
        return $path
    }
    file normalize $path
}

# Tells package of the modules that could be the wanted one, and falls back on the other handler
# if none of them will do.
proc ::tcl::tm::FindModules {fallback name args} {
    variable paths
    set parts [split [string map {:: /} $name] /]
    set prefix [join [::list {*}[lrange $parts 0 end-1] ""] ::]
    set moduleName {^([_[:alpha:]][:_[:alnum:]]*)-(\d.*)\.tm$}
    set satisfied false
    foreach path $paths {
        set directory [file join $path {*}[lrange $parts 0 end-1]]
        if {[catch {glob -nocomplain -directory $directory *.tm} files]} continue
        foreach file $files {
            if {![regexp $moduleName [file tail $file] -> tail version]
                    || [catch {package vcompare $version 0}]} continue
            Announce $prefix$tail $version $file
            if {"$prefix$tail" eq $name
                    && ([llength $args] == 0 || [package vsatisfies $version {*}$args])} {
                set satisfied true
            }
        }
    }
    if {!$satisfied && [llength $fallback]} {
        uplevel 1 $fallback [::list $name {*}$args]
    }
}

# The first directory to have a version keeps it.
proc ::tcl::tm::Announce {name version file} {
    if {[package ifneeded $name $version] eq ""} {
        package ifneeded $name $version \
            "[::list package provide $name $version];[::list source -encoding utf-8 $file]"
    }
}

proc ::tcl::tm::AddDefaults {} {
    if {[info exists ::tcl_pkgPath]} {
        roots $::tcl_pkgPath
    }
    lassign [split [package provide tcl] .] major minor
    for {} {$minor >= 0} {incr minor -1} {
        foreach name [::list TCL$major.${minor}_TM_PATH TCL${major}_${minor}_TM_PATH] {
            if {![info exists ::env($name)]} continue
            foreach path [split $::env($name) $::tcl_platform(pathSeparator)] {
                # An unknown user or a nested directory costs only that entry.
                catch {add [file tildeexpand $path]}
            }
        }
    }
}

if {![info exists ::tcl::tm::paths]} {
    set ::tcl::tm::paths {}
    ::tcl::tm::AddDefaults
}
