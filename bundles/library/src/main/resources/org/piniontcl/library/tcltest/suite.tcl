# tcltest: running every test file of a directory tree.

namespace eval ::tcltest {
    namespace export getMatchingFiles runAllTests
}

# Gives 1 if a test failed or a file ended in an error, else 0.
proc ::tcltest::runAllTests {{shell ""}} {
    variable testSingleFile false
    variable numTestFiles 0
    if {$shell eq ""} {
        set shell [interpreter]
    }
    set directories [RelatedDirectories [testsDirectory]]
    NoteExistingFiles [temporaryDirectory]
    DescribeSuite $shell
    set broken {}
    foreach file [getMatchingFiles] {
        Say [file tail $file]
        incr numTestFiles
        if {[singleProcess]} {
            set code [catch {uplevel 1 [list ::source -encoding utf-8 $file]} problem]
        } else {
            set code [catch {RunInProcess $shell $file} problem]
        }
        if {$code == 1} {
            Say "Test file error: $problem"
            lappend broken [file tail $file]
        }
    }
    Say "\nTests ended at [Now]"
    set failed [expr {$::tcltest::numTests(Failed) > 0 || [llength $broken] > 0}]
    cleanupTests 1
    if {[llength $broken]} {
        Say "\nTest files exiting with errors:  \n\n  [join $broken "\n\n  "]\n"
    }
    foreach directory $directories {
        Say "[string repeat ~ 44]\n[file tail $directory] test began at [Now]\n"
        uplevel 1 [list ::source -encoding utf-8 [file join $directory all.tcl]]
        Say "\n[file tail $directory] test ended at [Now]\n[string repeat ~ 44]"
    }
    return $failed
}

proc ::tcltest::getMatchingFiles {args} {
    if {[llength $args] == 0} {
        lappend args [testsDirectory]
    }
    set files {}
    foreach directory $args {
        lappend files {*}[Select $directory f [matchFiles] [skipFiles]]
    }
    if {[llength $files] == 0} {
        puts [errorChannel] \
            "Error:  No test files remain after applying your match and skip patterns!"
    }
    return $files
}

# The directories below this one that have an all.tcl and that the options do not set aside.
proc ::tcltest::RelatedDirectories {top} {
    set found {}
    foreach directory [Select $top d [matchDirectories] [skipDirectories]] {
        if {[file exists [file join $directory all.tcl]]} {
            lappend found $directory
        }
        if {[file type $directory] ne "link"} {
            lappend found {*}[RelatedDirectories $directory]
        }
    }
    return $found
}

proc ::tcltest::Select {directory type wanted unwanted} {
    set matching [list glob -nocomplain -directory $directory -types $type --]
    set skipped [{*}$matching {*}$unwanted]
    lmap path [lsort -unique [{*}$matching {*}$wanted]] {
        if {$path in $skipped} continue
        set path
    }
}

proc ::tcltest::DescribeSuite {shell} {
    Say "Tests running in interp:  $shell"
    Say "Tests located in:  [testsDirectory]"
    Say "Tests running in:  [workingDirectory]"
    Say "Temporary files stored in [temporaryDirectory]"
    if {[singleProcess]} {
        Say "Test files sourced into current interpreter"
    } else {
        Say "Test files run in separate interpreters"
    }
    foreach {option label} {
        -skip "Skipping tests that match"
        -match "Running tests that match"
        -notfile "Skipping test files that match"
        -file "Only running test files that match"
    } {
        if {[llength [configure $option]]} {
            Say "$label:  [configure $option]"
        }
    }
    Say "Tests began at [Now]"
}

proc ::tcltest::Now {} {
    clock format [clock seconds] -format {%Y-%m-%d %H:%M:%S %Z}
}

proc ::tcltest::RunInProcess {shell file} {
    set command [list $shell $file]
    foreach option [configure] {
        # What -loadfile held is in -load already.
        if {$option ni {-outfile -loadfile} && [configure $option] ne ""} {
            lappend command $option [configure $option]
        }
    }
    set pipe [open |$command]
    try {
        fconfigure $pipe -profile replace
        Collate $pipe [file tail $file]
    } finally {
        close $pipe
    }
}

# Adds the summary that a child process prints to the totals, and passes on all else.
proc ::tcltest::Collate {pipe file} {
    set totals {^[^\t]*:\tTotal\t(\d+)\tPassed\t(\d+)\tSkipped\t(\d+)\tFailed\t(\d+)$}
    set inSkips false
    while {[gets $pipe line] >= 0} {
        if {$inSkips && [regexp {^\t(\d+)\t(.+)$} $line -> count reason]} {
            incr ::tcltest::skippedBecause($reason) $count
            continue
        }
        set inSkips [string equal $line "Number of tests skipped for each constraint:"]
        set counts [lrange [regexp -inline $totals $line] 1 end]
        if {[llength $counts]} {
            foreach kind {Total Passed Skipped Failed} count $counts {
                incr ::tcltest::numTests($kind) $count
            }
            if {[lindex $counts end] > 0} {
                lappend ::tcltest::failFiles $file
            }
        } elseif {!$inSkips} {
            Say $line
        }
    }
}

# Loads this package into a child interpreter, whose totals then add to this one's.
proc ::tcltest::loadIntoChildInterpreter {child args} {
    interp eval $child [list package require tcltest]
    interp eval $child [list ::tcltest::configure {*}$args]
    interp eval $child {set ::tcltest::testSingleFile false}
    interp alias $child ::tcltest::cleanupTestsHook {} ::tcltest::AdoptTotals $child
}

proc ::tcltest::AdoptTotals {child} {
    foreach array {::tcltest::numTests ::tcltest::skippedBecause} {
        foreach {key count} [interp eval $child [list array get $array]] {
            incr ${array}($key) $count
            interp eval $child [list set ${array}($key) 0]
        }
    }
}

# Last, as it may call on any of the package.
namespace eval ::tcltest {
    variable Version 2.5.11
    variable version 2.5
    variable patchLevel $Version
    initConstraintsHook
    if {[info exists ::env(TCLTEST_OPTIONS)] && [llength $::env(TCLTEST_OPTIONS)] > 1} {
        configure {*}$::env(TCLTEST_OPTIONS)
        HeedArgv
    }
}
