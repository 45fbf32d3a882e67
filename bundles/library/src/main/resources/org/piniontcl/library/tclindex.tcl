# Reading a directory's tclIndex into auto_index.

# Indexes that Tcl's own tools made load their files with this.
namespace eval ::tcl::Pkg {}
proc ::tcl::Pkg::source {filename} {
    tailcall ::source {*}[expr {[interp issafe] ? "" : "-nopkg"}] $filename
}

# The index is a script, which expects the variables dir and auto_index.
proc ::tcl::library::ReadIndex {dir} {
    global auto_index auto_path
    set index [file join $dir tclIndex]
    if {[interp issafe]} {
        catch {source $index}
    } elseif {[file readable $index]} {
        set channel [open $index]
        try {
            fconfigure $channel -encoding utf-8 -eofchar \x1A
            set text [read $channel]
        } finally {
            close $channel
        }
        if {[string match "# Tcl autoload index file, version 2.0*" $text]} {
            eval $text
        } elseif {[string match "# Tcl autoload index file: each line identifies a Tcl*" $text]} {
            foreach {line name file} [regexp -all -inline -line {^([^#\s]\S*)[ \t]+(\S+)$} $text] {
                set auto_index($name) [list source [file join $dir $file]]
            }
        } else {
            error "$index isn't a proper Tcl index file"
        }
    }
    return
}
