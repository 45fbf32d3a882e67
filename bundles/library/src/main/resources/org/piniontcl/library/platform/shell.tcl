# platform::shell: the platform of another Tcl shell.

namespace eval ::platform::shell {}

proc ::platform::shell::generic {shell} {
    Ask $shell {package require platform; puts [platform::generic]}
}

proc ::platform::shell::identify {shell} {
    Ask $shell {package require platform; puts [platform::identify]}
}

proc ::platform::shell::platform {shell} {
    Ask $shell {puts $tcl_platform(platform)}
}

proc ::platform::shell::Ask {shell script} {
    if {![file exists $shell]} {
        return -level 2 -code error "Shell \"$shell\" does not exist"
    }
    if {![file executable $shell]} {
        return -level 2 -code error "Shell \"$shell\" is not executable (permissions)"
    }
    lindex [split [exec [file normalize $shell] << $script\n] \n] end
}
