# http: connections, and the queue of requests on each.
#
# A connection is an array, known as "link" to the procedures that use it:
#
#   route      the way to its server
#   sock       its channel, once there is one
#   ready      whether it has connected
#   waiting    the tokens whose requests are yet to be sent
#   sent       the tokens whose responses are due, in order
#   uploading  the token whose body is being sent, or empty
#   served     how many responses it has completed
#   closing    whether it is to take no more requests
#   cautious   whether it repeats a request, and so must not begin with a pipeline

namespace eval ::http {
    variable LastLink 0

    # The persistent connection of each route.
    variable Pool {}
}

proc ::http::Enqueue {token} {
    variable LastLink
    variable Pool
    upvar #0 $token state
    set state(reusing) [expr {$state(persistent) && [dict exists $Pool $state(route)]}]
    if {$state(reusing)} {
        set state(link) [set id [dict get $Pool $state(route)]]
        set state(sock) [Field $id sock $state(sock)]
        lappend ${id}(waiting) $token
        WakeWriter $id
        return
    }
    set state(link) [set id ::http::Link[incr LastLink]]
    array set $id [list route $state(route) ready 0 waiting [list $token] sent {} uploading {} \
        served 0 closing 0 cautious [expr {$state(state) ne "created"}]]
    if {$state(persistent)} {
        dict set Pool $state(route) $id
    }
    Open $id
}

proc ::http::StartUsing {id} {
    set ${id}(ready) 1
    WakeReader $id
    WakeWriter $id
}

proc ::http::WakeReader {id} {
    Watch $id readable [list ::http::Readable $id]
}

proc ::http::WakeWriter {id} {
    Watch $id writable [list ::http::Writable $id]
}

proc ::http::Watch {id event script} {
    upvar #0 $id link
    if {[info exists link] && $link(ready) && [catch {chan event $link(sock) $event $script}]} {
        # A script has closed the channel.
        after 0 [list ::http::Lose $id]
    }
}

proc ::http::Unwatch {id} {
    foreach event {readable writable} {
        catch {chan event [Field $id sock] $event {}}
    }
}

# Forgets the connection and closes its channel. Gives the tokens that it leaves unanswered.
proc ::http::Close {id} {
    upvar #0 $id link
    set orphans [concat $link(sent) $link(waiting)]
    set sock [Field $id sock]
    set tunnel [Field $id tunnel]
    if {[dict getdef $::http::Pool $link(route) ""] eq $id} {
        dict unset ::http::Pool $link(route)
    }
    unset link
    if {$tunnel ne ""} {
        cleanup $tunnel
    }
    catch {chan close $sock}
    dict unset ::http::RegisteredErrors $sock
    return $orphans
}

proc ::http::Resend {tokens} {
    foreach token $tokens {
        if {[IsRunning $token]} {
            Enqueue $token
        }
    }
}

# Takes a token off its connection before its response is complete.
proc ::http::Withdraw {id token} {
    upvar #0 $id link
    if {![info exists link]} {
        return
    }
    set place [lsearch -exact $link(sent) $token]
    if {$place >= 0} {
        # Its response stands in the way of all later ones.
        set link(waiting) [concat [lrange $link(sent) $place+1 end] $link(waiting)]
        set link(sent) [lrange $link(sent) 0 $place-1]
        set link(closing) 1
    } else {
        set link(waiting) [lsearch -all -inline -exact -not $link(waiting) $token]
    }
    if {![llength $link(sent)]
            && ($link(closing) || ![llength $link(waiting)] && !$link(served))} {
        Resend [Close $id]
    }
}

proc ::http::Writable {id} {
    upvar #0 $id link
    Watch $id writable {}
    if {$link(uploading) ne ""} {
        Upload $id $link(uploading)
    } elseif {![llength $link(sent)] && $link(served) && [IsStale $link(sock)]} {
        Resend [Close $id]
    } else {
        while {[MaySendNext $id]} {
            SendHead $id [lpop link(waiting) 0]
        }
    }
}

# The server may have closed an idle connection while the event loop was not running.
proc ::http::IsStale {sock} {
    expr {[catch {chan read $sock 1} byte] || $byte ne "" || [chan eof $sock]}
}

proc ::http::MaySendNext {id} {
    variable http
    upvar #0 $id link
    if {$link(closing) || ![llength $link(waiting)]} {
        return 0
    }
    expr {![llength $link(sent)] || $http(-pipeline) && ($link(served) || !$link(cautious))
        && [Field [lindex $link(sent) end] repeatable 0]
        && [Field [lindex $link(waiting) 0] repeatable 0]}
}

proc ::http::SendHead {id token} {
    upvar #0 $id link $token state
    if {![IsRunning $token]} {
        return
    }
    lappend link(sent) $token
    set state(state) connecting
    Write $id $token $state(head) [expr {$state(querylength) == 0}]
    if {$state(querylength) > 0 && !$link(closing)} {
        set link(uploading) $token
        WakeWriter $id
    }
}

# A failure ends the sending only, as the server may have answered before it hung up.
proc ::http::Write {id token bytes flush} {
    upvar #0 $id link
    try {
        chan puts -nonewline $link(sock) $bytes
        if {$flush} {
            chan flush $link(sock)
        }
    } on error {problem options} {
        NoteUploadFailure $token [Failure $problem $options]
        set link(closing) 1
        set link(uploading) ""
    }
}

proc ::http::Upload {id token} {
    upvar #0 $id link $token state
    if {![IsRunning $token]} {
        Withdraw $id $token
        return
    }
    try {
        Write $id $token [NextBlock $token] 1
        if {$state(queryoffset) == $state(querylength)} {
            set link(uploading) ""
        }
        if {$state(-queryprogress) ne "" && ![info exists state(posterror)]} {
            uplevel #0 $state(-queryprogress) [list $token $state(querylength) $state(queryoffset)]
        }
    } on error {problem options} {
        Fail $token [Failure $problem $options]
    }
    if {![IsRunning $token] || ![info exists link]} {
        return
    } elseif {$link(uploading) ne ""} {
        WakeWriter $id
    } elseif {$state(expecting) eq "nothing"} {
        Complete $id $token
    }
}

proc ::http::Readable {id} {
    upvar #0 $id link
    set token [lindex $link(sent) 0]
    if {$token eq ""} {
        if {[IsStale $link(sock)]} {
            Unrequested $id
        }
        return
    }
    # A callback may enter the event loop.
    Watch $id readable {}
    try {
        set progress [Receive $token $link(sock)]
    } on error {problem options} {
        Lose $id [Failure $problem $options]
        return
    }
    if {![IsRunning $token] || ![info exists link]} {
        Withdraw $id $token
    } elseif {$progress eq "eof"} {
        Lose $id
    } elseif {$progress eq "more"} {
        WakeReader $id
    } elseif {$link(uploading) eq "" || ![string match 2?? [responseCode $token]]} {
        Complete $id $token
    }
}

# Handles an end, or bytes, that come while no response is due.
proc ::http::Unrequested {id} {
    upvar #0 $id link
    if {$link(served) || ![llength $link(waiting)]} {
        Resend [Close $id]
    } else {
        # A new connection would fare no better.
        lappend link(sent) [lpop link(waiting) 0]
        Lose $id
    }
}

proc ::http::Complete {id token} {
    upvar #0 $id link $token state
    lpop link(sent) 0
    incr link(served)
    if {$link(uploading) ne ""} {
        NoteUploadFailure $token [Failure "the server answered before it had the whole request"]
        set link(closing) 1
    }
    if {[SwitchesProtocol $token]} {
        HandOver $id $token
    } elseif {[KeepsAlive $token] && !($link(closing) && ![llength $link(sent)])} {
        set state(connection) keep-alive
        WakeReader $id
        WakeWriter $id
    } else {
        Resend [Close $id]
    }
    if {[catch {EndContent $token} status options]} {
        Fail $token [Failure $status $options]
    } else {
        Finish $token $status
    }
}

# Leaves the channel open for the caller, as a new socket would be but for -blocking.
proc ::http::HandOver {id token} {
    upvar #0 $id link
    Unwatch $id
    chan configure $link(sock) -translation {auto crlf} -encoding [encoding system] -profile replace
    set ${token}(connection) keep-alive
    unset link(sock)
    Resend [Close $id]
}

# Ends a connection that has closed, or failed, before a response was complete.
proc ::http::Lose {id {failure ""}} {
    upvar #0 $id link
    if {![info exists link]} {
        return
    }
    set failure [Explained $id $failure]
    set token [lindex $link(sent) 0]
    set again [expr {$token eq "" || $link(served) && [MayRepeat $token]}]
    if {$link(uploading) ne "" && !$again} {
        NoteUploadFailure $token [Failure "the connection closed before the whole request was sent"]
    }
    set orphans [Close $id]
    if {$again} {
        Resend $orphans
        return
    }
    set held [expr {[Field $token method] eq "POST"}]
    if {!$held} {
        Resend [lrange $orphans 1 end]
    }
    if {$failure ne ""} {
        Fail $token $failure
    } elseif {[IsRunning $token]} {
        catch {EndContent $token}
        Finish $token eof
    }
    foreach later [expr {$held ? [lrange $orphans 1 end] : ""}] {
        Fail $later [Failure "not sent, as the POST before it failed" {-errorcode {HTTP NOTSENT}}]
    }
}

# Whether a request that crossed with the server's close may be sent again.
proc ::http::MayRepeat {token} {
    variable http
    upvar #0 $token state
    expr {[IsRunning $token] && $state(headSize) == 0 && ($state(repeatable) || $http(-repost))
        && [RewindUpload $token]}
}
