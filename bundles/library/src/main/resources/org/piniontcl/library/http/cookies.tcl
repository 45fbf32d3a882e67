# http: cookie headers, to and from the -cookiejar.

proc ::http::CookieHeader {target} {
    variable http
    if {$http(-cookiejar) eq ""} {
        return
    }
    dict with target {}
    set path [lindex [split $path ?] 0]
    set cookies [uplevel #0 [list {*}$http(-cookiejar) getCookies $scheme $host $path]]
    if {[llength $cookies]} {
        list Cookie [join [lmap {key value} $cookies {string cat $key = $value}] "; "]
    }
}

proc ::http::StoreCookies {headers host} {
    variable http
    if {$http(-cookiejar) eq ""} {
        return
    }
    foreach {name header} [Named $headers set-cookie] {
        if {[set cookie [ParseCookie $header $host]] ne ""} {
            uplevel #0 [list {*}$http(-cookiejar) storeCookie $cookie]
        }
    }
}

proc ::http::ParseCookie {header host} {
    set attributes [lassign [split $header \;] pair]
    if {![regexp {^([^=]+)=(.*)$} $pair -> key value]} {
        return
    }
    set cookie [dict create hostonly 1 path / secure 0 httponly 0 origin $host domain $host \
        key [string trim $key] value [string trim $value]]
    set lifetime {}
    foreach attribute $attributes {
        regexp {^([^=]*)=?(.*)$} $attribute -> name setting
        set setting [string trim $setting]
        switch -- [set name [string tolower [string trim $name]]] {
            domain {
                if {[string trim $setting .] ne "" && ![string match *. $setting]} {
                    dict set cookie domain [string tolower [string trimleft $setting .]]
                    dict set cookie hostonly 0
                }
            }
            path {
                if {[string match /* $setting]} {
                    dict set cookie path $setting
                }
            }
            secure - httponly {dict set cookie $name 1}
            expires {catch {dict set cookie expires [CookieTime $setting]}}
            max-age {
                if {[regexp {^-?[0-9]+$} $setting]} {
                    set lifetime [list expires [expr {[clock seconds] + [scan $setting %lld]}]]
                }
            }
        }
    }
    dict merge $cookie $lifetime
}

# Servers give the parts of a date in several orders, and between any punctuation (RFC 6265, 5.1.1).
proc ::http::CookieTime {date} {
    set months {jan feb mar apr may jun jul aug sep oct nov dec}
    foreach word [regexp -all -inline {[[:alnum:]:]+} [string tolower $date]] {
        if {[regexp {^\d\d?:\d\d?:\d\d?$} $word]} {
            set time $word
        } elseif {[string range $word 0 2] in $months} {
            set month [expr {[lsearch $months [string range $word 0 2]] + 1}]
        } elseif {![info exists day] && [regexp {^\d\d?$} $word]} {
            set day $word
        } elseif {![info exists year] && [regexp {^\d{2,4}$} $word]} {
            scan $word %d year
            incr year [expr {$year < 70 ? 2000 : $year < 100 ? 1900 : 0}]
        }
    }
    clock scan "$year $month $day $time" -format {%Y %m %d %H:%M:%S} -gmt 1
}
