# A tour of what Tcl programs commonly do, with every kind of value. A framework runs it in the
# background so that HotSpot has compiled the engine, and the launcher runs it to learn which
# classes to archive. In a framework it only reads the working folder's listing.
#
# HotSpot leaves out each branch that has never been taken, and discards the method when one is. So
# the tour takes the engine's less usual paths too, once in each run.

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

# Libraries make objects, records and scripts far more often than the tour above does.
proc churn {n} {
    for {set i 0} {$i < $n} {incr i} {
        set shelf [shelf create -default $i]
        $shelf put k$i $i
        $shelf get k$i
        $shelf destroy
        [Leaf new $i] destroy
        array set record [list name $i size [concat $i { more}]]
        list [array get record] [array names record s*] [concat [list $i] [list a b]] [join [list $i x]]
        eval "set record(size) \[expr {\$record(name) < $i ? {$shelf} : \[llength {a $i}\]}\]"
        unset record(name) record
        package ifneeded offer$i 1.$i.2 [list source [file join /a b$i c.tcl]]
        package vsatisfies [package provide Tcl] 8.5 9
    }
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

# Just enough for the JIT to compile a loop, and a procedure with and without a frame.
proc half {n} {if {$n > 20000} {return [info level]}; expr {$n / 2}}
proc arithmetic {} {
    for {set i 0; set x 0.5} {$i < 12000} {incr i} {
        set x [expr {$x * 0.5 + sqrt($i % 7)}]
        if {$i & 1} {lappend odd [expr {($i * $i) >> 2}]}
    }
    for {set i 0} {$i < 20020} {incr i} {half $i}
}

# Each form is tried on pairs of values, in a procedure that has these variables.
namespace eval forms {
    variable scalar 1
    variable table
    array set table {k 1}
    proc same {value {more {}} args} {return $value}
    proc linked {name} {upvar 1 $name it; info exists it}
    namespace unknown ::list
    namespace export same
    namespace ensemble create -command ::forms::exported
    namespace eval inner {namespace import ::forms::same}

    variable prologue {
        variable scalar; variable table; global turns
        set ns ::forms; set l [lrange $b 0 end]; set d [dict create k 1 $a $b]; set own(k) $a
    }
    variable all {
        {expr {$a ** 2 + ($a <= $b) + ($a > $b) + !$a + -$b + int($a) + round($b) + double($a)}}
        {expr {($a * 0x7fffffffffffffff) + ($a | 1 << 70) - ($b ^ 5) + .5e1 + wide($a)}}
        {expr {$a ne "" && $b ni {1 2} || $a lt $b ? "x$a" : [llength $b]}}
        {if {!$a} {incr a $b} elseif {$a >= $b || $a <= 0 || $a != $b} {incr own(n) $a}}
        {list $a$b $a$b$a <$a:$b> "$a $b $a $b $l" $l$d \t$a\n {} "" #$a \{$a $a\\ \"$b \]}
        {string length [list #$a "$a \{" a\\ \"$b x\] \{$a\} $b\n]; llength " {$a} \"$b\" c\\ d "}
        {list [string first o $a 2] [string trim $a " w"] [string trimright $b] [string trimleft $a]}
        {list [string map -nocase [list $a $b] $b$a] [string map {} $a] [string map {t {long text}} $a]}
        {list [string totitle $a] [string toupper $a 0 0] [string reverse $a] [string cat $a $b]}
        {list [string equal -nocase $a $b] [string compare -length 2 $a $b] [string match -nocase $a* $b]}
        {lmap class {alpha alnum digit upper lower wordchar boolean list xdigit int} {string is $class $a}}
        {list [string match {\\*[a-]?*x} $a] [string match *$a*$b $b] [format "%c %x %5.1e %*s" 65 9 2 4 $a]}
        {append scalar $a $b; append own(k) $a; append ${ns}::table($a) $b; set scalar 1}
        {regexp -all -indices -line -- {^(a|\w)+?(x)?\M|$} $a all first second}
        {regexp {(?:\s*)([^ ]*) *(t.*)*\Z} $a -> first rest; regexp -inline -expanded {text \  (l)} $a}
        {regsub -all -nocase -- {x*|O} $a {\\&\&&} out; regsub text $a $b out; regsub -start 2 {^.} $a {}}
        {list [linsert $l 0 $a] [linsert $l 1 $a $b] [lreplace $l 0 0 $a] [lreplace $l end end] [lrange $l 1 0]}
        {list [lreplace $l 0 1] [lreplace $l end-2 end-1] [concat $l {} $d $a] [lrepeat 9 $a] [lassign $l x]}
        {foreach x $l {lappend n $a; lappend m 1.5 2.5}; lset n 0 $b; lset m end $a; lset n 0 0 1; expr {$a in $m}}
        {set long [lseq 300]; lappend long $a; ledit long end-2 end-2; ledit long 1 1 $a $b; ledit long 99 100}
        {append a [string repeat . 300] $b; list [regexp {^\w} $a] [string match w* $a] [expr {$a == $b}]}
        {variable items; set items(k) $a; lappend ${ns}::items(k) $b; lappend ${ns}::absent(k); info level 0}
        {list [string match *t?x* $a] [string match {[w]*\\d} $a] [lsort -integer -decreasing [lseq 20 1]]}
        {variable order; lappend order $a; variable new; set new($a) 1; unset order new; set new 1; unset new}
        {list [lsearch $l $a] [lsearch -all -inline -not $l l*] [lsort {}] [lsort -dictionary [lappend l A10 a09 $a]]}
        {list [lsort -real $l] [lsort -stride 2 -index 1 $d] [lsort -nocase -indices $l]}
        {foreach x [lseq 12] {dict set d $x $a}; dict set d 3 $b; dict incr d 3 2; dict unset d 4; llength $d}
        {dict for {k v} $d {dict exists $d $k $v}; dict map {k v} $d {set v}; dict get $d $a}
        {dict update d k v {incr v}; list [dict getdef $d x 1] [dict replace $d k 2] [dict remove $d k]}
        {array set own {}; array set new $d; list [array get own k*] [array names own k] [array names none]}
        {foreach x $l {set own($x) 1; array names own; unset -nocomplain -- own($x) none}; unset own l}
        {catch {unset own($a)}; catch {set ${ns}::none}; catch {set none}; set own($b)}
        {set name own; list [set ${name}(k)] [info exists $name] [set ${ns}::scalar 1] [info exists ${ns}::scalar]}
        {set ${ns}::table($a) $b; set name ${ns}::table(k); incr $name; unset ${ns}::table($a)}
        {set name made; set $name $a; set ${name}2(k) $b; upvar 0 $name alias own(k) element; set element $alias}
        {variable ::forms::made; variable other 1; namespace upvar $ns $a one table(k) two; unset other}
        {list [linked a] [linked none] [linked own(k)] [linked ::forms::scalar] $::forms::scalar]; set inner::x 1}
        {trace add variable own {read write} list; set own(k) $own(k); trace add variable scalar read list
            incr scalar 0; same $scalar; trace remove variable scalar read list}
        {list [exported same $a] [exported sa $b] [inner::same $a] [same {*}$l {*}$d] [same $a $b $a $b $a]}
        {uplevel [list ::forms::same $a]; uplevel #0 {set turns}; uplevel 0 set x 1; absent $a; eval [list absent]}
        {list [info commands same] [info commands ${ns}::s*] [info procs s*] [info complete $a] [info vars a]}
        {foreach x {1 2} {catch {return -level 0 -code continue}; eval continue}; foreach x 1 {eval break}}
        {catch {return -code error -errorcode {A B} -errorinfo $a $b} result options; return -level 0 -a b $a}
        {namespace eval gone {namespace import ::forms::same; namespace eval in {}; namespace delete ::forms::gone}}
        {binary scan [binary format I*a* {1 2} $b] I2H* x y; list $x [scan $a "%s %f" x y] [subst -nocommands $a\$b]}
    }

    proc tryAll {samples} {
        variable prologue
        variable all
        foreach form $all {
            proc form {a b} "$prologue\n# A comment.\n$form"
            foreach a $samples b [lreverse $samples] {catch {form $a $b}}
        }
    }
}

# A call that must wait, in each place among the operands of another.
proc interrupted {} {
    set all [list [yield] [yield] [yield] [yield]]
    lappend all [list [yield] [yield] [yield] [yield] [yield]] [expr {[yield] + [yield]}] [list]
    forms::same [forms::same [yield]] [yield]
    string cat [yield] [yield] [yield] [yield]
    set table([yield]) [lindex [list [yield] [yield]] [yield]]
    lappend all [yield] [if {[yield]} {yield}] [depth 40]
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
    churn 40
}
interp delete $sandbox
arithmetic
forms::tryAll $samples
for {coroutine waiting interrupted} {[namespace which waiting] ne ""} {waiting 1} {}
lsort -dictionary [split [string repeat "a1 B2 " 2100]]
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
