# http: the content of a response: decompressed, decoded, and kept or written to the -channel.

proc ::http::BeginContent {token} {
    upvar #0 $token state
    set type [lindex [Named $state(meta) content-type] end]
    if {$type ne ""} {
        set state(type) [string tolower $type]
    }
    regexp {;\s*charset\s*=\s*"?([^\s";]+)} $state(type) -> state(charset)
    set state(binary) [expr {$state(-binary) || ![IsText $state(type)]}]
    set codings [HeaderWords $state(meta) content-encoding]
    set state(coding) [join $codings ", "]
    lappend codings {*}[HeaderWords $state(meta) transfer-encoding]
    set state(codings) [lreverse [lsearch -all -inline -not -regexp $codings {^(identity|chunked)$}]]
    if {[info exists state(-channel)]} {
        if {$state(binary)} {
            chan configure $state(-channel) -translation binary
        }
        set state(verbatim) [expr {[chan configure $state(-channel) -encoding] eq "iso8859-1"}]
    }
}

proc ::http::IsText {type} {
    regexp {(?x) ^ (?: text/ | [^;]* \+xml \s* (?:;|$)
        | application/ (?: json | xml | xml-dtd | xml-external-parsed-entity ) \s* (?:;|$) )} $type
}

# Passes bytes through the codings from this one on.
proc ::http::TakeContent {token bytes {stage 0}} {
    upvar #0 $token state
    if {$stage == [llength $state(codings)]} {
        Deliver $token $bytes
        return
    }
    if {![dict exists $state(inflaters) $stage]} {
        dict set state(inflaters) $stage [NewInflater [lindex $state(codings) $stage] $bytes]
    }
    set inflater [dict get $state(inflaters) $stage]
    if {![$inflater eof]} {
        $inflater put $bytes
        while {[string length [set plain [$inflater get 65536]]] > 0} {
            TakeContent $token $plain [expr {$stage + 1}]
        }
    }
}

proc ::http::NewInflater {coding start} {
    switch -- $coding {
        gzip - x-gzip {zlib stream gunzip}
        deflate {
            # Some servers leave out the zlib header.
            binary scan $start cu first
            zlib stream [expr {($first & 0x0f) == 8 ? "decompress" : "inflate"}]
        }
        default {::error "content-encoding \"$coding\" not implemented"}
    }
}

proc ::http::Deliver {token bytes} {
    upvar #0 $token state
    if {![info exists state(-channel)]} {
        append state(body) $bytes
    } elseif {$state(verbatim)} {
        chan puts -nonewline $state(-channel) $bytes
    } else {
        set whole [DecodableLength $state(charset) $bytes]
        if {$whole > 0} {
            WriteText $token $state(pending)[string range $bytes 0 $whole-1]
            set state(pending) ""
        }
        append state(pending) [string range $bytes $whole end]
    }
}

# How much of a block can be decoded without what follows it.
proc ::http::DecodableLength {charset bytes} {
    if {[regexp {^(utf-16|utf-32|ucs|unicode|iso2022)} [CharsetToEncoding $charset]]} {
        return 0
    }
    expr {[string last \n $bytes] + 1}
}

proc ::http::WriteText {token bytes} {
    upvar #0 $token state
    chan puts -nonewline $state(-channel) [Decode $state(charset) $bytes]
}

proc ::http::Decode {charset bytes} {
    set encoding [CharsetToEncoding $charset]
    if {$encoding eq "binary"} {
        return $bytes
    }
    encoding convertfrom -profile replace $encoding $bytes
}

# Tcl's name for a character set, or "binary" if it has none.
proc ::http::CharsetToEncoding {charset} {
    set name [string map {
        iso-8859- iso8859- iso-2022- iso2022- windows- cp shift_jis shiftjis shift-jis shiftjis
        us-ascii ascii utf8 utf-8 gbk cp936
    } [string tolower $charset]]
    set name [dict getdef {
        latin1 iso8859-1 latin2 iso8859-2 latin3 iso8859-3 latin5 iso8859-9
    } $name $name]
    if {[catch {encoding convertfrom $name ""}]} {
        return binary
    }
    return $name
}

# Gives "ok", or "eof" if compressed content stops short.
proc ::http::EndContent {token} {
    upvar #0 $token state
    if {$state(state) ne "body" || [info exists state(-handler)]} {
        return ok
    }
    if {![info exists state(-channel)]} {
        if {$state(-guesstype)} {
            GuessType $token
        }
        if {!$state(binary)} {
            set state(body) [string map {\r\n \n \r \n} [Decode $state(charset) $state(body)]]
        }
    } elseif {$state(pending) ne ""} {
        WriteText $token $state(pending)
    }
    dict for {stage inflater} $state(inflaters) {
        if {![$inflater eof]} {
            return eof
        }
    }
    return ok
}

proc ::http::GuessType {token} {
    upvar #0 $token state
    if {$state(type) eq "application/octet-stream" && !$state(-binary)
            && [regexp -nocase {^<\?xml\s[^>]*\?>} [string range $state(body) 0 1023] declaration]} {
        array set state {type application/xml binary 0 charset utf-8}
        regexp {encoding\s*=\s*["']([^"']+)} [string tolower $declaration] -> state(charset)
    }
}
