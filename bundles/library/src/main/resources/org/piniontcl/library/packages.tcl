# The search for pkgIndex.tcl files along auto_path.

# Reads the index of each directory and of its subdirectories. The path is walked backwards, so
# that an earlier directory has the last word, and an index may add to it.
proc ::tcl::library::ReadPackageIndexes {name args} {
    set visited [dict create //pinion:/library {}]
    set read {}
    while {[llength [set pending [Unvisited $visited]]]} {
        set top [lindex $pending end]
        dict set visited $top {}
        foreach index [IndexesIn $top] {
            if {![dict exists $read $index]} {
                dict set read $index {}
                ReadPackageIndex $index
            }
        }
    }
}

proc ::tcl::library::Unvisited {visited} {
    if {![info exists ::auto_path]} {
        return {}
    }
    lmap directory $::auto_path {
        if {[dict exists $visited $directory]} continue
        set directory
    }
}

proc ::tcl::library::IndexesIn {top} {
    if {[catch {glob -nocomplain -directory $top -join * pkgIndex.tcl} indexes]} {
        set indexes {}
    }
    set indexes [lsort $indexes]
    set own [file join $top pkgIndex.tcl]
    if {[interp issafe] || [file exists $own]} {
        lappend indexes $own
    }
    return $indexes
}

# One bad index must not hide the packages of the others.
proc ::tcl::library::ReadPackageIndex {index} {
    try {
        apply {{dir file} {
            global auto_path env
            source $file
        }} [file dirname $index] $index
    } trap {POSIX EACCES} {} - trap {POSIX ENOENT} {} - trap {TCL PACKAGE VERSIONCONFLICT} {} {
        # It is for another user, or for another version of Tcl.
    } on error {problem} {
        tclLog "error reading package index file $index: $problem"
    }
}

proc ::tcl::library::Log {string} {
    catch {puts stderr $string}
    return
}
