# http: lists of headers, in which names and values take turns and a name may be repeated.

# The headers that have this name, or all of them if it is empty.
proc ::http::Named {headers wanted} {
    set found {}
    foreach {name value} $headers {
        if {$wanted eq "" || [string equal -nocase $name $wanted]} {
            lappend found $name $value
        }
    }
    return $found
}

proc ::http::Without {headers unwanted} {
    set kept {}
    foreach {name value} $headers {
        if {![string equal -nocase $name $unwanted]} {
            lappend kept $name $value
        }
    }
    return $kept
}

proc ::http::JoinValues {headers} {
    join [lmap {name value} $headers {set value}] ", "
}

# The words of a header whose value is a list with commas, in lower case.
proc ::http::HeaderWords {headers name} {
    regexp -all -inline {[^,\s]+} [string tolower [JoinValues [Named $headers $name]]]
}

# Adds those of the defaults whose names are missing.
proc ::http::WithDefaults {headers defaults} {
    foreach {name value} $defaults {
        if {![llength [Named $headers $name]]} {
            lappend headers $name $value
        }
    }
    return $headers
}

# The headers as they may be sent: nothing in a name or a value can begin another header.
proc ::http::Sanitized {headers} {
    set clean {}
    foreach {name value} $headers {
        if {[regexp {^([^\r\n]*)[\r\n]} $name -> start]} {
            throw {HTTP BADREQUEST} "header \"$start\" contains a line break"
        }
        lappend clean [string map {" " -} $name] [string map {\r "" \n ""} $value]
    }
    return $clean
}
