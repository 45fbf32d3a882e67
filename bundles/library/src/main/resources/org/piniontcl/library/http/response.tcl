# http: taking in a response, as the transport reports it.

proc ::http::Event {token event args} {
    upvar #0 $token state
    if {![IsRunning $token]} {
        return
    }
    try {
        switch -- $event {
            sent {TakeProgress $token {*}$args}
            head {TakeHead $token {*}$args}
            data {TakeData $token {*}$args}
            done {TakeEnd $token ok}
            eof {TakeEnd $token eof}
            failed {throw [lindex $args 1] [lindex $args 0]}
        }
    } on error {problem options} {
        if {[IsRunning $token]} {
            set state(error) [Failure $problem $options]
            Finish $token error
        }
    }
}

# Any callback may have reset or cleaned up its token.
proc ::http::IsRunning {token} {
    info exists ${token}(exchange)
}

proc ::http::Failure {problem options} {
    list $problem [dict get $options -errorinfo] [dict get $options -errorcode]
}

proc ::http::TakeProgress {token count} {
    upvar #0 $token state
    set state(queryoffset) $count
    if {$state(-queryprogress) ne ""} {
        uplevel #0 $state(-queryprogress) [list $token $state(querylength) $count]
    }
}

proc ::http::TakeHead {token code headers} {
    upvar #0 $token state
    set reason [expr {$code >= 100 && $code < 600 ? [reasonPhrase $code] : "Unassigned"}]
    array set state [list state body meta $headers http "HTTP/1.1 $code $reason" \
        httpResponse 1.1 responseCode $code reasonPhrase $reason]
    foreach {name value} $headers {
        switch -- $name {
            connection {set state(connection) [string tolower $value]}
            content-encoding {set state(coding) [string tolower $value]}
            content-length {set state(totalsize) $value}
            content-type {set state(type) $value}
            set-cookie {StoreCookie $value $state(target)}
            transfer-encoding {set state(transfer) [string tolower $value]}
            upgrade {set state(upgrade) $value}
        }
    }
    regexp -nocase {;\s*charset\s*=\s*"?([^\s";]+)} $state(type) -> state(charset)
    set state(encoding) [EncodingOf $state(charset)]
    set state(binary) [expr {$state(-binary) || ![IsText $state(type)]}]
    set state(pending) ""
    if {[info exists state(-handler)]} {
        set state(sock) [chan create read [list ::http::BodyChannel $token]]
        fconfigure $state(sock) -blocking 0 -translation binary
        if {!$state(binary)} {
            fconfigure $state(sock) -translation auto -profile replace -encoding $state(encoding)
        }
    } elseif {$state(binary) && [info exists state(-channel)]} {
        fconfigure $state(-channel) -translation binary
    }
}

proc ::http::IsText {type} {
    regexp -nocase {(?x) ^ \s* (?: text/ | [^;]* \+xml \s* (?:;|$)
        | application/ (?: json | xml | xml-dtd | xml-external-parsed-entity ) \s* (?:;|$) )} $type
}

# Tcl's name for a character set. One that it lacks is read a byte to a character.
proc ::http::EncodingOf {charset} {
    set name [string map {
        iso-8859- iso8859- iso-2022- iso2022- windows- cp shift_jis shiftjis shift-jis shiftjis
        us-ascii ascii utf8 utf-8 gbk cp936
    } [string tolower $charset]]
    expr {$name in [encoding names] ? $name : "iso8859-1"}
}

proc ::http::TakeData {token bytes} {
    upvar #0 $token state
    if {[info exists state(-handler)]} {
        append state(pending) $bytes
        RunHandler $token
        return
    }
    set size [expr {max(1, $state(-blocksize))}]
    for {set at 0} {$at < [string length $bytes] && [IsRunning $token]} {incr at $size} {
        set block [string range $bytes $at [expr {$at + $size - 1}]]
        set plain [Decompress $token $block]
        set ready [expr {[info exists state(-channel)] ? [WritableLength $token $plain] : 0}]
        if {$ready > 0} {
            WriteOut $token $state(pending)[string range $plain 0 $ready-1]
            set state(pending) ""
        }
        append state(pending) [string range $plain $ready end]
        NoteProgress $token [string length $block]
    }
}

proc ::http::NoteProgress {token count} {
    upvar #0 $token state
    incr state(currentsize) $count
    if {[info exists state(-progress)] && $state(-progress) ne ""} {
        uplevel #0 $state(-progress) [list $token $state(totalsize) $state(currentsize)]
    }
}

proc ::http::Decompress {token bytes} {
    upvar #0 $token state
    if {$state(coding) in {{} identity}} {
        return $bytes
    }
    if {![info exists state(inflater)]} {
        # Some servers leave the zlib header out of "deflate".
        set wrapped [expr {([scan $bytes %c] & 0x0f) == 8}]
        set state(inflater) [switch -- $state(coding) {
            gzip - x-gzip {zlib stream gunzip}
            deflate {zlib stream [expr {$wrapped ? "decompress" : "inflate"}]}
            default {::error "unsupported content-encoding \"$state(coding)\""}
        }]
    }
    $state(inflater) put $bytes
    set plain ""
    while {[set more [$state(inflater) get]] ne ""} {
        append plain $more
    }
    return $plain
}

# How much of a block can be decoded without what follows it: of text, only whole lines.
proc ::http::WritableLength {token bytes} {
    upvar #0 $token state
    if {$state(binary)} {
        return [string length $bytes]
    }
    if {[regexp {^(utf-16|utf-32|ucs|unicode|iso2022)} $state(encoding)]} {
        return 0
    }
    expr {[string last \n $bytes] + 1}
}

proc ::http::WriteOut {token bytes} {
    upvar #0 $token state
    puts -nonewline $state(-channel) [Decode $token $bytes]
}

proc ::http::Decode {token bytes} {
    upvar #0 $token state
    if {$state(binary)} {
        return $bytes
    }
    string map {\r\n \n \r \n} [encoding convertfrom -profile replace $state(encoding) $bytes]
}

proc ::http::GuessType {token} {
    upvar #0 $token state
    if {$state(type) eq "application/octet-stream" && !$state(-binary)
            && [regexp -nocase {^<\?xml\s[^>]*\?>} $state(pending) declaration]} {
        array set state {type application/xml binary 0 charset utf-8}
        regexp -nocase {encoding\s*=\s*["']([^"']+)} $declaration -> state(charset)
        set state(encoding) [EncodingOf $state(charset)]
    }
}

# Calls the -handler for as long as it takes something from its channel.
proc ::http::RunHandler {token} {
    upvar #0 $token state
    while {[IsRunning $token]} {
        set before [Unread $token]
        set count [uplevel #0 $state(-handler) [list $state(sock) $token]]
        if {![IsRunning $token]} break
        if {![string is integer -strict $count]} {
            ::error "the -handler command returned \"$count\" rather than a number of bytes"
        }
        NoteProgress $token [expr {max(0, $count)}]
        if {![IsRunning $token] || [Unread $token] in [list 0 $before]} break
    }
}

proc ::http::Unread {token} {
    upvar #0 $token state
    expr {[string length $state(pending)] + [chan pending input $state(sock)]}
}

# The channel that a -handler reads in place of a socket.
proc ::http::BodyChannel {token method channel args} {
    upvar #0 $token state
    if {$method eq "initialize"} {
        return {initialize finalize watch read}
    }
    if {$method eq "read"} {
        if {$state(pending) eq "" && ![info exists state(drained)]} {
            return -code error EAGAIN
        }
        set count [lindex $args 0]
        set bytes [string range $state(pending) 0 $count-1]
        set state(pending) [string range $state(pending) $count end]
        return $bytes
    }
}

proc ::http::TakeEnd {token status} {
    upvar #0 $token state
    if {[info exists state(sock)]} {
        set state(drained) true
        RunHandler $token
    } elseif {[info exists state(pending)] && [info exists state(-channel)]} {
        WriteOut $token $state(pending)
    } elseif {[info exists state(pending)]} {
        if {$state(-guesstype)} {
            GuessType $token
        }
        set state(body) [Decode $token $state(pending)]
    }
    if {[IsRunning $token]} {
        if {[info exists state(inflater)] && ![$state(inflater) eof]} {
            set status eof
        }
        Finish $token $status
    }
}

proc ::http::Finish {token status} {
    upvar #0 $token state
    Release $token
    set state(state) complete
    set state(status) $status
    if {[info exists state(-command)]
            && [catch {uplevel #0 $state(-command) [list $token]} problem options] == 1
            && [info exists state] && ![info exists state(error)]} {
        set state(error) [Failure $problem $options]
        set state(status) error
    }
}

proc ::http::Release {token} {
    upvar #0 $token state
    foreach {resource release} {
        exchange {::tcl::http::cancel $it} after {after cancel $it} inflater {$it close}
        sock {catch {close $it}} pending {}
    } {
        if {[info exists state($resource)]} {
            apply [list it $release] $state($resource)
            unset state($resource)
        }
    }
}

proc ::http::StoreCookie {header target} {
    variable http
    set attributes [lassign [split $header \;] pair]
    if {$http(-cookiejar) eq "" || ![regexp {^([^=]+)=(.*)$} $pair -> key value]} {
        return
    }
    set host [dict get $target host]
    set cookie [dict create key [string trim $key] value [string trim $value] origin $host \
        domain $host hostonly 1 path / secure 0 httponly 0]
    set lifetime {}
    foreach attribute $attributes {
        regexp {^([^=]*)=?(.*)$} $attribute -> name setting
        set setting [string trim $setting]
        switch -- [set name [string tolower [string trim $name]]] {
            domain {
                if {[string trim $setting .] ne "" && ![string match *. $setting]} {
                    dict set cookie domain [string trimleft $setting .]
                    dict set cookie hostonly 0
                }
            }
            path {
                if {[string match /* $setting]} {
                    dict set cookie path $setting
                }
            }
            secure - httponly {dict set cookie $name 1}
            expires {catch {dict set cookie expires [clock scan $setting -gmt 1]}}
            max-age {
                if {[string is integer -strict $setting]} {
                    set lifetime [list expires [expr {[clock seconds] + $setting}]]
                }
            }
        }
    }
    {*}$http(-cookiejar) storeCookie [dict merge $cookie $lifetime]
}
