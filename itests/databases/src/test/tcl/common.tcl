package require tcltest 2.5
namespace import tcltest::*

proc failure script {
    if {[catch {uplevel 1 $script} message] != 1} {
        error "no error, but: $message"
    }
    return $message
}

proc codeOf script {
    catch {uplevel 1 $script} -> options
    dict get $options -errorcode
}

proc backgroundErrors script {
    set ::background {}
    set handler [interp bgerror {}]
    interp bgerror {} {apply {{message options} {lappend ::background $message}}}
    uplevel 1 $script
    update
    interp bgerror {} $handler
    return $::background
}

# Runs a script in the interpreter "child" until it has had its time, and gives the error code.
proc overrun script {
    set deadline [expr {[clock milliseconds] + 200}]
    interp limit child time -seconds [expr {$deadline / 1000}] \
        -milliseconds [expr {$deadline % 1000}]
    set code [codeOf {child eval $script}]
    interp limit child time -seconds {} -milliseconds {}
    return $code
}
