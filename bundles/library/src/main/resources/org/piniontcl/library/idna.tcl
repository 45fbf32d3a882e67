# tcl::idna: host names beyond ASCII, in the Punycode of RFC 3492.
# The JDK's java.net.IDN will not do: it changes case, and hides the bare Punycode.

namespace eval ::tcl::idna {
    namespace ensemble create -map {
        decode DecodeHost encode EncodeHost puny puny version Version
    }
    namespace eval puny {
        namespace ensemble create -map {decode Decode encode Encode}
        variable digits abcdefghijklmnopqrstuvwxyz0123456789
    }
}

proc ::tcl::idna::Version {} {
    package provide tcl::idna
}

proc ::tcl::idna::EncodeHost {hostname} {
    join [lmap label [Labels $hostname] {EncodeLabel $label}] .
}

proc ::tcl::idna::DecodeHost {hostname} {
    join [lmap label [Labels $hostname] {
        if {[string match -nocase xn--* $label]} {
            set label [puny decode [string range $label 4 end]]
        }
        set label
    }] .
}

# The ideographic, full-width and half-width stops separate labels too.
proc ::tcl::idna::Labels {hostname} {
    split $hostname .\u3002\uFF0E\uFF61
}

proc ::tcl::idna::EncodeLabel {label} {
    if {[regexp {[^-A-Za-z0-9\u0080-\U10FFFF]} $label bad]} {
        if {![string is graph $bad]} {
            set bad [format {\u%04x} [scan $bad %c]]
        }
        throw [list IDNA INVALID_NAME_CHARACTER $bad] "bad character \"$bad\" in DNS name"
    }
    if {[string is ascii $label]} {
        return $label
    }
    set encoded xn--[puny encode $label]
    if {[string length $encoded] > 63} {
        throw [list IDNA OVERLONG_PART $encoded] "hostname part too long"
    }
    return $encoded
}

# The ASCII characters come first. Each other one, from the lowest up, is then a count of the
# (character, place) pairs that were passed over since the one before.
proc ::tcl::idna::puny::Encode {string {case ""}} {
    set encoded [Fold [regsub -all {[^\x00-\x7f]} $string ""] $case]
    set placed [set plain [string length $encoded]]
    if {$plain > 0} {
        append encoded -
    }
    set points [lmap character [split $string ""] {scan $character %c}]
    lassign {128 0 72} reached passed bias
    foreach wanted [lsort -integer -unique $points] {
        if {$wanted < 128} continue
        incr passed [expr {($wanted - $reached) * ($placed + 1)}]
        foreach point $points {
            if {$point < $wanted} {
                incr passed
            } elseif {$point == $wanted} {
                append encoded [WriteCount $passed $bias]
                incr placed
                set bias [Bias $passed $placed [expr {$placed == $plain + 1}]]
                set passed 0
            }
        }
        incr passed
        set reached [expr {$wanted + 1}]
    }
    return $encoded
}

proc ::tcl::idna::puny::Decode {string {case ""}} {
    set hyphen [string last - $string]
    set characters [split [Fold [string range $string 0 $hyphen-1] $case] ""]
    set counts [split [string range $string $hyphen+1 end] ""]
    lassign {128 0 72 1} point place bias first
    while {[llength $counts] > 0} {
        set passed [ReadCount counts $bias]
        set places [expr {[llength $characters] + 1}]
        incr place $passed
        incr point [expr {$place / $places}]
        if {$point > 0x10FFFF} {
            throw {PUNYCODE OVERFLOW} "excessively large integer computed in character choice"
        }
        set place [expr {$place % $places}]
        set characters [linsert $characters $place [format %c $point]]
        incr place
        set bias [Bias $passed $places $first]
        set first 0
    }
    join $characters ""
}

proc ::tcl::idna::puny::Fold {text case} {
    if {$case eq ""} {
        return $text
    }
    if {![string is boolean $case]} {
        return -level 2 -code error "\"$case\" must be boolean"
    }
    string [expr {$case ? "toupper" : "tolower"}] $text
}

# A digit below its threshold is the last of a count.
proc ::tcl::idna::puny::Threshold {position bias} {
    expr {max(1, min(26, 36 * $position - $bias))}
}

proc ::tcl::idna::puny::WriteCount {count bias} {
    variable digits
    while {$count >= [set least [Threshold [incr position] $bias]]} {
        incr count -$least
        append written [string index $digits [expr {$least + $count % (36 - $least)}]]
        set count [expr {$count / (36 - $least)}]
    }
    append written [string index $digits $count]
}

# Takes one count from the front of a list of characters.
proc ::tcl::idna::puny::ReadCount {listName bias} {
    variable digits
    upvar 1 $listName rest
    lassign {0 1} count weight
    while {[llength $rest] > 0} {
        set character [lpop rest 0]
        set digit [string first [string tolower $character] $digits]
        if {$digit < 0 || ![string is ascii $character]} {
            throw {PUNYCODE BAD_INPUT CHAR} "bad decode character \"$character\""
        }
        if {[incr count [expr {$digit * $weight}]] > 0xFFFFFFFF} {
            throw {PUNYCODE OVERFLOW} "excessively large integer computed in digit decode"
        }
        set least [Threshold [incr position] $bias]
        if {$digit < $least} {
            return $count
        }
        set weight [expr {$weight * (36 - $least)}]
    }
    throw {PUNYCODE BAD_INPUT LENGTH} "exceeded input data"
}

# Guesses the size of the next count from the last one. The constants are the standard's.
proc ::tcl::idna::puny::Bias {count places first} {
    set count [expr {$count / ($first ? 700 : 2)}]
    incr count [expr {$count / $places}]
    for {set bias 0} {$count > 455} {incr bias 36} {
        set count [expr {$count / 35}]
    }
    expr {$bias + 36 * $count / ($count + 38)}
}
