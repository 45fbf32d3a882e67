# msgcat: setting and looking up messages.

namespace eval ::msgcat {
    namespace export mc mcexists mcflmset mcflset mcforgetpackage mcmax mcmset mcn \
        mcpackagenamespaceget mcset mcunknown

    # The locales of the message files that are being read, the innermost last.
    variable FileLocales {}
}

# The package of whoever called the calling procedure: its namespace, or in TclOO the namespace
# that holds the class or object whose code it is.
proc ::msgcat::Caller {} {
    set namespace [uplevel 2 {::namespace current}]
    if {$namespace in {::oo::define ::oo::objdefine}} {
        set owner [uplevel 2 self]
    } elseif {[uplevel 2 {::namespace which self}] ne "::oo::Helpers::self"
            || ([catch {uplevel 2 {self class}} owner] && [catch {uplevel 2 self} owner])} {
        return $namespace
    }
    Parent $owner
}

proc ::msgcat::Parent {name} {
    set parent [namespace qualifiers $name]
    expr {$parent eq "" ? "::" : $parent}
}

proc ::msgcat::mcpackagenamespaceget {} {
    Caller
}

proc ::msgcat::mc {src args} {
    tailcall ::msgcat::mcn [Caller] $src {*}$args
}

proc ::msgcat::mcn {ns src args} {
    variable Options
    set preferences [Locales $ns preferences]
    if {[Find [Lineage $ns] $preferences $src translation]} {
        return [Fill $translation $args]
    }
    set locale [lindex $preferences 0]
    if {![dict exists $Options $ns unknowncmd]} {
        tailcall ::msgcat::mcunknown $locale $src {*}$args
    }
    set handler [dict get $Options $ns unknowncmd]
    if {$handler eq "" || ![namespace exists $ns]} {
        return [Fill $src $args]
    }
    namespace inscope $ns $handler $locale $src {*}$args
}

proc ::msgcat::mcunknown {locale src args} {
    Fill $src $args
}

proc ::msgcat::Fill {message arguments} {
    if {[llength $arguments] == 0} {
        return $message
    }
    format $message {*}$arguments
}

# A namespace and its ancestors.
proc ::msgcat::Lineage {namespace} {
    set lineage [list $namespace]
    while {$namespace ne "::"} {
        lappend lineage [set namespace [Parent $namespace]]
    }
    return $lineage
}

proc ::msgcat::Find {packages locales src translationVar} {
    variable Messages
    foreach package $packages {
        foreach locale $locales {
            if {[dict exists $Messages $package $locale $src]} {
                upvar 1 $translationVar translation
                set translation [dict get $Messages $package $locale $src]
                return 1
            }
        }
    }
    return 0
}

proc ::msgcat::mcexists {args} {
    if {[llength $args] == 0} {
        return -code error "wrong # args: should be \"[lindex [info level 0] 0]\
            ?-exactnamespace? ?-exactlocale? ?-namespace ns? src\""
    }
    set src [lpop args]
    set package [Caller]
    set lastPackage end
    set lastLocale end
    while {[llength $args]} {
        switch -- [set option [lpop args 0]] {
            -exactnamespace {set lastPackage 0}
            -exactlocale {set lastLocale 0}
            -namespace {
                if {[llength $args] == 0} {
                    return -code error {Argument missing for switch "-namespace"}
                }
                set package [lpop args 0]
            }
            default {return -code error "unknown option \"$option\""}
        }
    }
    Find [lrange [Lineage $package] 0 $lastPackage] \
        [lrange [Locales $package preferences] 0 $lastLocale] $src translation
}

proc ::msgcat::mcmax {args} {
    set package [Caller]
    set longest 0
    foreach src $args {
        set translation [uplevel 1 [list ::msgcat::mcn $package $src]]
        set longest [expr {max($longest, [string length $translation])}]
    }
    return $longest
}

proc ::msgcat::mcset {locale src {dest ""}} {
    if {[llength [info level 0]] == 3} {
        set dest $src
    }
    Store [Caller] $locale [list $src $dest]
    return $dest
}

proc ::msgcat::mcmset {locale pairs} {
    Store [Caller] $locale $pairs
}

proc ::msgcat::mcflset {src {dest ""}} {
    tailcall ::msgcat::mcset [FileLocale] {*}[lrange [info level 0] 1 end]
}

proc ::msgcat::mcflmset {pairs} {
    Store [Caller] [FileLocale] $pairs
}

proc ::msgcat::FileLocale {} {
    variable FileLocales
    if {[llength $FileLocales] == 0} {
        return -level 2 -code error \
            "must only be used inside a message catalog loaded with ::msgcat::mcload"
    }
    lindex $FileLocales end
}

proc ::msgcat::Store {package locale pairs} {
    variable Messages
    set locale [string tolower $locale]
    foreach {src translation} $pairs {
        dict set Messages $package $locale $src $translation
    }
    expr {[llength $pairs] / 2}
}

proc ::msgcat::mcforgetpackage {} {
    set package [Caller]
    foreach table {Messages Options Private} {
        dict unset ::msgcat::$table $package
    }
}
