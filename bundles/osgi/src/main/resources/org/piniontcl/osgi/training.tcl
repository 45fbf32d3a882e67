# A tour of what Tcl programs commonly do, with every kind of value. A framework runs it in the
# background so that HotSpot has compiled the engine, and the launcher runs it to learn which
# classes to archive. In a framework it only reads the working folder's listing.

if {![info exists turns]} {set turns [lindex $argv 0]}
set samples [list 7 -3 2.5 "" word "two words" 0x1F 12345678901234567890 naïve→text \
    [list a [list b c]] [dict create k v n 1] [binary format a3 abc] [string repeat "long text " 40]]

namespace eval values {
    proc compare {a b} {
        set n [expr {($a eq $b) + ($a == $b) + ($a != $b) + ($a < $b) + ($a >= $b) + ($a in $b)}]
        if {$a eq $b || $a == $b || $a < $b || $a > $b || $a ni [list $b]} {incr n}
        if {[string is double -strict $a] && [string is double -strict $b] && $b != 0} {
            set n [expr {-$a + $a * $b - $a / $b + abs($a) + max($a, $b)}]
            if {[string is entier $a] && [string is entier $b]} {
                set n [expr {($a % $b) ^ ($a & $b) | ($a << 2) + ($b >> 1) + ~$a + !$b}]
            }
        }
        expr {[string compare $a $b] + [string equal $a $b] ? $n : $a}
    }
    proc text {a b} {
        set t "$a $b"
        append t $a ": " $b
        append u $b
        set t <$t>$u
        list [string length $a] [string index $a 1] [string index $t end] [string range $a 1 end-1] \
            [string range $t 0 2] [string first $b $t] [string last o $a] [string trim $a] \
            [string trimleft $t <] [string trimright $a ":s"] [string tolower $a] [string toupper $b] \
            [string match *o* $a] [string match {[a-z]?*} $b] [string is integer -strict $a] \
            [string is space $a] [string map [list o 0 $b -] $t] [string map {\n { }} $a] \
            [string replace $t 1 2 $b] [string repeat $b 2] [format "%s %-5s %03d %.2f" $a $b 4 1.5] \
            [split $a] [split $t o] [split [string range $b 0 5] ""] [scan $a %d] [subst {$a [llength $b]}]
    }
    proc lists {a b args} {
        set l [list $a $b {*}$args {*}[lrange $b 0 2]]
        lappend l $a
        lappend m $b 1 2
        lset l 0 $b
        lassign $l first second
        foreach {x y} $l z $m {lappend pairs $y $z}
        set l [linsert [lreplace $l 1 1] end $first]
        list [llength $a] [lindex $a 0] [lindex $l end] [lindex $l 1 0] [lrange $l 1 end] [join $l ,] \
            [concat $l $m] [concat $a $b] [lsearch -exact $l $a] [lsearch -glob $l w*] [lreverse $m] \
            [lmap x $m {list $x}] [lpop pairs] [string length $pairs] [lsort $m]
    }
    proc tables {a b} {
        dict set d $a $b
        dict set d nested key $a
        dict lappend d all $b
        dict incr d count
        dict append d text $a
        dict for {key value} $d {set table($key) $value}
        dict with d {incr count}
        array set copy [array get table]
        set copy($a,$b) 1
        incr copy(count)
        lappend copy(list) $a
        append copy(text) $b
        unset table($a)
        array unset copy n*
        dict unset d all
        list [dict get $d nested key] [dict exists $d $b] [dict size $d] [dict keys $d] [dict values $d] \
            [dict merge $d {x y}] [dict get {p 1 q 2} q] [array names copy] [array names copy t*] \
            [array size copy] [array exists table] [info exists copy($b)] [info exists b] [string length $d]
    }
    proc patterns {a} {
        regexp {^(\w+)\s*(.*)$} $a -> head rest
        regexp -indices -start 1 -- {[aeiou]+|\d} $a place
        switch -glob -- $a {w* {set kind word} *e* - ?.? {set kind other} default {set kind none}}
        switch -- $kind {word {incr n} other {incr n 2}}
        switch -regexp -- $a {{^-?\d+$} {incr n}}
        list [regexp -nocase {o.*D} $a] [regexp -all -inline {\S+} [string range $a 0 30]] \
            [regsub -all {\s+} $a _] [regsub {(o)(.)} $a {\2\1}]
    }
}

# Objects as libraries make them: a namespace each, behind an alias, an ensemble or a procedure.
namespace eval shelf {
    variable made 0
    namespace export create
    namespace ensemble create
    proc create {args} {
        variable made
        set self [namespace current]::shelf[incr made]
        namespace eval $self {variable items; variable order {}; variable size 0}
        array set ${self}::options $args
        namespace ensemble create -command $self -unknown [list ::shelf::learn] \
            -map [list put [list ::shelf::put $self]]
        interp alias {} $self.call {} ::shelf::dispatch $self
        trace add variable ${self}::size {write unset} [list ::shelf::watch $self]
        trace add command $self {rename delete} "::shelf::watch $self"
        return $self
    }
    proc learn {self name args} {
        set map [namespace ensemble configure $self -map]
        namespace ensemble configure $self -map [dict set map $name [list ::shelf::$name $self]]
        return
    }
    proc dispatch {self name args} {
        if {[llength [info commands ::shelf::$name]] == 0} {return -code error "no $name"}
        uplevel 1 [linsert $args 0 ::shelf::$name $self]
    }
    proc watch {args} {}
    proc put {self key value} {
        variable ${self}::items
        namespace upvar $self order order size size
        set items($key) $value
        lappend ${self}::order $key
        incr size
    }
    proc get {self key} {
        upvar #0 ${self}::options options
        if {![info exists ${self}::items($key)]} {return $options(-default)}
        set ${self}::items($key)
    }
    proc each {self name body} {
        upvar 1 $name item
        foreach item [set ${self}::order] {
            set code [catch {uplevel 1 $body} result options]
            if {$code == 3} break elseif {$code == 1} {return -options $options $result}
        }
    }
    proc destroy {self} {
        trace remove command $self {rename delete} "::shelf::watch $self"
        rename $self.call {}
        rename $self {}
        namespace delete $self
    }
}

oo::class create Node {
    variable label children
    constructor {text} {set label $text; set children {}}
    destructor {foreach child $children {$child destroy}}
    method add {child} {lappend children $child; return [self]}
    method weight {} {
        set total [my Own]
        foreach child $children {incr total [$child weight]}
        return $total
    }
    method Own {} {my variable label; string length $label}
    forward describe my weight
}
oo::class create Leaf {
    superclass Node
    method weight {} {expr {[next] * 2}}
}

proc objects {} {
    global samples
    set shelf [shelf create -default none]
    set root [Node new root]
    foreach sample $samples {
        $shelf put $sample [llength $sample]
        $shelf.call get $sample
        eval [list $shelf get absent]
        eval $shelf.call get {$sample}
        $root add [Leaf new $sample]
    }
    $shelf each key {if {$key eq ""} continue; lappend keys $key [info level] [namespace current]}
    $root describe
    $root destroy
    catch {$shelf.call absent}
    $shelf destroy
    list [namespace tail $shelf] [namespace qualifiers $shelf] [namespace exists $shelf] \
        [namespace which objects] [info level 0] [lsort -dictionary $keys] [lsort -unique -decreasing $keys]
}

proc countdown {n} {yield; while {$n > 0} {yield [incr n -1]}; tailcall list}
proc depth {n} {expr {$n == 0 ? 0 : [depth [expr {$n - 1}]] + 1}}
proc fail {how} {if {$how} {throw {TRAINING FAILED} "it failed"}; return -code break}
proc control {} {
    coroutine counter countdown 10
    while {[set n [counter]] ne ""} {lappend rows [list [expr {$n * 7 % 10}] n$n]}
    try {fail 1} trap TRAINING {message} {set rows [lsort -integer -index 0 $rows]} finally {unset n}
    while 1 {fail 0}
    catch {set absent($message)}
    catch {error "no [depth 40]"}
    apply {{a {b 1}} {expr "$a + $b"}} [llength [lsort -command {string compare} $rows]]
}

# Scripts that are made as the program runs, so that the parser and the compiler are used too.
proc generate {n} {
    foreach name {values::compare values::text values::lists values::tables shelf::each control} {
        proc copy [info args $name] "return $n\n[info body $name]"
        catch copy
    }
    package ifneeded made$n 1.$n [list package provide made$n 1.$n]
    package vsatisfies [package require made$n] 1-
    file exists [file join [file dirname [pwd]] absent$n pkgIndex.tcl]
}

proc arithmetic {turns} {
    for {set i 0; set x 0.5} {$i < $turns} {incr i} {
        set x [expr {$x * 0.5 + sqrt($i % 7)}]
        if {$i & 1} {lappend odd [expr {($i * $i) >> 2}]}
    }
    lindex $odd end
}

set sandbox [interp create -safe]
interp alias $sandbox ask {} values::compare 1
for {set turn 0} {$turn < $turns} {incr turn} {
    foreach a $samples {
        set b [lindex $samples [expr {[incr picked 5] / 3 % [llength $samples]}]]
        values::compare $a $b
        values::text $a $b
        values::lists $a $b $turn
        values::tables $a $b
        values::patterns $a
        $sandbox eval [list ask $a]
    }
    objects
    control
    generate $turn
}
interp delete $sandbox
arithmetic [expr {$turns * 20000}]
catch {package require no-such-package}
glob -nocomplain -directory [pwd] -types d no-such-*
clock milliseconds

# Only the launcher gives it as a file.
if {[info script] ne ""} {
    set channel [open [info script]]
    gets $channel
    read $channel
    close $channel
    catch {exec true}
    puts [format "%d turns" $turns]
}
