# http: reading a response from its connection, and finding where it ends.
#
# state(expecting) says what comes next: status, header, bytes (state(remaining) of them), rest (all
# until the server closes), chunkSize, chunk, chunkEnd, trailer, or nothing.

namespace eval ::http {
    # The most bytes in the head of a response, and in any other line.
    variable HeadLimit 1048576
}

# Takes what has come. Gives "done", "more" if the rest is yet to come, or "eof" if it never will.
proc ::http::Receive {token sock} {
    upvar #0 $token state
    set advanced 1
    # The bound gives timers their turn, however fast the server is.
    for {set turn 0} {$advanced && $turn < 64 && [IsRunning $token]} {incr turn} {
        if {$state(expecting) eq "nothing"} {
            break
        } elseif {$state(expecting) ni {bytes rest chunk}} {
            set advanced [ReceiveLine $token $sock]
        } elseif {[info exists state(-handler)]} {
            # It is called only when the event loop has found the socket readable.
            set advanced 0
            if {$turn == 0} {
                CallHandler $token $sock
            }
        } else {
            set advanced [ReceiveBlock $token $sock]
        }
    }
    if {![IsRunning $token] || $state(expecting) eq "nothing"} {
        return done
    } elseif {$advanced || ![chan eof $sock] || [chan pending input $sock] > 0} {
        return more
    }
    # Some servers close without the blank line that ends the last chunk.
    if {$state(expecting) ni {rest trailer}} {
        return eof
    }
    array set state {expecting nothing framing rest}
    return done
}

proc ::http::ReceiveLine {token sock} {
    variable HeadLimit
    upvar #0 $token state
    set length [chan gets $sock line]
    if {$state(expecting) in {status header trailer}} {
        incr state(headSize) [expr {$length + 1}]
    }
    if {($length < 0 ? [chan pending input $sock] : $state(headSize)) > $HeadLimit} {
        Malformed "its headers are longer than $HeadLimit bytes"
    }
    if {$length < 0} {
        return 0
    }
    set line [string trimright $line \r]
    switch -- $state(expecting) {
        status {TakeStatusLine $token [Text $line]}
        header {TakeHeaderLine $token [Text $line]}
        chunkSize {TakeChunkSize $token $line}
        chunkEnd {
            if {$line ne ""} {
                Malformed "a chunk is longer than its size"
            }
            set state(expecting) chunkSize
        }
        trailer {
            if {$line eq ""} {
                set state(expecting) nothing
            }
        }
    }
    return 1
}

proc ::http::Malformed {reason} {
    throw {HTTP RESPONSE} "error reading the response: $reason"
}

# Servers write headers in UTF-8 or in Latin-1, and do not say which.
proc ::http::Text {bytes} {
    set text [encoding convertfrom -failindex bad utf-8 $bytes]
    if {$bad < 0} {
        return $text
    }
    return $bytes
}

proc ::http::TakeStatusLine {token line} {
    upvar #0 $token state
    if {$line eq ""} {
        return
    }
    if {![regexp {^HTTP/(\S+)\s+([0-9]{3})(?:\s+(.*))?$} $line -> version code reason]} {
        lassign [lrepeat 3 $line] version code reason
    }
    array set state [list state header expecting header http $line meta {} \
        httpResponse $version responseCode $code reasonPhrase $reason]
}

proc ::http::TakeHeaderLine {token line} {
    upvar #0 $token state
    if {$line eq ""} {
        EndHead $token
    } elseif {[string index $line 0] in {" " \t} && [llength $state(meta)]} {
        lset state(meta) end [string trim "[lindex $state(meta) end] [string trim $line]"]
    } elseif {[set colon [string first : $line]] > 0} {
        lappend state(meta) [string tolower [string trim [string range $line 0 $colon-1]]] \
            [string trim [string range $line $colon+1 end]]
    }
}

proc ::http::EndHead {token} {
    upvar #0 $token state
    if {[string match 1?? $state(responseCode)] && $state(responseCode) ne "101"} {
        set state(expecting) status
        return
    }
    set state(state) body
    set state(upgrade) [JoinValues [Named $state(meta) upgrade]]
    set state(transfer) [join [HeaderWords $state(meta) transfer-encoding] ", "]
    set lengths [lsort -unique [HeaderWords $state(meta) content-length]]
    if {[regexp {^[0-9]+$} $lengths]} {
        set state(totalsize) [scan $lengths %lld]
    } elseif {[llength $lengths] && $state(transfer) eq ""} {
        Malformed "bad Content-Length \"[join $lengths {, }]\""
    }
    set state(remaining) $state(totalsize)
    set state(framing) [set state(expecting) [Framing $token [llength $lengths]]]
    BeginContent $token
    if {$state(method) ne "CONNECT"} {
        StoreCookies $state(meta) [dict get $state(target) host]
    }
}

proc ::http::Framing {token hasLength} {
    upvar #0 $token state
    if {$state(method) eq "HEAD" || $state(responseCode) in {204 304}
            || [SwitchesProtocol $token]} {
        return nothing
    } elseif {[string match *chunked $state(transfer)] && ![info exists state(-handler)]} {
        return chunkSize
    } elseif {!$hasLength || $state(transfer) ni {{} identity}} {
        return rest
    }
    expr {$state(totalsize) == 0 ? "nothing" : "bytes"}
}

proc ::http::SwitchesProtocol {token} {
    upvar #0 $token state
    expr {$state(responseCode) eq "101"
        || $state(method) eq "CONNECT" && [string match 2?? $state(responseCode)]}
}

# Whether the connection can carry another request after this complete response.
proc ::http::KeepsAlive {token} {
    upvar #0 $token state
    expr {$state(persistent) && $state(httpResponse) eq "1.1" && $state(framing) ne "rest"
        && "close" ni [HeaderWords $state(meta) connection]}
}

proc ::http::TakeChunkSize {token line} {
    upvar #0 $token state
    if {![regexp {^\s*([[:xdigit:]]{1,15})\s*(?:;|$)} $line -> digits]} {
        Malformed "bad chunk size \"[string range $line 0 39]\""
    }
    set state(remaining) [scan $digits %llx]
    set state(expecting) [expr {$state(remaining) == 0 ? "trailer" : "chunk"}]
}

proc ::http::ReceiveBlock {token sock} {
    upvar #0 $token state
    set size [BlockSize $state(-blocksize) [Field $token -progress]]
    if {$state(expecting) ne "rest"} {
        set size [expr {min($size, $state(remaining))}]
    }
    set block [chan read $sock $size]
    set count [string length $block]
    if {$count > 0} {
        TakeContent $token $block
        Count $token $count
    }
    expr {$count > 0}
}

proc ::http::CallHandler {token sock} {
    upvar #0 $token state
    set count [uplevel #0 $state(-handler) [list $sock $token]]
    if {![IsRunning $token]} {
        return
    }
    if {![string is entier -strict $count]} {
        ::error "the -handler command returned \"$count\" rather than a number of bytes"
    }
    if {$count > 0} {
        Count $token $count
    }
}

proc ::http::Count {token count} {
    upvar #0 $token state
    if {![IsRunning $token]} {
        return
    }
    incr state(currentsize) $count
    if {[incr state(remaining) -$count] <= 0 && $state(expecting) ne "rest"} {
        set state(expecting) [expr {$state(expecting) eq "chunk" ? "chunkEnd" : "nothing"}]
    }
    if {[Field $token -progress] ne ""} {
        uplevel #0 $state(-progress) [list $token $state(totalsize) $state(currentsize)]
    }
}
