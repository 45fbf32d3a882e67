# Milliseconds that the sqlite3 package takes for 100,000 rows in memory: the first round, and the
# best of five. It runs in Tcl 8.6 too.
package require sqlite3

proc insert {} {
    db transaction {
        for {set i 0} {$i < 100000} {incr i} {
            set name "name $i"
            db eval {insert into t values($i, $name, $i * 0.5)}
        }
    }
}

proc loop {} {
    db eval {select * from t} {incr sum $a}
}

proc arrayLoop {} {
    db eval {select * from t} row {incr sum $row(a)}
}

proc lookUp {} {
    for {set i 0} {$i < 100000} {incr i} {
        db onecolumn {select b from t where a = $i}
    }
}

proc all {} {
    llength [db eval {select * from t}]
}

for {set round 0} {$round < 5} {incr round} {
    sqlite3 db :memory:
    db eval {create table t(a integer primary key, b, c)}
    foreach work {insert loop arrayLoop lookUp all} {
        dict lappend times $work [expr {[lindex [time $work] 0] / 1000}]
    }
    db close
}
dict for {work taken} $times {
    puts [format "%-10s %6.0f %6.0f" $work [lindex $taken 0] [tcl::mathfunc::min {*}$taken]]
}
