# http: the settings that all requests share, and the encoding of queries.

namespace eval ::http {
    namespace export config formatQuery quoteString register registerError unregister

    variable http
    array set http {
        -accept */* -cookiejar {} -pipeline 1 -postfresh 0 -proxyauth {}
        -proxyfilter http::ProxyRequired -proxyhost {} -proxynot {} -proxyport {} -repost 0
        -threadlevel 0 -urlencoding utf-8 -zip 1
    }
    set http(-useragent) [format "Mozilla/5.0 (%s) http/2.10.2 Tcl/%s" [expr {
        [interp issafe] ? "Windows; U; Windows NT 10.0"
            : "[string totitle $::tcl_platform(platform)]; U; $::tcl_platform(os)\
                $::tcl_platform(osVersion)"
    }] [package provide tcl]]

    variable defaultCharset iso8859-1
    variable defaultKeepalive 0
    variable strict 1
    variable RegisteredErrors {}

    # For each scheme, the arguments of register.
    variable BuiltInTypes {
        http {80 ::http::socket {} 1 0}
        https {443 ::tls::socket ::tls::socketCmd 1 1}
    }
    variable urlTypes
    array set urlTypes $BuiltInTypes

    # What each byte becomes in a query.
    variable formMap [apply {{} {
        foreach byte [lseq 256] {
            if {![regexp {[-._~a-zA-Z0-9]} [format %c $byte]]} {
                lappend map [format %c $byte] [format %%%02X $byte]
            }
        }
        dict set map \n %0D%0A
    }}]
}

proc ::http::config {args} {
    variable http
    if {[llength $args] == 0} {
        return [lsort -stride 2 [array get http]]
    }
    foreach {option value} $args {
        if {![info exists http($option)]} {
            return -code error \
                "Unknown option $option, must be: [join [lsort [array names http]] {, }]"
        }
        if {[llength $args] == 1} {
            return $http($option)
        }
        if {$option eq "-threadlevel" && $value ni {0 1 2}} {
            return -code error "Option -threadlevel must be 0, 1 or 2"
        }
        if {$option in {-pipeline -postfresh -repost -zip} && ![string is boolean -strict $value]} {
            return -code error "Bad value for $option ($value), must be boolean"
        }
    }
    if {[llength $args] % 2} {
        return -code error \
            "If more than one argument is supplied, the number of arguments must be even"
    }
    array set http $args
}

proc ::http::ProxyRequired {host} {
    variable http
    foreach pattern $http(-proxynot) {
        if {[string match -nocase $pattern $host]} {
            return
        }
    }
    if {$http(-proxyhost) ne ""} {
        list $http(-proxyhost) [expr {$http(-proxyport) eq "" ? 8080 : $http(-proxyport)}]
    }
}

proc ::http::register {
    proto port command {socketCmdVarName ""} {useSockThread 0} {endToEndProxy 0}
} {
    variable urlTypes
    set urlTypes([string tolower $proto]) \
        [list $port $command $socketCmdVarName $useSockThread $endToEndProxy]
}

proc ::http::unregister {proto} {
    variable urlTypes
    set scheme [string tolower $proto]
    if {![info exists urlTypes($scheme)]} {
        return -code error "unsupported url type \"$proto\""
    }
    set old $urlTypes($scheme)
    unset urlTypes($scheme)
    array set urlTypes [dict filter $::http::BuiltInTypes key $scheme]
    return $old
}

proc ::http::registerError {sock args} {
    variable RegisteredErrors
    if {[llength $args]} {
        dict set RegisteredErrors $sock [lindex $args 0]
    }
    dict getdef $RegisteredErrors $sock ""
}

proc ::http::formatQuery {args} {
    if {[llength $args] % 2} {
        return -code error -errorcode [list HTTP BADARGCNT $args] \
            "Incorrect number of arguments, must be an even number."
    }
    join [lmap {key value} $args {string cat [quoteString $key] = [quoteString $value]}] &
}

proc ::http::quoteString {string} {
    variable http
    variable formMap
    string map $formMap [encoding convertto $http(-urlencoding) $string]
}

interp alias {} ::http::mapReply {} ::http::quoteString
