# http: opening a connection's channel, directly or through a proxy, with the scheme's command.

proc ::http::socket {args} {
    ::socket {*}$args
}

# The way to a server. Requests may share a connection if their routes are equal.
proc ::http::Route {target myaddr headers} {
    variable http
    variable urlTypes
    dict with target {}
    lassign $urlTypes($scheme) - opener socketVariable resolve tunnel
    if {[regexp {^\s*(::)?tls::socket(\s|$)} $opener]} {
        if {[namespace which ::tls::socket] eq ""} {
            package require tls
        }
        if {$socketVariable eq ""} {
            # A proxy does not speak TLS, whatever register was told.
            lassign {::tls::socketCmd 1 1} socketVariable resolve tunnel
        }
    }
    set route [dict create host [string tolower $host] port $port myaddr $myaddr opener $opener \
        socketVariable $socketVariable resolve $resolve proxyUsed none peer [list $host $port]]
    if {$http(-proxyfilter) eq "" || [catch {uplevel #0 $http(-proxyfilter) [list $host]} proxy]
            || [lindex $proxy 0] eq ""} {
        return $route
    }
    if {[llength $proxy] != 2} {
        throw {HTTP BADREQUEST} "bad proxy \"$proxy\": must be a host and a port"
    }
    if {!$tunnel || $socketVariable eq ""} {
        return [dict replace $route proxyUsed HttpProxy peer $proxy]
    }
    set credentials [Named $headers proxy-authorization]
    if {$http(-proxyauth) ne ""} {
        set credentials [WithDefaults $credentials [list Proxy-Authorization $http(-proxyauth)]]
    }
    dict replace $route proxyUsed SecureProxy peer $proxy credentials [Sanitized $credentials]
}

proc ::http::Open {id} {
    upvar #0 $id link
    lassign [dict get $link(route) peer] host port
    if {[dict get $link(route) proxyUsed] eq "SecureProxy"} {
        RequestTunnel $id
    } elseif {[dict get $link(route) resolve] && [NeedsResolving $host]} {
        ::tcl::http::resolve $host [list ::http::Dial $id $host $port]
    } else {
        Dial $id $host $port
    }
}

# A script that has replaced "socket" may not want the name to be looked up at all.
proc ::http::NeedsResolving {host} {
    expr {![regexp {^[0-9.]+$|:} $host] && [namespace which ::tcl::http::resolve] ne ""
        && ![catch {info cmdtype ::socket} type] && $type eq "native"}
}

proc ::http::Dial {id host port} {
    upvar #0 $id link
    if {![info exists link]} {
        return
    }
    set words [list -async $host $port]
    if {[dict get $link(route) myaddr] ne ""} {
        set words [list -myaddr [dict get $link(route) myaddr] {*}$words]
    }
    try {
        set sock [CallOpener $link(route) [lindex $link(waiting) 0] $words]
    } on error {problem options} {
        # No callback may run before geturl has returned its token.
        after 0 [list ::http::Refuse $id [Failure $problem $options]]
        return
    }
    if {![info exists link]} {
        catch {chan close $sock}
        return
    }
    set link(sock) $sock
    foreach token $link(waiting) {
        set ${token}(sock) $sock
    }
    Attempt $id {
        chan configure $sock -blocking 0 -buffering full -buffersize 65536 -translation binary
        chan event $sock writable [list ::http::Connected $id]
    }
}

# Tcllib's autoproxy takes "host", "port" and "state" from its caller.
proc ::http::CallOpener {route token words} {
    upvar #0 $token state
    set host [dict get $route host]
    set port [dict get $route port]
    set opener [dict get $route opener]
    set command [uplevel #0 [list namespace which [lindex $opener 0]]]
    {*}[expr {$command eq "" ? $opener : [lreplace $opener 0 0 $command]}] {*}$words
}

proc ::http::Connected {id} {
    upvar #0 $id link
    set sock $link(sock)
    Attempt $id {
        # A channel that is no socket has neither option.
        if {![catch {chan configure $sock -connecting} connecting] && $connecting} {
            return
        }
        if {![catch {chan configure $sock -error} problem] && $problem ne ""} {
            throw [ConnectErrorCode $problem] "connect failed: $problem"
        }
        catch {chan configure $sock -nodelay 1}
        chan event $sock writable {}
        chan event $sock readable [list ::http::Handshake $id]
        Handshake $id
    }
}

proc ::http::ConnectErrorCode {problem} {
    set names {
        {connection refused} ECONNREFUSED {connection timed out} ETIMEDOUT
        {host is unreachable} EHOSTUNREACH {network is unreachable} ENETUNREACH
    }
    expr {[dict exists $names $problem] ? [list POSIX [dict get $names $problem] $problem] : "NONE"}
}

# No request is handed to a TLS channel until the server has proved who it is.
proc ::http::Handshake {id} {
    upvar #0 $id link
    set sock $link(sock)
    if {[namespace which ::tls::status] eq "" || [catch {::tls::status $sock}]} {
        StartUsing $id
    } elseif {[catch {::tls::handshake $sock} outcome]} {
        regsub {^handshake failed: } $outcome {} reason
        Refuse $id [Failure "secure connection failed: $reason" {-errorcode {HTTP TLS}}]
    } elseif {$outcome && [info exists link]} {
        StartUsing $id
    }
}

# Runs a step of connecting in the caller's frame. An error ends the connection.
proc ::http::Attempt {id script} {
    if {[catch {uplevel 1 $script} problem options] == 1} {
        after 0 [list ::http::Refuse $id [Failure $problem $options]]
        Unwatch $id
    }
}

# Fails the requests of a connection that could not be opened.
proc ::http::Refuse {id failure} {
    upvar #0 $id link
    if {[info exists link]} {
        set failure [Explained $id $failure]
        foreach token [Close $id] {
            Fail $token $failure
        }
    }
}

# The transport may have told registerError more than its channel says.
proc ::http::Explained {id failure} {
    set told [registerError [Field $id sock]]
    expr {$told eq "" ? $failure : [Failure $told]}
}

# Asks the proxy for a tunnel, in a transaction of its own.
proc ::http::RequestTunnel {id} {
    variable http
    upvar #0 $id link
    set route $link(route)
    dict with route {}
    set authority [expr {[string match *:* $host] ? "\[$host\]:$port" : "$host:$port"}]
    set plainOpener [SocketCommandIn $socketVariable]
    set link(tunnel) [set token [NewToken]]
    array set $token [list method CONNECT repeatable 0 -command [list ::http::EnterTunnel $id] \
        route [dict replace $route proxyUsed none opener $plainOpener]]
    SetHead $token $authority [list Host $authority User-Agent $http(-useragent) {*}$credentials]
    Enqueue $token
}

proc ::http::SocketCommandIn {name} {
    upvar #0 $name value
    expr {[info exists value] ? $value : "::http::socket"}
}

proc ::http::EnterTunnel {id token} {
    upvar #0 $id link
    array set answer [array get $token]
    unset link(tunnel)
    cleanup $token
    if {$answer(status) eq "error"} {
        Refuse $id $answer(error)
    } elseif {$answer(status) eq "ok" && [string match 2?? $answer(responseCode)]} {
        DialThrough $id $answer(sock)
    } elseif {$answer(status) eq "ok" && [string match {[45]??} $answer(responseCode)]} {
        PassOnRefusal $id [array get answer]
    } else {
        # A redirection from the proxy would pass for the server's.
        set reason [expr {$answer(http) eq "" ? "no answer" : $answer(http)}]
        Refuse $id [Failure "proxy connect failed: $reason" {-errorcode {HTTP PROXY}}]
    }
}

# The scheme's command asks for a socket as usual, and is given the tunnel.
proc ::http::DialThrough {id sock} {
    variable Tunnel $sock
    upvar #0 $id link
    upvar #0 [dict get $link(route) socketVariable] socketCommand
    set usual [SocketCommandIn [dict get $link(route) socketVariable]]
    set socketCommand ::http::TakeTunnel
    try {
        Dial $id [dict get $link(route) host] [dict get $link(route) port]
    } finally {
        set socketCommand $usual
        if {[Field $id sock] eq ""} {
            catch {chan close $sock}
        }
    }
}

proc ::http::TakeTunnel {args} {
    return $::http::Tunnel
}

# The caller needs the proxy's answer, for instance to meet the challenge of a 407.
proc ::http::PassOnRefusal {id answer} {
    set response [dict filter $answer key binary body charset coding currentsize http \
        httpResponse meta reasonPhrase responseCode totalsize transfer type]
    foreach token [Close $id] {
        if {[IsRunning $token]} {
            array set $token [dict replace $response proxyUsed SecureProxyFailed]
            Finish $token ok
        }
    }
}
