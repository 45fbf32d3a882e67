# Writing an index. A program may have a writeFile of its own, so the library does not call that.

proc ::tcl::library::WriteText {file text} {
    set channel [open $file wb]
    try {
        puts -nonewline $channel [encoding convertto utf-8 $text]
    } finally {
        close $channel
    }
}
