# Counts the lines and words of a file.
proc count {name} {
    set channel [open $name]
    set lines 0
    set words 0
    while {[gets $channel line] >= 0} {
        incr lines
        incr words [llength [split $line]]
    }
    close $channel
    list $lines $words
}
puts [count [lindex $argv 0]]
