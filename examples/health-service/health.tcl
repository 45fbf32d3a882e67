# A script service: copy it to a watched folder, such as Karaf's deploy.
#
# GET /health gives the state of every bundle as JSON, with the status 503 while one that was
# running has stopped. It listens on loopback, at the port that the configuration "health" names.

package require osgi

namespace eval health {
    variable server ""
    variable port ""

    # The ids of the bundles that have stopped, and not yet started again or been uninstalled.
    variable stopped {}
}

# The new port is opened first, so that a bad configuration leaves the old one in service.
proc health::configure {configuration} {
    variable server
    variable port
    set wanted [dict getwithdefault $configuration port 8089]
    if {$wanted eq $port} return
    set opened [socket -server health::accept -myaddr 127.0.0.1 $wanted]
    if {$server ne ""} {close $server}
    set server $opened
    set port $wanted
    osgi::log info "listening on port [lindex [chan configure $server -sockname] 2]"
}

proc health::bundleChanged {event bundle} {
    variable stopped
    switch $event {
        stopped {
            dict set stopped [dict get $bundle id] {}
            osgi::log warn "bundle [dict get $bundle name] has stopped"
        }
        started - uninstalled {
            dict unset stopped [dict get $bundle id]
        }
    }
}

proc health::accept {client address port} {
    chan configure $client -blocking 0 -encoding iso8859-1 -translation crlf
    coroutine serve$client serve $client
}

# Runs as a coroutine, so that a slow client holds up no other.
proc health::serve {client} {
    chan event $client readable [list [info coroutine] readable]
    set timer [after 5000 [list [info coroutine] late]]
    try {
        set request [readLine $client]
        while {[readLine $client] ne ""} {}
        respond $client {*}[answer $request]
    } trap HEALTH {} - trap POSIX {} {
        # The client has gone, or does not speak HTTP.
    } finally {
        after cancel $timer
        catch {close $client}
    }
}

proc health::readLine {client} {
    while {[gets $client line] < 0} {
        if {[eof $client] || [chan pending input $client] > 8192 || [yield] eq "late"} {
            throw HEALTH "no request"
        }
    }
    return $line
}

proc health::answer {request} {
    variable stopped
    if {![regexp {^GET /health[ ?]} $request]} {
        return [list "404 Not Found" {{"error":"ask for GET /health"}}]
    }
    set bundles [lmap bundle [osgi::bundles] {
        dict with bundle {}
        format {{"id":%d,"name":%s,"version":"%s","state":"%s"}} $id [quote $name] $version $state
    }]
    set up [expr {[dict size $stopped] == 0}]
    list [expr {$up ? "200 OK" : "503 Service Unavailable"}] \
        [format {{"status":"%s","bundles":[%s]}} [expr {$up ? "up" : "down"}] [join $bundles ,]]
}

proc health::quote {text} {
    return \"[regsub -all -command {["\\\x00-\x1f]} $text {apply {character {
        format {\u%04x} [scan $character %c]
    }}}]\"
}

proc health::respond {client status json} {
    set body [encoding convertto utf-8 $json\n]
    puts $client "HTTP/1.1 $status"
    puts $client "Content-Type: application/json"
    puts $client "Content-Length: [string length $body]"
    puts $client "Connection: close\n"
    chan configure $client -translation binary
    puts -nonewline $client $body
}

osgi::watch health::bundleChanged
osgi::follow health health::configure
osgi::onstop {osgi::log info "no longer listening"}
