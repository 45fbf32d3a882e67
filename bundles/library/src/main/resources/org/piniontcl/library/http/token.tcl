# http: asking about a transaction, and ending it.
#
# The command "error" here hides the global one, which the package therefore calls ::error.

namespace eval ::http {
    namespace export postError reasonPhrase requestHeaders requestHeaderValue requestLine reset \
        responseBody responseCode responseHeaders responseHeaderValue responseInfo responseLine wait

    variable ReasonPhrases {
        100 Continue 101 {Switching Protocols} 102 Processing 103 {Early Hints}
        200 OK 201 Created 202 Accepted 203 {Non-Authoritative Information} 204 {No Content}
        205 {Reset Content} 206 {Partial Content} 207 Multi-Status 208 {Already Reported}
        226 {IM Used}
        300 {Multiple Choices} 301 {Moved Permanently} 302 Found 303 {See Other}
        304 {Not Modified} 305 {Use Proxy} 306 (Unused) 307 {Temporary Redirect}
        308 {Permanent Redirect}
        400 {Bad Request} 401 Unauthorized 402 {Payment Required} 403 Forbidden 404 {Not Found}
        405 {Method Not Allowed} 406 {Not Acceptable} 407 {Proxy Authentication Required}
        408 {Request Timeout} 409 Conflict 410 Gone 411 {Length Required}
        412 {Precondition Failed} 413 {Content Too Large} 414 {URI Too Long}
        415 {Unsupported Media Type} 416 {Range Not Satisfiable} 417 {Expectation Failed}
        418 (Unused) 421 {Misdirected Request} 422 {Unprocessable Content} 423 Locked
        424 {Failed Dependency} 425 {Too Early} 426 {Upgrade Required}
        428 {Precondition Required} 429 {Too Many Requests}
        431 {Request Header Fields Too Large} 451 {Unavailable For Legal Reasons}
        500 {Internal Server Error} 501 {Not Implemented} 502 {Bad Gateway}
        503 {Service Unavailable} 504 {Gateway Timeout} 505 {HTTP Version Not Supported}
        506 {Variant Also Negotiates} 507 {Insufficient Storage} 508 {Loop Detected}
        510 {Not Extended (OBSOLETED)} 511 {Network Authentication Required}
    }
}

proc ::http::reasonPhrase {code} {
    variable ReasonPhrases
    if {![regexp {^[1-5][0-9][0-9]$} $code]} {
        return -code error "argument must be a three-digit integer from 100 to 599"
    }
    dict getdef $ReasonPhrases $code Unassigned
}

proc ::http::wait {token} {
    while {[IsRunning $token]} {
        vwait ${token}(status)
    }
    status $token
}

proc ::http::reset {token {why reset}} {
    upvar #0 $token state
    if {[IsRunning $token]} {
        Finish $token $why
    } elseif {[info exists state]} {
        set state(status) $why
    }
    return
}

proc ::http::cleanup {token} {
    Release $token
    unset -nocomplain $token
}

# Any callback may have reset or cleaned up its token.
proc ::http::IsRunning {token} {
    info exists ${token}(link)
}

proc ::http::Finish {token status} {
    upvar #0 $token state
    if {![IsRunning $token]} {
        return
    }
    Release $token
    if {$status eq "ok"} {
        set state(state) complete
    }
    set state(status) $status
    if {[info exists state(-command)]
            && [catch {uplevel #0 $state(-command) [list $token]} problem options] == 1
            && [info exists state] && ![info exists state(error)]} {
        set state(error) [Failure $problem $options]
        set state(status) error
    }
}

proc ::http::Fail {token failure} {
    if {[IsRunning $token]} {
        set ${token}(error) $failure
        Finish $token error
    }
}

# An error in the form that http::error gives.
proc ::http::Failure {problem {options {}}} {
    list $problem [dict getdef $options -errorinfo $problem] [dict getdef $options -errorcode NONE]
}

proc ::http::Release {token} {
    upvar #0 $token state
    if {![IsRunning $token]} {
        return
    }
    if {[info exists state(after)]} {
        after cancel $state(after)
    }
    dict for {stage inflater} $state(inflaters) {
        $inflater close
    }
    set id $state(link)
    unset -nocomplain state(link) state(after) state(inflaters) state(pending)
    Withdraw $id $token
}

proc ::http::Field {token name {default ""}} {
    upvar #0 $token state
    if {[info exists state($name)]} {
        return $state($name)
    }
    return $default
}

proc ::http::status {token} {
    Field $token status error
}

proc ::http::error {token} {
    Field $token error
}

proc ::http::postError {token} {
    Field $token postErrorFull
}

proc ::http::size {token} {
    set ${token}(currentsize)
}

proc ::http::requestLine {token} {
    set ${token}(requestLine)
}

proc ::http::responseLine {token} {
    set ${token}(http)
}

proc ::http::responseCode {token} {
    set ${token}(responseCode)
}

proc ::http::responseBody {token} {
    set ${token}(body)
}

proc ::http::requestHeaders {token {headerName ""}} {
    Named [set ${token}(requestHeaders)] $headerName
}

proc ::http::responseHeaders {token {headerName ""}} {
    Named [set ${token}(meta)] $headerName
}

proc ::http::requestHeaderValue {token headerName} {
    JoinValues [requestHeaders $token $headerName]
}

proc ::http::responseHeaderValue {token headerName} {
    JoinValues [responseHeaders $token $headerName]
}

proc ::http::responseInfo {token} {
    upvar #0 $token state
    dict create stage $state(state) status $state(status) responseCode $state(responseCode) \
        reasonPhrase $state(reasonPhrase) contentType $state(type) binary $state(binary) \
        redirection [responseHeaderValue $token location] upgrade $state(upgrade) \
        error [lindex [error $token] 0] postError [Field $token posterror] method $state(method) \
        charset $state(charset) compression $state(coding) httpRequest $state(-protocol) \
        httpResponse $state(httpResponse) url $state(url) \
        connectionRequest [requestHeaderValue $token connection] \
        connectionResponse [responseHeaderValue $token connection] \
        connectionActual $state(connection) transferEncoding $state(transfer) \
        totalPost $state(querylength) currentPost $state(queryoffset) \
        totalSize $state(totalsize) currentSize $state(currentsize) proxyUsed $state(proxyUsed)
}

interp alias {} ::http::code {} ::http::responseLine
interp alias {} ::http::data {} ::http::responseBody
interp alias {} ::http::meta {} ::http::responseHeaders
interp alias {} ::http::metaValue {} ::http::responseHeaderValue
interp alias {} ::http::ncode {} ::http::responseCode
