# A scripted HTTP server on loopback, in the interpreter of the test.
#
# Each request takes the next of "replies": a text to send, with | for CRLF, that may end in CLOSE
# to hang up, or in TUNNEL to call the test's procedure "tunnel". With no reply left, it waits.

package require http

proc listen {{command socket}} {
    set server [{*}$command -server accept -myaddr 127.0.0.1 0]
    list $server [lindex [chan configure $server -sockname] 2]
}

# Hangs up on all clients, and sets the replies to come.
proc script {args} {
    foreach client [array names ::received] {
        hangUp $client
    }
    set ::replies $args
    set ::requests {}
    set ::connections 0
}

proc accept {client args} {
    incr ::connections
    set ::received($client) ""
    chan configure $client -blocking 0 -translation binary -nodelay 1
    chan event $client readable [list serve $client]
}

proc hangUp {client} {
    unset -nocomplain ::received($client)
    catch {close $client}
}

proc serve {client} {
    upvar #0 received($client) text
    if {[catch {append text [read $client]}] || [eof $client]} {
        hangUp $client
    }
    while {[info exists text] && [set end [string first \r\n\r\n $text]] >= 0} {
        set length 0
        regexp -nocase {content-length: (\d+)} [string range $text 0 $end] -> length
        if {[string length $text] < [incr end [expr {4 + $length}]]} break
        lappend ::requests [string map {\r\n |} [string range $text 0 $end-1]]
        set text [string range $text $end end]
        if {[llength $::replies]} {
            reply $client [lpop ::replies 0]
        }
    }
}

proc reply {client text} {
    regexp {^(.*?)(CLOSE|TUNNEL)?$} $text -> text ending
    puts -nonewline $client [string map {| \r\n} $text]
    flush $client
    if {$ending eq "CLOSE"} {
        hangUp $client
    } elseif {$ending eq "TUNNEL"} {
        tunnel $client
    }
}

proc ok {body args} {
    return "HTTP/1.1 200 OK|[join [list {*}$args "Content-Length: [string length $body]"] |]||$body"
}

proc get {path args} {
    set ::token [http::geturl $::site$path -timeout 60000 {*}$args]
}

# Starts a request in the background.
proc start {path args} {
    get $path -command list {*}$args
}

proc outcome {token} {
    list [http::wait $token] [http::data $token]
}

proc awaitRequests {count} {
    while {[llength $::requests] < $count} {
        vwait ::requests
    }
}

# The paths that were asked for.
proc paths {} {
    lmap request $::requests {lindex [split $request] 1}
}
