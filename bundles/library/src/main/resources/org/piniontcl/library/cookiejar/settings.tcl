# cookiejar: the settings that all jars share.

package require http

namespace eval ::http::cookiejar {
    variable Settings {
        -domainfile {} -domainlist {} -domainrefresh 2592000000 -loglevel info -offline 0
        -purgeold 60000 -retain 100000 -vacuumtrigger 200
    }
    variable LogLevels {debug info warn error}
}

proc ::http::cookiejar::Setting {option} {
    variable Settings
    dict get $Settings $option
}

proc ::http::cookiejar::Configure {arguments} {
    variable Settings
    if {![llength $arguments]} {
        return [dict keys $Settings]
    }
    set option [::tcl::prefix match [dict keys $Settings] [lindex $arguments 0]]
    if {[llength $arguments] == 2} {
        dict set Settings $option [Checked $option [lindex $arguments 1]]
        if {$option in {-domainrefresh -purgeold}} {
            RestartTimers ::http::cookiejar
        }
    }
    Setting $option
}

proc ::http::cookiejar::Checked {option value} {
    variable LogLevels
    switch -- $option {
        -domainfile - -domainlist {return $value}
        -loglevel {return [::tcl::prefix match -message "log level" $LogLevels $value]}
        -offline {return [expr {bool($value)}]}
    }
    if {![string is entier -strict $value] || $value <= 0} {
        throw {TCL VALUE NUMBER} "expected positive integer but got \"$value\""
    }
    expr {$value}
}

proc ::http::cookiejar::RestartTimers {class} {
    foreach jar [info class instances $class] {
        [info object namespace $jar]::my StartTimers
    }
    foreach subclass [info class subclasses $class] {
        RestartTimers $subclass
    }
}

# Tells http::Log, which is for a program to define.
proc ::http::cookiejar::Log {level message} {
    variable LogLevels
    if {[namespace which ::http::Log] ne ""
            && [lsearch $LogLevels $level] >= [lsearch $LogLevels [Setting -loglevel]]} {
        ::http::Log "[string toupper $level] cookiejar: $message"
    }
}
