# msgcat: which locales are preferred, and loading their messages for each package.

namespace eval ::msgcat {
    namespace export mcload mcloadedlocales mclocale mcpackageconfig mcpackagelocale \
        mcpreferences mcutil

    # The preferences and loaded locales of all the packages that have none of their own.
    variable Shared {preferences {} loaded {}}

    # By a package's namespace: its own preferences and loaded locales, its options, its messages.
    variable Private {}
    variable Options {}
    variable Messages {}

    namespace ensemble create -command mcutil -prefixes 0 -map {
        getpreferences Preferences getsystemlocale SystemLocale
    }
    namespace ensemble create -command mcpackagelocale -prefixes 0 \
        -unknown ::msgcat::UnknownLocaleSubcommand -map {
            clear ClearPrivate get GetPrivate isset HasPrivate loaded LoadedPrivate
            preferences PreferPrivate present PresentPrivate set SetPrivate unset UnsetPrivate
        }
}

proc ::msgcat::Preferences {locale} {
    set parts [split [string tolower $locale] _]
    set preferences {}
    while {[llength $parts]} {
        if {[lindex $parts end] ne ""} {
            lappend preferences [join $parts _]
        }
        lpop parts
    }
    lappend preferences {}
}

proc ::msgcat::SystemLocale {} {
    set syntax {^([^_.@/]+)(_[^.@/]*)?(?:\.[^@]*)?(?:@([^/]*))?$}
    foreach name {LC_ALL LC_MESSAGES LANG} {
        if {[info exists ::env($name)] && [regexp $syntax $::env($name) -> language country modifier]} {
            return [string trimright $language[string trimright $country _]_$modifier _]
        }
    }
    return C
}

proc ::msgcat::mclocale {args} {
    if {[llength $args] > 1} {
        return -code error "wrong # args: should be \"[lindex [info level 0] 0] ?newLocale?\""
    }
    if {[llength $args]} {
        mcpreferences {*}[Preferences [lindex [Checked $args] 0]]
    }
    lindex [mcpreferences] 0
}

proc ::msgcat::mcpreferences {args} {
    variable Shared
    set preferences [Checked $args]
    if {[llength $preferences] && $preferences ne [dict get $Shared preferences]} {
        set missing [Without $preferences [dict get $Shared loaded]]
        dict set Shared preferences $preferences
        dict lappend Shared loaded {*}$missing
        foreach package [SharingPackages] {
            Load $package $missing
        }
        foreach package [SharingPackages] {
            Notify $package changecmd $preferences
        }
    }
    dict get $Shared preferences
}

# Locales in lower case. Each becomes the name of a file that is sourced, so none may be a path.
proc ::msgcat::Checked {locales} {
    lmap locale $locales {
        if {$locale ne [file tail $locale]} {
            return -level 2 -code error \
                "invalid newLocale value \"$locale\": could be path to unsafe code."
        }
        string tolower $locale
    }
}

proc ::msgcat::mcloadedlocales {subcommand} {
    variable Shared
    switch -- $subcommand {
        loaded {dict get $Shared loaded}
        clear {
            dict set Shared loaded [dict get $Shared preferences]
            foreach package [SharingPackages] {
                DropUnloaded $package
            }
        }
        default {
            return -code error "unknown subcommand \"$subcommand\": must be clear, or loaded"
        }
    }
}

proc ::msgcat::SharingPackages {} {
    variable Messages
    variable Options
    variable Private
    Without [dict keys [dict merge $Options $Messages]] [dict keys $Private]
}

# A package's preferences or loaded locales.
proc ::msgcat::Locales {package which} {
    variable Private
    variable Shared
    dict get [dict getdef $Private $package $Shared] $which
}

proc ::msgcat::DropUnloaded {package} {
    variable Messages
    foreach locale [dict keys [dict getdef $Messages $package {}]] {
        if {$locale ni [Locales $package loaded]} {
            dict unset Messages $package $locale
        }
    }
}

proc ::msgcat::Without {items unwanted} {
    lmap item $items {
        if {$item in $unwanted} continue
        set item
    }
}

proc ::msgcat::GetPrivate {} {
    lindex [Locales [Caller] preferences] 0
}

proc ::msgcat::LoadedPrivate {} {
    Locales [Caller] loaded
}

proc ::msgcat::PresentPrivate {locale} {
    expr {[string tolower $locale] in [Locales [Caller] loaded]}
}

proc ::msgcat::HasPrivate {} {
    variable Private
    dict exists $Private [Caller]
}

proc ::msgcat::SetPrivate {{locale ""}} {
    set package [Caller]
    if {[llength [info level 0]] == 1} {
        Prefer $package [Locales $package preferences]
    } else {
        Prefer $package [Preferences [lindex [Checked [list $locale]] 0]]
    }
    lindex [Locales $package preferences] 0
}

proc ::msgcat::PreferPrivate {args} {
    set package [Caller]
    if {[llength $args]} {
        Prefer $package [Checked $args]
    }
    Locales $package preferences
}

proc ::msgcat::Prefer {package preferences} {
    variable Private
    set loaded [Locales $package loaded]
    set missing [Without $preferences $loaded]
    dict set Private $package [list preferences $preferences loaded [list {*}$loaded {*}$missing]]
    Load $package $missing
}

proc ::msgcat::UnsetPrivate {} {
    variable Private
    set package [Caller]
    if {[dict exists $Private $package]} {
        set loaded [Locales $package loaded]
        dict unset Private $package
        DropUnloaded $package
        Load $package [Without [Locales $package loaded] $loaded]
    }
    return
}

proc ::msgcat::ClearPrivate {} {
    variable Private
    set package [Caller]
    if {![dict exists $Private $package]} {
        return -code error "clear only when package locale set"
    }
    dict set Private $package loaded [Locales $package preferences]
    DropUnloaded $package
}

# Scripts know this message, which leaves out "preferences".
proc ::msgcat::UnknownLocaleSubcommand {ensemble subcommand args} {
    return -code error [string cat "unknown subcommand \"$subcommand\": " \
        "must be clear, get, isset, loaded, present, set, or unset"]
}

proc ::msgcat::mcload {langdir} {
    SetOption [Caller] mcfolder $langdir
}

proc ::msgcat::mcpackageconfig {subcommand option {value ""}} {
    variable Options
    set package [Caller]
    if {$option ni {mcfolder loadcmd changecmd unknowncmd}} {
        return -code error \
            "bad option \"$option\": must be mcfolder, loadcmd, changecmd, or unknowncmd"
    }
    if {$subcommand ni {get isset set unset}} {
        return -code error "unknown subcommand \"$subcommand\": must be get, isset, set, or unset"
    }
    set words [info level 0]
    if {[llength $words] != ($subcommand eq "set" ? 4 : 3)} {
        set usage [expr {$subcommand eq "set" ? "option value" : "option"}]
        return -code error "wrong # args: should be \"[lrange $words 0 1] $usage\""
    }
    set isSet [dict exists $Options $package $option]
    switch -- $subcommand {
        isset {return $isSet}
        set {return [SetOption $package $option $value]}
        unset {
            if {$isSet} {
                dict unset Options $package $option
            }
            return
        }
    }
    if {!$isSet} {
        return -code error "package option \"$option\" not set"
    }
    dict get $Options $package $option
}

proc ::msgcat::SetOption {package option value} {
    variable Options
    dict set Options $package $option $value
    expr {$option in {mcfolder loadcmd} ? [Load $package [Locales $package loaded]] : 0}
}

# Loads a package's messages for some locales, and tells how many files it read.
proc ::msgcat::Load {package locales} {
    variable Options
    variable FileLocales
    if {[llength $locales] == 0} {
        return 0
    }
    Notify $package loadcmd $locales
    if {![dict exists $Options $package mcfolder]} {
        return 0
    }
    set folder [dict get $Options $package mcfolder]
    set count 0
    foreach locale $locales {
        set file [file join $folder [regsub {^$} $locale ROOT].msg]
        if {[file exists $file]} {
            incr count
            lappend FileLocales $locale
            try {
                namespace eval $package [list ::source -encoding utf-8 $file]
            } finally {
                lpop FileLocales
            }
        }
    }
    return $count
}

# Calls back a package. Its error is no fault of whoever changed the locale.
proc ::msgcat::Notify {package option arguments} {
    variable Options
    set callback [dict getdef $Options $package $option ""]
    if {$callback ne "" && [namespace exists $package]
            && [catch {namespace inscope $package $callback {*}$arguments} problem options] == 1} {
        after 0 [list return -options $options $problem]
    }
}

::msgcat::mclocale [::msgcat::SystemLocale]
