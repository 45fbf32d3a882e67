# Milliseconds that the Thread package takes, one measure to a line.
package require Thread

proc milliseconds script {
    expr {[lindex [uplevel 1 [list time $script]] 0] / 1e3}
}

proc median times {
    lindex [lsort -real $times] [expr {[llength $times] / 2}]
}

set workers [lmap n {1 2} {
    thread::create {
        proc compute turns {
            set sum 0
            for {set i 0} {$i < $turns} {incr i} {
                set sum [expr {($sum * 31 + $i) % 1000003}]
            }
            return $sum
        }
        proc allocate turns {
            for {set i 0} {$i < $turns} {incr i} {
                dict incr counts [string index [expr {$i * $i}] end-1]
            }
            dict size $counts
        }
        thread::wait
    }
}]
lassign $workers first second

proc sends count {
    for {set i 0} {$i < $count} {incr i} {
        thread::send $::first [list set x $i]
    }
}

proc posts count {
    for {set i 0} {$i < $count} {incr i} {
        thread::send -async $::first [list set x $i]
    }
    thread::send $::first list
}

# Has each of the threads work once, all at the same time.
proc inParallel {threads work turns} {
    foreach thread $threads {
        thread::send -async $thread [list $work $turns] ::done
    }
    foreach thread $threads {
        vwait ::done
    }
}

puts [milliseconds {sends 20000}]
sends 60000
puts [median [lmap round {1 2 3 4 5} {milliseconds {sends 20000}}]]
puts [median [lmap round {1 2 3 4 5} {milliseconds {posts 20000}}]]

set numbers [lmap n [lseq 200000] {expr {$n * 3}}]
puts [median [lmap round {1 2 3 4 5} {
    milliseconds {thread::send $first [list llength $numbers]}
}]]

# A piece of work is what one thread does in about 150 ms, once it is warm.
foreach work {compute allocate} {
    time {inParallel $workers $work 300000} 4
    # The first estimate is from so short a run that it may be far off.
    set turns 300000
    time {set turns [expr {int($turns * 150 / [milliseconds {inParallel $first $work $turns}])}]} 2
    lassign {} together apart
    foreach round [lseq 9] {
        lappend together [milliseconds {inParallel $workers $work $turns}]
        lappend apart [milliseconds {inParallel $first $work $turns; inParallel $second $work $turns}]
    }
    puts [median $together]
    puts [median $apart]
}
