# http: taking a URL apart.

# Gives scheme, host, port, authority (for the Host header), path (with the query) and url.
proc ::http::ParseUrl {url strict} {
    variable urlTypes
    if {![regexp {(?x) ^ (?: (\w+) : (?=/) )?
            (?: // (?: ([^@/\#?]*) @ )? )?
            ( \[ [^\]/\s]+ \] | [^/:\#?\s[:cntrl:]]* ) (?: : (\d*) )?
            ( [/?] [^\#]* )? (?: \# .* )? $
    } $url -> scheme user host port path]} {
        ::error "Unsupported URL: $url"
    }
    if {$host eq ""} {
        ::error "Missing host part: $url"
    }
    if {$port ne "" && [scan $port %lld] > 65535} {
        ::error "Invalid port number: $port"
    }
    if {$strict} {
        CheckCharacters user $user
        CheckCharacters path $path
    }
    if {$scheme eq ""} {
        set scheme http
    }
    if {![info exists urlTypes([string tolower $scheme])]} {
        ::error "Unsupported URL type \"$scheme\""
    }
    set scheme [string tolower $scheme]
    if {![string is ascii $host]} {
        package require tcl::idna
        set host [::tcl::idna encode [string tolower $host]]
    }
    set usualPort [lindex $urlTypes($scheme) 0]
    set path [EscapedPath $path]
    set number [expr {$port eq "" ? $usualPort : [scan $port %d]}]
    dict create scheme $scheme host [string trim $host {[]}] port $number path $path \
        authority [expr {$number == $usualPort ? $host : "$host:$number"}] \
        url $scheme://[string trimright $host:$port :]$path
}

proc ::http::CheckCharacters {part text} {
    if {[regexp {%(?![[:xdigit:]]{2}).{0,2}} $text escape]} {
        ::error "Illegal encoding character usage \"$escape\" in URL $part"
    }
    if {[regexp {[^-\w.~!$&'()*+,;=:@/?%]} $text]} {
        ::error "Illegal characters in URL $part"
    }
}

# Even with -strict 0, a space or a line break must not end the request line.
proc ::http::EscapedPath {path} {
    regsub -all -command {[^!-~]} $path ::http::quoteString path
    expr {[string index $path 0] eq "/" ? $path : "/$path"}
}
