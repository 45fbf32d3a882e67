# Making pkgIndex.tcl files, and what a lazy one calls.

namespace eval ::pkg {}
namespace eval ::tcl::Pkg {}

proc pkg_mkIndex {args} {
    set usage {"pkg_mkIndex ?-direct? ?-lazy? ?-load pattern? ?-verbose? ?--? dir ?pattern ...?"}
    set lazy false
    set verbose false
    while {[string match -* [lindex $args 0]]} {
        set args [lassign $args flag]
        switch -- $flag {
            -direct {set lazy false}
            -lazy {set lazy true}
            -verbose {set verbose true}
            -load {set args [lrange $args 1 end]}
            -- break
            default {return -code error "unknown flag $flag: should be\n$usage"}
        }
    }
    if {[llength $args] == 0} {
        return -code error "wrong # args: should be\n$usage"
    }
    set patterns [lassign $args dir]
    if {[llength $patterns] == 0} {
        set patterns *.tcl
    }
    set files [glob -nocomplain -tails -types f -directory $dir -- {*}$patterns]
    if {[llength $files] == 0} {
        set plural [expr {[llength $patterns] > 1 ? "s" : ""}]
        throw {TCL OPERATION GLOB NOMATCH} \
            "no files matched glob pattern$plural \"[join $patterns]\""
    }
    set sources {}
    foreach file [lsort $files] {
        if {$file eq "pkgIndex.tcl"} continue
        if {[::tcl::Pkg::CompareExtension $file]} {
            if {$verbose} {
                tclLog "warning: error while loading $file: C extensions cannot load in Pinion"
            }
            continue
        }
        lassign [::tcl::library::Survey [file join $dir $file] $verbose] packages commands
        foreach package $packages {
            dict lappend sources $package -source [list $file [expr {$lazy ? $commands : ""}]]
        }
    }
    set index "# Tcl package index file, version 1.1\n"
    append index "# Made by pkg_mkIndex. It is sourced with dir set to this directory.\n\n"
    foreach {package files} [lsort -stride 2 $sources] {
        lassign $package name version
        append index [::pkg::create -name $name -version $version {*}$files] \n
    }
    ::tcl::library::WriteText [file join $dir pkgIndex.tcl] $index
}

# Whether a file has the extension, which version numbers may follow, as in libm.so.6.
proc ::tcl::Pkg::CompareExtension {fileName {ext ""}} {
    if {$ext eq ""} {
        set ext [info sharedlibextension]
    }
    expr {[file extension [regsub {(\.\d+)+$} $fileName ""]] eq $ext}
}

# The packages that a file provides and the commands that it makes public, found by sourcing it in
# a new interpreter where other packages and unknown commands do nothing.
proc ::tcl::library::Survey {file verbose} {
    variable Provided {}
    set child [interp create]
    try {
        $child hide package
        $child alias package ::tcl::library::NotePackage $child
        $child eval {proc unknown args {}; proc auto_import args {}}
        set before [PublicCommands $child ::]
        $child eval [list source $file]
        set commands [lmap command [PublicCommands $child ::] {
            if {$command in $before || [IsImported $child $command]} continue
            lindex [auto_qualify $command ::] 0
        }]
        if {$verbose} {
            tclLog "successful sourcing of [file tail $file]"
            tclLog "packages provided were $Provided"
            tclLog "processed [file tail $file]"
        }
        list $Provided [lsort $commands]
    } on error {problem} {
        if {$verbose} {
            tclLog "warning: error while sourcing [file tail $file]: $problem"
        }
    } finally {
        interp delete $child
    }
}

proc ::tcl::library::IsImported {child command} {
    expr {[$child eval [list namespace origin $command]]
        ne [$child eval [list namespace which $command]]}
}

proc ::tcl::library::NotePackage {child option args} {
    variable Provided
    if {$option eq "require"} {
        return
    }
    if {$option eq "provide" && [llength $args] == 2 && $args ni $Provided} {
        lappend Provided $args
    }
    $child invokehidden package $option {*}$args
}

proc ::tcl::library::PublicCommands {child namespace} {
    set patterns [$child eval [list namespace eval $namespace {::namespace export}]]
    set commands {}
    foreach pattern [expr {$namespace eq "::" ? "*" : $patterns}] {
        lappend commands {*}[$child eval [list info commands ${namespace}::$pattern]]
    }
    foreach inner [$child eval [list namespace children $namespace]] {
        lappend commands {*}[PublicCommands $child $inner]
    }
    lsort -unique $commands
}

proc ::pkg::create {args} {
    set usage [string cat {"::pkg::create -name packageName -version packageVersion } \
        {?-load {filename ?{procs}?}? ... ?-source {filename ?{procs}?}? ..."}]
    if {[llength $args] < 6} {
        return -code error "wrong # args: should be $usage"
    }
    set given {-name {} -version {} -load {} -source {}}
    while {[llength $args]} {
        set option [lpop args 0]
        if {![dict exists $given $option]} {
            return -code error "unknown option \"[lindex $args 0]\": should be $usage"
        }
        if {[llength $args] == 0} {
            return -code error "value for \"$option\" missing: should be $usage"
        }
        dict lappend given $option [lpop args 0]
    }
    foreach option {-name -version} {
        lappend package [lindex [dict get $given $option] end]
        if {[lindex $package end] eq ""} {
            return -code error "value for \"$option\" missing: should be $usage"
        }
    }
    set steps [::tcl::library::LoadingSteps $package $given]
    if {[llength $steps] == 0} {
        return -code error "at least one of -load and -source must be given"
    }
    return "package ifneeded $package [join $steps {\n}]"
}

proc ::tcl::library::LoadingSteps {package given} {
    set steps {}
    set lazy {}
    foreach how {load source} {
        foreach specification [dict get $given -$how] {
            lassign $specification file commands
            if {[llength $commands]} {
                lappend lazy [list $file $how $commands]
            } else {
                lappend steps "\[list $how \[file join \$dir [list $file]\]\]"
            }
        }
    }
    if {[llength $lazy]} {
        lappend steps "\[list tclPkgSetup \$dir $package [list $lazy]\]"
    }
    return $steps
}

proc tclPkgSetup {dir pkg version files} {
    package provide $pkg $version
    foreach entry $files {
        lassign $entry file how commands
        foreach command $commands {
            set ::auto_index($command) [list $how [file join $dir $file]]
        }
    }
}
