# The package opt: its helpers for lists and numbers, which are older than lset and lassign.

namespace eval ::tcl {
    namespace export Lempty Lget Lassign Lvarpop Lvarpop1 Lvarset Lvarincr SetMax SetMin
}

proc ::tcl::Lempty {list} {
    expr {[llength $list] == 0}
}

proc ::tcl::Lget {list indexLst} {
    lindex $list $indexLst
}

# A variable that gets no element is left alone.
proc ::tcl::Lassign {list args} {
    foreach element [lrange $list 0 [llength $args]-1] name [lrange $args 0 [llength $list]-1] {
        uplevel 1 [list ::set $name $element]
    }
    llength $list
}

proc ::tcl::Lvarpop {listName} {
    upvar 1 $listName list
    set list [lassign $list first]
    return $first
}

proc ::tcl::Lvarpop1 {listName} {
    upvar 1 $listName list
    set list [lrange $list 1 end]
}

proc ::tcl::Lvarset {listName indexLst newValue} {
    upvar 1 $listName list
    lset list $indexLst $newValue
}

# The list grows by empty elements to reach the index.
proc ::tcl::Lvarset1 {listName index newValue} {
    upvar 1 $listName list
    lappend list {*}[lrepeat [expr {max(0, $index - [llength $list])}] {}]
    lset list $index $newValue
}

proc ::tcl::Lvarincr {listName indexLst {howMuch 1}} {
    upvar 1 $listName list
    set sum [expr {[lindex $list $indexLst] + $howMuch}]
    lset list $indexLst $sum
    return $sum
}

proc ::tcl::SetMax {varname value} {
    upvar 1 $varname most
    if {![info exists most] || $value > $most} {
        set most $value
    }
}

proc ::tcl::SetMin {varname value} {
    upvar 1 $varname least
    if {![info exists least] || $value < $least} {
        set least $value
    }
}
