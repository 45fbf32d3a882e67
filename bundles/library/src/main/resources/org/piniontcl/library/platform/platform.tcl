# platform: names for the operating system and processor.

namespace eval ::platform {
    namespace export generic identify patterns
}

proc ::platform::generic {} {
    set system [string tolower [lindex [split $::tcl_platform(os)] 0]]
    set system [dict getdef {windows win32 darwin macos mac macos sunos solaris} $system $system]
    set processor [switch -glob -- $::tcl_platform(machine) {
        amd64 - x86_64 {format x86_64}
        i?86 - x86 - intel {format ix86}
        arm* {format arm}
        aarch64 {expr {$system eq "macos" ? "arm" : "aarch64"}}
        default {string map {- _} $::tcl_platform(machine)}
    }]
    return $system-$processor
}

proc ::platform::identify {} {
    lassign [split [generic] -] system processor
    set release [lindex [split $::tcl_platform(osVersion) .] 0]
    switch -- $system {
        linux {append system - [CLibrary]}
        macos {append system [expr {$::tcl_platform(os) eq "Darwin" ? [MacRelease $release] : $release}]}
        solaris {append system [regsub {^5} $::tcl_platform(osVersion) 2]}
    }
    return $system-$processor
}

# macOS 15 was followed by 26.
proc ::platform::MacRelease {darwin} {
    expr {$darwin < 25 ? $darwin - 9 : $darwin + 1}
}

proc ::platform::CLibrary {} {
    if {![catch {exec getconf GNU_LIBC_VERSION} answer]
            && [regexp {^glibc (\d+\.\d+)} $answer -> version]} {
        return glibc$version
    }
    return unknown
}

# The identifier, those of the earlier systems whose programs it runs, and last "tcl".
proc ::platform::patterns {identifier} {
    switch -regexp -matchvar parts -- $identifier {
        {^(linux-glibc\d+)\.(\d+)(-.+)$} {
            lassign $parts -> stem minor processor
            set all [lmap earlier [lseq $minor 0] {string cat $stem . $earlier $processor}]
        }
        {^(solaris2)\.(\d+)(-.+)$} {
            lassign $parts -> stem minor processor
            set all [lmap earlier [lseq $minor 6] {string cat $stem . $earlier $processor}]
        }
        {^macosx?(1[1-9]|[2-9]\d)(?:\.\d+)*-(.+)$} {
            lassign $parts -> release processor
            set all {}
            foreach earlier [lseq $release 11] {
                if {$earlier > 15 && $earlier < 26} continue
                lappend all macos$earlier-$processor
                if {$processor eq "arm"} {
                    lappend all macos$earlier-x86_64
                }
            }
            foreach earlier [lseq 15 9] {
                lappend all macosx10.$earlier-x86_64
            }
        }
        default {set all [list $identifier]}
    }
    lappend all tcl
}
