# cookiejar: which domains a host may set cookies for.
#
# The rules are those of the Public Suffix List: "co.uk", "*.ck", or an exception such as "!www.ck".
# A set of rules is a dictionary with those keys. The empty one stands for the JVM's list.

package require tcl::idna

# Reads the -domainlist if it can, or else the -domainfile.
proc ::http::cookiejar::LoadRules {} {
    if {![Setting -offline] && [Setting -domainlist] ne ""} {
        try {
            return [ParseRules [Download [Setting -domainlist]]]
        } on error {problem} {
            Log error "cannot fetch [Setting -domainlist]: $problem"
        }
    }
    if {[Setting -domainfile] ne ""} {
        set channel [open [Setting -domainfile] rb]
        try {
            return [ParseRules [read $channel]]
        } finally {
            close $channel
        }
    }
}

proc ::http::cookiejar::Download {url} {
    set token [::http::geturl $url -binary 1 -timeout 30000]
    try {
        if {[::http::status $token] ne "ok" || [::http::responseCode $token] ne "200"} {
            error "[::http::status $token] [::http::responseLine $token]"
        }
        ::http::responseBody $token
    } finally {
        ::http::cleanup $token
    }
}

proc ::http::cookiejar::ParseRules {bytes} {
    if {[string range $bytes 0 1] eq "\x1f\x8b"} {
        set bytes [zlib gunzip $bytes]
    }
    set rules {}
    foreach rule [regexp -all -inline -line {^[^/\s]\S*} [encoding convertfrom utf-8 $bytes]] {
        dict set rules [string tolower $rule] {}
    }
    if {![dict size $rules]} {
        error "the list of domains is empty"
    }
    return $rules
}

# A name in the one form in which names are compared.
proc ::http::cookiejar::Canonical {host} {
    set host [string trim [string tolower $host] .]
    if {[string is ascii $host]} {
        return $host
    }
    ::tcl::idna encode $host
}

proc ::http::cookiejar::IsAddress {host} {
    regexp {^[0-9.]+$|:} $host
}

# The host and the domains above it, from the longest.
proc ::http::cookiejar::DomainsOf {host} {
    if {[IsAddress $host]} {
        return [list $host]
    }
    set labels [split $host .]
    lmap first [lseq [llength $labels]] {join [lrange $labels $first end] .}
}

# Whether anyone can register a name under this one.
proc ::http::cookiejar::IsPublicSuffix {rules domain} {
    catch {set domain [::tcl::idna decode $domain]}
    set labels [split $domain .]
    if {![dict size $rules]} {
        foreach rule [::tcl::http::publicSuffixes [lindex $labels end]] {
            dict set rules $rule {}
        }
    }
    expr {![dict exists $rules !$domain] && ([dict exists $rules $domain]
        || [dict exists $rules *.[join [lrange $labels 1 end] .]])}
}

proc ::http::cookiejar::MaySet {rules origin domain} {
    if {$domain ni [DomainsOf $origin] || [IsPublicSuffix $rules $domain]} {
        return 0
    }
    # A top-level domain is public even if no list has it.
    expr {$domain eq $origin || [string match *.* $domain]}
}
