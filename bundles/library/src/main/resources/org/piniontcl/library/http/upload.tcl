# http: the body of a request, from -query or -querychannel.

# Finds the body's length, and tells whether there is a body.
proc ::http::PrepareUpload {token} {
    upvar #0 $token state
    if {[info exists state(-querychannel)]} {
        PrepareChannelUpload $token $state(-querychannel)
        return 1
    }
    if {[catch {encoding convertto iso8859-1 [Field $token -query]} state(query)]} {
        ::error "Bad value for -query, must be bytes: use encoding convertto"
    }
    set state(querylength) [string length $state(query)]
    expr {$state(querylength) > 0}
}

proc ::http::PrepareChannelUpload {token channel} {
    upvar #0 $token state
    chan configure $channel -blocking 1 -translation binary
    set state(querystart) [chan tell $channel]
    set length [string trim [JoinValues [Named $state(-headers) content-length]]]
    if {[regexp {^[0-9]+$} $length]} {
        set state(querylength) [scan $length %lld]
    } elseif {$length ne ""} {
        ::error "Bad value for Content-Length ($length), must be integer"
    } elseif {$state(querystart) >= 0} {
        chan seek $channel 0 end
        set state(querylength) [expr {[chan tell $channel] - $state(querystart)}]
        chan seek $channel $state(querystart)
    } else {
        set state(query) [chan read $channel]
        set state(querylength) [string length $state(query)]
    }
}

# The next block of the body. It counts as sent.
proc ::http::NextBlock {token} {
    upvar #0 $token state
    set from $state(queryoffset)
    set size [BlockSize $state(-queryblocksize) $state(-queryprogress)]
    set size [expr {min($size, $state(querylength) - $from)}]
    if {[info exists state(query)]} {
        set block [string range $state(query) $from [expr {$from + $size - 1}]]
    } elseif {[set block [chan read $state(-querychannel) $size]] eq ""} {
        ::error "the -querychannel ended after $from of $state(querylength) bytes"
    }
    incr state(queryoffset) [string length $block]
    return $block
}

# Only a callback can tell how large the blocks are, and large ones are faster.
proc ::http::BlockSize {asked callback} {
    expr {max($asked, $callback eq "" ? 65536 : 1)}
}

# Makes the body ready to be sent again, and tells whether that is possible.
proc ::http::RewindUpload {token} {
    upvar #0 $token state
    if {$state(queryoffset) > 0 && ![info exists state(query)]
            && [catch {chan seek $state(-querychannel) $state(querystart)}]} {
        return 0
    }
    set state(queryoffset) 0
    unset -nocomplain state(posterror) state(postErrorFull)
    return 1
}

proc ::http::NoteUploadFailure {token failure} {
    upvar #0 $token state
    if {$state(querylength) > 0} {
        set state(postErrorFull) $failure
        set state(posterror) [lindex $failure 0]
    }
}
