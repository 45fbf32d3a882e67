# harness.tcl PROGRAM ROUNDS: source a program, call its [run] ROUNDS times,
# and print each round's microseconds and result.
source [lindex $argv 0]
for {set round 0} {$round < [lindex $argv 1]} {incr round} {
    set elapsed [lindex [time {set result [run]}] 0]
    puts "$elapsed $result"
}
