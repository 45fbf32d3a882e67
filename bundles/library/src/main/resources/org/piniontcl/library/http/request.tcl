# http: turning the arguments of geturl into a request.

namespace eval ::http {
    namespace export geturl

    variable LastToken 0
    variable Checks {
        -binary boolean -blocksize integer -guesstype boolean -headers list -keepalive boolean
        -queryblocksize integer -strict boolean -timeout integer -validate boolean
    }
    variable Options {
        -binary -blocksize -channel -command -guesstype -handler -headers -keepalive -method
        -myaddr -progress -protocol -query -queryblocksize -querychannel -queryprogress -strict
        -timeout -type -validate
    }
}

proc ::http::geturl {url args} {
    set token [NewToken]
    upvar #0 $token state
    try {
        TakeOptions $token $args
        PrepareRequest $token [ParseUrl $url $state(-strict)]
    } on error {problem options} {
        unset state
        return -code error -errorcode [dict get $options -errorcode] $problem
    }
    if {$state(-timeout) > 0} {
        set state(after) [after $state(-timeout) [list ::http::reset $token timeout]]
    }
    set inBackground [info exists state(-command)]
    Enqueue $token
    if {!$inBackground && [wait $token] eq "error" && [info exists state(error)]} {
        lassign $state(error) problem trace code
        cleanup $token
        return -code error -errorcode $code $problem
    }
    return $token
}

proc ::http::NewToken {} {
    variable LastToken
    set token ::http::[incr LastToken]
    array set $token {
        -binary 0 -blocksize 8192 -guesstype 0 -headers {} -protocol 1.1 -queryblocksize 8192
        -queryprogress {} -timeout 0 -type application/x-www-form-urlencoded -validate 0
        binary 0 body {} coding {} connection close currentsize 0 http {} httpResponse {} meta {}
        proxyUsed none querylength 0 queryoffset 0 reasonPhrase {} responseCode {} reusing 0
        state created status {} totalsize 0 transfer {} type application/octet-stream upgrade {}
        expecting status headSize 0 inflaters {} pending {} persistent 0
    }
    # Tcllib's websocket knows by this name that it has to wait for the socket.
    array set $token [list sock HTTP_PLACEHOLDER_$LastToken charset $::http::defaultCharset \
        -keepalive $::http::defaultKeepalive -strict $::http::strict]
    return $token
}

proc ::http::TakeOptions {token options} {
    variable Checks
    variable Options
    upvar #0 $token state
    foreach {option value} $options {
        if {$option ni $Options} {
            ::error "Unknown option $option, can be: [join $Options {, }]"
        }
        set kind [dict getdef $Checks $option ""]
        if {$kind ne "" && ![string is $kind -strict $value]} {
            ::error "Bad value for $option ($value), must be $kind"
        }
        if {$option in {-method -protocol} && [regexp {[^!-~]} $value]} {
            ::error "Bad value for $option ($value), must be one word"
        }
        set state($option) $value
    }
    if {[llength $state(-headers)] % 2} {
        ::error "Bad value for -headers ($state(-headers)), number of list elements must be even"
    }
    if {[info exists state(-query)] && [info exists state(-querychannel)]} {
        ::error "Can't combine -query and -querychannel options!"
    }
    if {[info exists state(-handler)]} {
        # A handler reads the socket itself, so the body must come neither chunked nor compressed.
        set state(-protocol) 1.0
    }
}

proc ::http::PrepareRequest {token target} {
    variable http
    upvar #0 $token state
    set state(target) $target
    set state(url) [dict get $target url]
    set state(route) [Route $target [Field $token -myaddr] $state(-headers)]
    set state(proxyUsed) [dict get $state(route) proxyUsed]
    set hasBody [PrepareUpload $token]
    set state(method) [Field $token -method]
    if {$state(method) eq ""} {
        set state(method) [expr {$hasBody ? "POST" : $state(-validate) ? "HEAD" : "GET"}]
    }
    set state(repeatable) [expr {!$hasBody && $state(method) in {GET HEAD}}]
    set wishes [HeaderWords $state(-headers) connection]
    set state(persistent) [expr {
        $state(-keepalive) && $state(-protocol) eq "1.1"
        && "upgrade" ni $wishes && "close" ni $wishes
        && !($state(method) eq "POST" && $http(-postfresh))
    }]
    set resource [dict get $target path]
    if {$state(proxyUsed) eq "HttpProxy"} {
        set resource [dict get $target scheme]://[dict get $target authority]$resource
    }
    SetHead $token $resource [RequestHeaders $token $hasBody]
}

proc ::http::RequestHeaders {token hasBody} {
    variable http
    upvar #0 $token state
    set given $state(-headers)
    set headers [WithDefaults [Named $given host] [list Host [dict get $state(target) authority]]]
    if {![llength [Named $given user-agent]]} {
        lappend headers User-Agent $http(-useragent)
    }
    lappend headers {*}[Without $given host]
    if {$state(proxyUsed) eq "SecureProxy"} {
        # It went to the proxy with CONNECT, and is no business of the server's.
        set headers [Without $headers proxy-authorization]
    } elseif {$state(proxyUsed) eq "HttpProxy" && $http(-proxyauth) ne ""} {
        lappend defaults Proxy-Authorization $http(-proxyauth)
    }
    set zip [expr {$http(-zip) && ![info exists state(-handler)]}]
    lappend defaults Accept $http(-accept) \
        Accept-Encoding [expr {$zip ? "gzip,deflate" : "identity"}] \
        Connection [expr {$state(persistent) ? "keep-alive" : "close"}]
    if {$hasBody} {
        lappend defaults Content-Type $state(-type) Content-Length $state(querylength)
    }
    list {*}[WithDefaults $headers $defaults] {*}[CookieHeader $state(target)]
}

# Sets the bytes that come before the body, and the record of them.
proc ::http::SetHead {token resource headers} {
    upvar #0 $token state
    set state(requestLine) "$state(method) $resource HTTP/$state(-protocol)"
    set state(requestHeaders) {}
    set head $state(requestLine)\r\n
    foreach {name value} [Sanitized $headers] {
        append head "$name: $value\r\n"
        lappend state(requestHeaders) [string tolower $name] $value
    }
    set state(head) [encoding convertto utf-8 $head\r\n]
}
