# tcltest: counting tests, and telling how they went.
#
# The variables here keep the names that the drivers of older suites know them by.

namespace eval ::tcltest {
    namespace export cleanupTests

    variable numTests
    array set numTests {Total 0 Passed 0 Skipped 0 Failed 0}
    variable skippedBecause
    array set skippedBecause {}
    variable createdNewFiles
    array set createdNewFiles {}
    variable numTestFiles 0
    variable failFiles {}
    variable currentFailure false
    variable testSingleFile true

    variable OriginalEnvironment [array get ::env]
}

proc ::tcltest::Say {text} {
    set channel [outputChannel]
    if {[catch {puts $channel $text}]} {
        # The channel's encoding lacks some character.
        puts $channel \n[Asciify $text]
    }
    flush $channel
}

proc ::tcltest::Asciify {text} {
    regsub -all -command {[^\t\n -~]} $text {apply {char {format {\U%08X} [scan $char %c]}}}
}

proc ::tcltest::Count {kind} {
    if {$::tcltest::Depth == 0} {
        incr ::tcltest::numTests($kind)
        if {$kind eq "Failed"} {
            set ::tcltest::currentFailure true
        }
    }
}

proc ::tcltest::CountSkip {reason} {
    if {$::tcltest::Depth == 0} {
        incr ::tcltest::skippedBecause($reason)
    }
}

proc ::tcltest::ReportTime {name microseconds} {
    if {[IsVerbose usec]} {
        Say "++++ $name took $microseconds μs"
    }
    if {[IsVerbose msec]} {
        Say "++++ $name took [expr {round($microseconds / 1000.0)}] ms"
    }
}

proc ::tcltest::ReportFailure {name description body faults frame} {
    set title "$name [string trim $description]"
    set lines [list \n]
    if {[IsVerbose line]} {
        set place [dict getdef $frame file [info script]]:[dict getdef $frame line 0]
        lappend lines "$place: error: test failed: $title"
    }
    lappend lines "==== $title FAILED"
    if {[IsVerbose body] && $body ne ""} {
        lappend lines "==== Contents of test case:" $body
    }
    Say [join [list {*}$lines {*}$faults "==== $name FAILED\n"] \n]
}

proc ::tcltest::cleanupTests {{runningMultipleTests 0}} {
    variable failFiles
    variable currentFailure
    variable testSingleFile
    cleanupTestsHook
    set file [file tail [info script]]
    if {!$runningMultipleTests} {
        set strays [SweepFiles]
        if {[llength $strays]} {
            set ::tcltest::createdNewFiles($file) $strays
        }
    }
    if {$runningMultipleTests || $testSingleFile} {
        Summarize $file $runningMultipleTests
    } elseif {$currentFailure && $file ni $failFiles} {
        lappend failFiles $file
    }
    set currentFailure false
    RestoreEnvironment
    if {[FoundCore $file]} {
        Say "produced core file!"
    }
    return
}

# Prints the totals, and starts them again from nothing.
proc ::tcltest::Summarize {file manyFiles} {
    variable numTests
    variable numTestFiles
    variable failFiles
    set line $file:
    foreach kind {Total Passed Skipped Failed} {
        append line \t$kind\t$numTests($kind)
        set numTests($kind) 0
    }
    Say $line
    if {$manyFiles} {
        Say "Sourced $numTestFiles Test Files."
        if {[llength $failFiles]} {
            Say "Files with failing tests: $failFiles"
        }
        set numTestFiles 0
        set failFiles {}
    }
    DrainTable skippedBecause "Number of tests skipped for each constraint:" {\t$value\t$key}
    DrainTable createdNewFiles "Warning: files left behind:" {\t$key:\t$value}
}

proc ::tcltest::DrainTable {array heading template} {
    upvar #0 ::tcltest::$array table
    if {[array size table]} {
        Say $heading
    }
    foreach {key value} [lsort -stride 2 [array get table]] {
        Say [subst $template]
    }
    array unset table *
}

proc ::tcltest::RestoreEnvironment {} {
    variable OriginalEnvironment
    foreach name [array names ::env] {
        if {![dict exists $OriginalEnvironment $name]} {
            Debug 1 "env($name) was created"
            unset ::env($name)
        }
    }
    dict for {name value} $OriginalEnvironment {
        if {![info exists ::env($name)] || $::env($name) ne $value} {
            Debug 1 "env($name) was changed"
            set ::env($name) $value
        }
    }
}
