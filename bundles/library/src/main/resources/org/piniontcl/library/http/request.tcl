# http: turning the arguments of geturl into a request.

namespace eval ::http {
    namespace export geturl

    variable LastToken 0
    variable Checks {
        -binary boolean -blocksize integer -guesstype boolean -headers list -keepalive boolean
        -queryblocksize integer -strict boolean -timeout integer -validate boolean
    }
}

proc ::http::geturl {url args} {
    variable LastToken
    set token ::http::[incr LastToken]
    upvar #0 $token state
    try {
        InitState $token $args
        set request [DescribeRequest $token $url]
        set state(exchange) [::tcl::http::send $request [list ::http::Event $token]]
    } on error {problem options} {
        unset -nocomplain state
        return -code error -errorcode [dict get $options -errorcode] $problem
    }
    set state(state) connecting
    if {$state(-timeout) > 0} {
        set state(after) [after $state(-timeout) [list ::http::reset $token timeout]]
    }
    if {[info exists state(-command)]} {
        return $token
    }
    if {[wait $token] eq "error"} {
        lassign $state(error) problem trace code
        cleanup $token
        return -code error -errorcode $code $problem
    }
    return $token
}

proc ::http::InitState {token options} {
    variable Checks
    upvar #0 $token state
    array set state {
        -binary 0 -blocksize 8192 -guesstype 0 -headers {} -protocol 1.1 -queryblocksize 8192
        -queryprogress {} -timeout 0 -type application/x-www-form-urlencoded -validate 0
        binary 0 body {} coding {} connection keep-alive currentsize 0 http {} httpResponse {}
        meta {} querylength 0 queryoffset 0 reasonPhrase {} responseCode {} state created status {}
        totalsize 0 transfer {} type application/octet-stream upgrade {}
    }
    array set state [list -keepalive $::http::defaultKeepalive -strict $::http::strict \
        charset $::http::defaultCharset]
    set known [lsort [list {*}[array names state -*] \
        -channel -command -handler -method -myaddr -progress -query -querychannel]]
    foreach {option value} $options {
        if {$option ni $known} {
            ::error "Unknown option $option, can be: [join $known {, }]"
        }
        set kind [dict getdef $Checks $option ""]
        if {$kind ne "" && ![string is $kind -strict $value]} {
            ::error "Bad value for $option ($value), must be $kind"
        }
        set state($option) $value
    }
    if {[llength $state(-headers)] % 2} {
        ::error "Bad value for -headers ($state(-headers)), number of list elements must be even"
    }
    if {[info exists state(-query)] && [info exists state(-querychannel)]} {
        ::error "Can't combine -query and -querychannel options!"
    }
    if {[info exists state(-myaddr)] && $state(-myaddr) ne ""} {
        ::error "option -myaddr is not supported"
    }
}

proc ::http::DescribeRequest {token url} {
    variable http
    upvar #0 $token state
    set state(target) [ParseUrl $url $state(-strict)]
    dict with state(target) {}
    set state(url) $scheme://$authority$path
    set body [RequestBody $token]
    set state(querylength) [string length $body]
    if {[info exists state(-method)] && $state(-method) ne ""} {
        set state(method) $state(-method)
    } elseif {$body ne "" || [info exists state(-querychannel)]} {
        set state(method) POST
    } else {
        set state(method) [expr {$state(-validate) ? "HEAD" : "GET"}]
    }
    # A filter that fails must not send the request around the proxy.
    set filter $http(-proxyfilter)
    set proxy [expr {$filter eq "" ? "" : [uplevel #0 $filter [list $host]]}]
    if {[lindex $proxy 0] eq ""} {
        set proxy {}
    }
    set headers [RequestHeaders $token [llength $proxy]]
    set state(requestLine) "$state(method) $path HTTP/1.1"
    set state(requestHeaders) [list host $authority]
    foreach {name value} $headers {
        lappend state(requestHeaders) [string tolower $name] $value
    }
    dict create method $state(method) url $state(url) headers $headers body $body \
        blocksize $state(-queryblocksize) proxy $proxy
}

proc ::http::ParseUrl {url strict} {
    variable urlTypes
    if {![regexp {(?x) ^ (?: (\w+) :// | // )? (?: [^@/\#?]* @ )?
            ( \[ [^\]/]+ \] | [^/:\#?]* ) (?: : (\d*) )? ( [/?] [^\#]* )? (?: \# .* )? $
    } $url -> scheme host port path]} {
        ::error "Unsupported URL: $url"
    }
    set scheme [string tolower [expr {$scheme eq "" ? "http" : $scheme}]]
    if {$host eq ""} {
        ::error "Missing host part: $url"
    }
    if {$port ne "" && [scan $port %lld] > 65535} {
        ::error "Invalid port number: $port"
    }
    if {![info exists urlTypes($scheme)]} {
        ::error "Unsupported URL type \"$scheme\""
    }
    lassign $urlTypes($scheme) usualPort opener
    # What scripts register for https is a TLS socket, which is built in here.
    if {$scheme ne "https" && ($scheme ne "http" || $opener ni {socket ::socket})} {
        ::error "cannot open \"$scheme\" URLs with \"$opener\": custom transports are not supported"
    }
    if {$port eq "" && $usualPort != ($scheme eq "http" ? 80 : 443)} {
        set port $usualPort
    }
    dict create scheme $scheme host [string trim $host {[]}] path [CheckedPath $path $strict] \
        authority [string trimright $host:$port :]
}

proc ::http::CheckedPath {path strict} {
    set illegal {%(?![0-9a-fA-F]{2})|[^-a-zA-Z0-9_.~!$&'()*+,;=:@/?%]}
    if {$strict && [regexp -indices $illegal $path place]} {
        set start [lindex $place 0]
        if {[string index $path $start] eq "%"} {
            set escape [string range $path $start $start+2]
            ::error "Illegal encoding character usage \"$escape\" in URL path"
        }
        ::error "Illegal characters in URL path"
    }
    regsub -all -command $illegal $path ::http::quoteString path
    expr {[string index $path 0] eq "/" ? $path : "/$path"}
}

proc ::http::RequestBody {token} {
    upvar #0 $token state
    if {[info exists state(-querychannel)]} {
        fconfigure $state(-querychannel) -blocking 1 -translation binary
        set length [lrange [Named $state(-headers) content-length] 1 1]
        return [read $state(-querychannel) {*}$length]
    }
    if {[info exists state(-query)]} {
        return $state(-query)
    }
}

proc ::http::RequestHeaders {token proxied} {
    variable http
    upvar #0 $token state
    set zip [expr {$http(-zip) && ![info exists state(-handler)]}]
    set defaults [list User-Agent $http(-useragent) Accept $http(-accept) \
        Accept-Encoding [expr {$zip ? "gzip,deflate" : "identity"}]]
    if {$state(querylength) > 0} {
        lappend defaults Content-Type $state(-type) Content-Length $state(querylength)
    }
    if {$proxied && $http(-proxyauth) ne ""} {
        lappend defaults Proxy-Authorization $http(-proxyauth)
    }
    set headers {}
    foreach {name value} $defaults {
        if {[llength [Named $state(-headers) $name]] == 0} {
            lappend headers $name $value
        }
    }
    foreach {name value} $state(-headers) {
        # The client writes the usual Host itself.
        if {![string equal -nocase "$name $value" "host [dict get $state(target) authority]"]} {
            lappend headers $name $value
        }
    }
    list {*}$headers {*}[CookieHeader $state(target)]
}

proc ::http::CookieHeader {target} {
    variable http
    if {$http(-cookiejar) eq ""} {
        return
    }
    dict with target {}
    set cookies [{*}$http(-cookiejar) getCookies $scheme $host [lindex [split $path ?] 0]]
    if {[llength $cookies]} {
        list Cookie [join [lmap {key value} $cookies {string cat $key = $value}] "; "]
    }
}

# The headers of a list that have this name.
proc ::http::Named {headers wanted} {
    set found {}
    foreach {name value} $headers {
        if {[string equal -nocase $name $wanted]} {
            lappend found $name $value
        }
    }
    return $found
}
