# tcltest: the constraints that decide whether a test runs.

namespace eval ::tcltest {
    namespace export testConstraint

    variable testConstraints
    array set testConstraints {}
    trace add variable testConstraints read ::tcltest::SettleConstraint

    # Each is worked out when it is first read, as some start processes.
    variable Predefined {
        asyncPipeClose {[testConstraint unix]}
        eformat {[format %g 5e-5] eq "5e-05"}
        emptyTest false
        hasIsoLocale false
        interactive {[info exists ::tcl_interactive] && $::tcl_interactive}
        knownBug false
        mac false
        macCrash true
        macOnly false
        macOrPc {[testConstraint win]}
        macOrUnix {[testConstraint unix]}
        macOrWin {[testConstraint win]}
        nonBlockFiles {[testConstraint unix]}
        nonPortable false
        notRoot {![testConstraint root]}
        nt {$::tcl_platform(os) eq "Windows NT"}
        pc {[testConstraint win]}
        pcCrash {![testConstraint win]}
        pcOnly {[testConstraint win]}
        root {[testConstraint unix] && $::tcl_platform(user) in {root {}}}
        singleTestInterp {[singleProcess]}
        socket {[namespace which ::socket] ne ""}
        stdio {[interpreter] ne "" && [file executable [interpreter]]}
        tempNotMac true
        tempNotPc {![testConstraint win]}
        tempNotUnix {![testConstraint unix]}
        tempNotWin {![testConstraint win]}
        unix {$::tcl_platform(platform) eq "unix"}
        unixCrash {![testConstraint unix]}
        unixExecs {[HasPrograms cat chmod echo fgrep mkdir ps rm sh sleep wc]}
        unixOnly {[testConstraint unix]}
        unixOrPc true
        unixOrWin true
        userInteraction false
        win {$::tcl_platform(platform) eq "windows"}
        winCrash {![testConstraint win]}
        winOnly {[testConstraint win]}
    }
}

proc ::tcltest::testConstraint {constraint {value ""}} {
    variable testConstraints
    if {[llength [info level 0]] == 2} {
        return $testConstraints($constraint)
    }
    if {[catch {AcceptBoolean $value} problem]} {
        return -code error $problem
    }
    set testConstraints($constraint) [expr {[IsRuledOut $constraint] ? 0 : $value}]
}

proc ::tcltest::SettleConstraint {array constraint operation} {
    variable testConstraints
    variable Predefined
    if {![info exists testConstraints($constraint)]} {
        set condition [dict getdef $Predefined $constraint false]
        set testConstraints($constraint) [expr {![IsRuledOut $constraint] && [expr $condition]}]
    }
}

proc ::tcltest::IsRuledOut {constraint} {
    expr {$::tcltest::limitConstraints && $constraint ni $::tcltest::constraintsSpecified}
}

proc ::tcltest::ApplyConstraintOptions {} {
    variable testConstraints
    foreach constraint [array names testConstraints] {
        if {[IsRuledOut $constraint]} {
            set testConstraints($constraint) 0
        }
    }
    foreach constraint $::tcltest::constraintsSpecified {
        set testConstraints($constraint) 1
    }
}

proc ::tcltest::HasPrograms {args} {
    foreach program $args {
        if {[auto_execok $program] eq ""} {
            return false
        }
    }
    return true
}

# What keeps a test with these constraints from running, or the empty string.
proc ::tcltest::UnmetConstraint {constraints} {
    if {[string is space $constraints]} {
        return [expr {$::tcltest::limitConstraints ? "userSpecifiedLimitConstraint" : ""}]
    }
    if {[regexp {^[\w.:\s]*$} $constraints]} {
        foreach constraint $constraints {
            if {![testConstraint $constraint]} {
                return $constraint
            }
        }
        return ""
    }
    set condition $constraints
    if {![regexp {[$\[]} $condition]} {
        regsub -all {[\w.]+} $condition {[::tcltest::testConstraint &]} condition
    }
    if {[catch {uplevel #0 [list ::expr "bool($condition)"]} met] || !$met} {
        return $constraints
    }
    return ""
}
