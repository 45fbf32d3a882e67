# tcltest: defining, running and judging one test.

namespace eval ::tcltest {
    namespace export customMatch loadTestedCommands normalizeMsg test

    variable Matchers {
        exact {::string equal}
        glob {::string match}
        regexp {::regexp --}
    }
    variable Defaults {
        -body {} -cleanup {} -constraints {} -errorCode * -match exact -result {}
        -returnCodes {ok return} -setup {}
    }

    # How many tests are running, one within another. Only the outermost is counted.
    variable Depth 0
}

proc ::tcltest::customMatch {mode script} {
    variable Matchers
    if {![info complete $script]} {
        return -code error "invalid customMatch script; can't evaluate after completion"
    }
    dict set Matchers $mode $script
    return $script
}

proc ::tcltest::loadTestedCommands {} {
    uplevel 1 [loadScript]
}

proc ::tcltest::normalizeMsg {msg} {
    regsub -all {\n(\n|$)} $msg {\1} msg
    string map [list "\n\}" "\}"] [string tolower $msg]
}

proc ::tcltest::test {name description args} {
    variable Depth
    set level #[expr {[info level] - 1}]
    if {[catch {ParseTest $level $args} test]} {
        return -code error $test
    }
    Debug 3 "Running $name $args"
    NoteTestName $name
    Count Total
    if {[IsSkipped $name [dict get $test -constraints]]} {
        Count Skipped
        return
    }
    NoteExistingFiles [temporaryDirectory]
    if {[IsVerbose start]} {
        Say "---- $name start"
    }
    incr Depth
    try {
        set faults [Perform $level $name $test]
    } finally {
        incr Depth -1
    }
    if {[llength $faults]} {
        Count Failed
        ReportFailure $name $description [dict get $test -body] $faults [info frame -1]
    } else {
        Count Passed
        if {[IsVerbose pass]} {
            Say "++++ $name PASSED"
        }
    }
    return
}

# The attributes of a test, from any of the three forms of its arguments.
proc ::tcltest::ParseTest {level words} {
    variable Defaults
    variable Matchers
    if {[llength $words] == 1} {
        set words [SubstituteBlock $level [lindex $words 0]]
    } elseif {[llength $words] && ![string match -* [lindex $words 0]]} {
        if {[llength $words] > 3} {
            error {wrong # args: should be "test name desc ?options?"}
        }
        lassign [lreverse $words] result body constraints
        set words [list -constraints $constraints -body $body -result $result]
    }
    set known [lsort [list {*}[dict keys $Defaults] -output -errorOutput]]
    set test $Defaults
    foreach {option value} $words {
        if {$option ni $known} {
            error "bad option \"$option\": must be [Alternatives $known]"
        }
        dict set test $option $value
    }
    set mode [dict get $test -match]
    if {![dict exists $Matchers $mode]} {
        error "bad -match value \"$mode\": must be [Alternatives [lsort [dict keys $Matchers]]]"
    }
    set codes [lmap code [dict get $test -returnCodes] {
        dict getdef {ok 0 normal 0 error 1 return 2 break 3 continue 4} [string tolower $code] $code
    }]
    if {[dict get $test -errorCode] ne "*" && 1 ni $codes} {
        set codes 1
    }
    dict set test -returnCodes $codes
}

# The words of a braced block of options, substituted as if they had been a command's.
proc ::tcltest::SubstituteBlock {level block} {
    set words {}
    set pending ""
    foreach line [split $block \n] {
        append pending $line \n
        if {[info complete $pending]} {
            lappend words {*}[uplevel $level "::list $pending"]
            set pending ""
        }
    }
    lappend words {*}[uplevel $level "::list $pending"]
}

proc ::tcltest::NoteTestName {name} {
    variable NamesSeen
    if {[debug] > 0 && [incr NamesSeen($name)] > 1} {
        Debug 1 "test name '$name' re-used"
    }
}

proc ::tcltest::IsSkipped {name constraints} {
    if {[MatchesAny [skip] $name]} {
        set reason userSpecifiedSkip
    } elseif {[llength [match]] && ![MatchesAny [match] $name]} {
        set reason userSpecifiedNonMatch
    } else {
        set reason [UnmetConstraint $constraints]
        if {$reason eq ""} {
            return false
        }
        if {[IsVerbose skip]} {
            Say "++++ $name SKIPPED: $reason"
        }
        CountSkip $reason
        return true
    }
    if {[debug] > 0} {
        CountSkip $reason
    }
    return true
}

# Runs a test's scripts, and gives a paragraph for each thing that went wrong.
proc ::tcltest::Perform {level name test} {
    set faults [Prepare $level setup [dict get $test -setup]]
    if {[llength $faults] == 0} {
        set started [clock microseconds]
        set outcome [RunBody $level $test]
        ReportTime $name [expr {[clock microseconds] - $started}]
        # Judged before the cleanup, which may take away what a custom match needs.
        set faults [Judge $test $outcome]
    }
    lappend faults {*}[Prepare $level cleanup [dict get $test -cleanup]]
    if {[preserveCore] > 0 && [FoundCore $name]} {
        lappend faults "---- Core file produced while running test!"
    }
    return $faults
}

proc ::tcltest::Prepare {level stage script} {
    if {[catch {uplevel $level $script} message options] == 0} {
        return {}
    }
    list "---- Test $stage failed:\n$message" {*}[ErrorDetails $options ($stage)]
}

proc ::tcltest::ErrorDetails {options {suffix ""}} {
    if {![dict exists $options -errorinfo]} {
        return {}
    }
    list "---- errorInfo$suffix: [dict get $options -errorinfo]" \
        "---- errorCode$suffix: [dict getdef $options -errorcode NONE]"
}

proc ::tcltest::RunBody {level test} {
    set capturing [expr {[dict exists $test -output] || [dict exists $test -errorOutput]}]
    if {$capturing} {
        StartCapture
    }
    set code [catch {uplevel $level [dict get $test -body]} result options]
    set outcome [dict create code $code -result $result options $options]
    expr {$capturing ? [dict merge $outcome [StopCapture]] : $outcome}
}

proc ::tcltest::Judge {test outcome} {
    set code [dict get $outcome code]
    set options [dict get $outcome options]
    set faults {}
    if {$code ni [dict get $test -returnCodes]} {
        set how [dict getdef {
            0 "completed normally" 1 "generated error" 2 "generated return exception"
            3 "generated break exception" 4 "generated continue exception"
        } $code "generated exception"]
        lappend faults "---- Test $how; Return code was: $code" \
            "---- Return code should have been one of: [dict get $test -returnCodes]"
        if {[IsVerbose error]} {
            lappend faults {*}[ErrorDetails $options]
        }
        return $faults
    }
    foreach {option label} {-result Result -output Output -errorOutput "Error output"} {
        if {[dict exists $test $option]} {
            lappend faults {*}[Compare $label [dict get $test -match] \
                [dict get $test $option] [dict get $outcome $option]]
        }
    }
    if {$code == 1 && ![string match [dict get $test -errorCode] [dict get $options -errorcode]]} {
        lappend faults "---- Error code was: '[dict get $options -errorcode]'" \
            "---- Error code should have been: '[dict get $test -errorCode]'"
    }
    return $faults
}

proc ::tcltest::Compare {label mode expected actual} {
    variable Matchers
    set script "[dict get $Matchers $mode] [list $expected $actual]"
    if {[catch {AcceptBoolean [uplevel #0 $script]} matched]} {
        return [list "---- Error testing [string tolower $label]: $matched"]
    }
    if {$matched} {
        return {}
    }
    list "---- $label was:\n$actual" "---- $label should have been ($mode matching):\n$expected"
}

# Output is captured by standing in for puts. The innermost test that asks for it gets it.
proc ::tcltest::StartCapture {} {
    variable Captures
    if {[llength [lappend Captures {-output {} -errorOutput {}}]] == 1} {
        rename ::puts ::tcltest::RealPuts
        interp alias {} ::puts {} ::tcltest::CapturingPuts
    }
}

proc ::tcltest::StopCapture {} {
    variable Captures
    if {[llength $Captures] == 1} {
        catch {rename ::puts {}}
        rename ::tcltest::RealPuts ::puts
    }
    lpop Captures
}

proc ::tcltest::CapturingPuts {args} {
    variable Captures
    set bare [expr {[llength $args] > 1 && [lindex $args 0] eq "-nonewline"}]
    set operands [lrange $args $bare end]
    set channel [expr {[llength $operands] == 1 ? "stdout" : [lindex $operands 0]}]
    if {[llength $operands] ni {1 2}} {
        tailcall RealPuts {*}$args
    } elseif {$channel in [list stdout [outputChannel]]} {
        set stream -output
    } elseif {$channel in [list stderr [errorChannel]]} {
        set stream -errorOutput
    } else {
        tailcall RealPuts {*}$args
    }
    set capture [lpop Captures]
    dict append capture $stream [lindex $operands end] [expr {$bare ? "" : "\n"}]
    lappend Captures $capture
    return
}
