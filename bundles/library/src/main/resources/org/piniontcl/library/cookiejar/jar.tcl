# cookiejar: the class, which keeps cookies in memory and chooses those of a request (RFC 6265).

::oo::class create ::http::cookiejar {
    # Cookies maps a domain, then a path and key, to a cookie. The names begin with a capital, so
    # as to stay clear of a subclass's.
    variable Cookies Rules Store Timers Uses

    self method configure {{optionName "\0"} {optionValue "\0"}} {
        ::http::cookiejar::Configure [lsearch -all -inline -exact -not \
            [list $optionName $optionValue] \0]
    }

    constructor {{path ""}} {
        namespace path [list {*}[namespace path] ::http::cookiejar]
        lassign {{} {} {} {} 0} Cookies Rules Store Timers Uses
        if {$path ne ""} {
            set Store [File create [namespace current]::store $path]
            foreach cookie [$Store cookies] {
                my Remember $cookie
            }
        }
        my forceLoadDomainData
        my StartTimers
    }

    destructor {
        if {[info exists Timers]} {
            dict for {task timer} $Timers {
                after cancel $timer
            }
        }
    }

    method forceLoadDomainData {} {
        set Rules [LoadRules]
        return
    }

    method policyAllow {operation domain path} {
        return true
    }

    method getCookies {proto host path} {
        set host [Canonical $host]
        set found {}
        foreach domain [DomainsOf $host] {
            set suited [lmap cookie [my CookiesOf $domain] {
                if {![my Suits $cookie $proto $host $path]} continue
                list [string length [dict get $cookie path]] $cookie
            }]
            foreach entry [lsort -integer -decreasing -index 0 $suited] {
                set cookie [lindex $entry 1]
                if {![dict exists $found [dict get $cookie key]]} {
                    dict set found [dict get $cookie key] [dict get $cookie value]
                    my Remember $cookie
                }
            }
        }
        return $found
    }

    method storeCookie {options} {
        set cookie [dict filter $options key domain expires hostonly key path secure value]
        dict set cookie domain [set domain [Canonical [dict get $cookie domain]]]
        foreach flag {hostonly secure} {
            dict set cookie $flag [expr {bool([dict get $cookie $flag])}]
        }
        if {![MaySet $Rules [Canonical [dict get $options origin]] $domain]} {
            Log warn "[dict get $options origin] may not set a cookie for $domain"
            return
        }
        set operation [expr {
            ![dict exists $cookie expires] ? "session" : [my HasExpired $cookie] ? "delete" : "set"
        }]
        if {![my policyAllow $operation $domain [dict get $cookie path]]} {
            Log warn "the policy refuses \"$operation\" for a cookie of $domain"
            return
        }
        Log debug "$operation [dict get $cookie key] for $domain[dict get $cookie path]"
        if {$operation ne "set"} {
            my Forget $cookie
        } elseif {$Store ne ""} {
            $Store store $cookie
        }
        if {$operation ne "delete"} {
            my Remember $cookie
        }
        return
    }

    method lookup {{host ""} {key ""}} {
        if {$host eq ""} {
            return [lmap domain [dict keys $Cookies] {
                if {![llength [my CookiesOf $domain]]} continue
                ::tcl::idna decode $domain
            }]
        }
        set values {}
        foreach cookie [my CookiesOf [Canonical $host]] {
            dict set values [dict get $cookie key] [dict get $cookie value]
        }
        if {$key eq ""} {
            return [dict keys $values]
        } elseif {![dict exists $values $key]} {
            return -code error -errorcode [list TCL LOOKUP COOKIE $key] "no such key for that host"
        }
        dict get $values $key
    }

    method CookiesOf {domain} {
        lmap cookie [dict values [dict getdef $Cookies $domain {}]] {
            if {[my HasExpired $cookie]} continue
            set cookie
        }
    }

    method HasExpired {cookie} {
        expr {[dict getdef $cookie expires Inf] <= [clock seconds]}
    }

    method Suits {cookie proto host requestPath} {
        dict with cookie {}
        set folder [string trimright $path /]/
        expr {(!$secure || [string equal -nocase $proto https]) && (!$hostonly || $domain eq $host)
            && ($requestPath eq $path
                || [string equal -length [string length $folder] $folder $requestPath])}
    }

    # Keeps the cookie in memory, as the one most recently used.
    method Remember {cookie} {
        dict with cookie {}
        dict set Cookies $domain [list $path $key] [dict replace $cookie used [incr Uses]]
    }

    # Deletes the cookie that has the same domain, path and key.
    method Forget {cookie} {
        dict with cookie {}
        if {![dict exists $Cookies $domain [list $path $key]]} {
            return
        }
        if {$Store ne "" && [dict exists $Cookies $domain [list $path $key] expires]} {
            $Store delete $domain $path $key
        }
        dict unset Cookies $domain [list $path $key]
        if {![dict size [dict get $Cookies $domain]]} {
            dict unset Cookies $domain
        }
    }

    # Deletes the cookies that have expired, and those beyond -retain that were used longest ago.
    method PurgeCookies {} {
        set live {}
        foreach cookies [dict values $Cookies] {
            foreach cookie [dict values $cookies] {
                if {[my HasExpired $cookie]} {
                    my Forget $cookie
                } else {
                    lappend live [list [dict get $cookie used] $cookie]
                }
            }
        }
        foreach entry [lrange [lsort -integer -decreasing -index 0 $live] [Setting -retain] end] {
            my Forget [lindex $entry 1]
        }
    }

    method StartTimers {} {
        my Repeat PurgeCookies -purgeold
        my Repeat forceLoadDomainData -domainrefresh
    }

    method Repeat {task interval} {
        after cancel [dict getdef $Timers $task ""]
        dict set Timers $task [after [Setting $interval] [callback RunTask $task $interval]]
    }

    method RunTask {task interval} {
        my Repeat $task $interval
        my $task
    }
}
