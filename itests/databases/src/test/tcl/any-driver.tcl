# What holds for every TDBC driver. The file that sources this defines "connect name", which opens
# a database that is empty at first, "series n", the SQL for the integers from 1 to n as the column "n", and the
# variable blobType.

connect db
db allrows {CREATE TABLE fruit("id" INTEGER PRIMARY KEY, "name" VARCHAR(20) UNIQUE, "price" INTEGER)}

proc add {id name args} {
    db allrows {INSERT INTO fruit VALUES (:id, :name, :price)} [dict create id $id name $name {*}$args]
}

proc column args {concat {*}[uplevel 1 [list db allrows -as lists {*}$args]]}
proc count {} {column {SELECT count(*) FROM fruit}}

# A test in which the table has three rows.
proc dbtest {name description body result} {
    test $name $description -setup {
        db allrows {DELETE FROM fruit}
        add 1 fig price 3
        add 2 pear price 5
        add 3 sloe
    } -body [list apply [list {} $body]] -cleanup {
        foreach statement [db statements] {$statement close}
    } -result $result
}

dbtest rows-1 {as dictionaries without NULLs, and as lists} {
    set sql {SELECT "name", "price" FROM fruit WHERE "id" > 1 ORDER BY "id"}
    list [db allrows $sql] [db allrows -as lists -columnsvar names $sql] $names
} {{{name pear price 5} {name sloe}} {{pear 5} {sloe {}}} {name price}}
dbtest rows-2 {a variable is a parameter, outside quotations and comments} {
    set name {x' OR '1' = '1}
    db allrows {-- it's :name
        INSERT INTO fruit VALUES (4, :name, /* :name */ :unset)}
    list [column {SELECT "id" FROM fruit WHERE "name" = :name AND ':name' <> :name}] \
        [db allrows {SELECT "name", "price" FROM fruit WHERE "id" = 4}]
} {4 {{name {x' OR '1' = '1}}}}
dbtest rows-3 {a statement has several result sets at once} {
    set statement [db prepare {SELECT "name" FROM fruit WHERE "id" >= :least ORDER BY "id"}]
    set one [$statement execute {least 1}]
    set two [$statement execute {least 3}]
    $two nextlist last
    $one nextrow first
    set open [llength [db resultsets]]
    set params [dict keys [$statement params]]
    $statement close
    list $first $last $open $params [info commands $one] [db statements]
} {{name fig} sloe 2 least {} {}}
dbtest rows-4 rowcount {
    lmap sql {{UPDATE fruit SET "price" = 0 WHERE "id" < 3} {DELETE FROM fruit WHERE "id" = 9}} {
        [[db prepare $sql] execute] rowcount
    }
} {2 0}
dbtest rows-5 {foreach is a loop like any other, and closes what it opens} {
    set sql {SELECT "name" FROM fruit ORDER BY "id"}
    db foreach -as lists name $sql {
        if {$name eq "fig"} continue
        lappend seen $name
        break
    }
    lappend seen [apply {sql {db foreach row $sql {return $row}}} $sql]
    lappend seen [failure {db foreach -as lists name $sql {error $name}}]
    lappend seen [coroutine names db foreach -as lists name $sql {yield $name}] [names] [names]
    names
    list $seen [db statements]
} {{pear {name fig} fig fig pear sloe} {}}
dbtest rows-6 {a large result is not disturbed by other statements, or by commits} {
    db begintransaction
    db foreach -as lists n [series 3000] {
        incr sum $n
        if {$n % 1000 == 0} {
            add [expr {$n + 10}] $n
            db commit
            db begintransaction
        }
    }
    db rollback
    list $sum [count]
} {4501500 6}
dbtest rows-7 {rows that wait in a file come back as they were} {
    db allrows "CREATE TABLE wide(n INTEGER, t VARCHAR(2000), d DOUBLE PRECISION, b $::blobType)"
    set t [string repeat é\U1F600 400]
    set b [binary format H* 00ff80]
    db allrows "INSERT INTO wide SELECT \"n\", :t, 0.1, :b FROM ([series 4000]) AS s"
    set rows [[db prepare {SELECT n, t, d, b, NULL FROM wide ORDER BY n}] execute]
    db allrows {DROP TABLE wide}
    set wrong 0
    $rows foreach -as lists row {
        incr wrong [expr {$row ne [list [incr n] $t 0.1 $b {}]}]
    }
    list $n $wrong
} {4000 0}
dbtest rows-8 {a large result may be left unread} {
    db foreach row [series 5000] break
    add 4 kiwi
    db transaction count
} 4
dbtest error-1 {an error has TDBC's code, and the connection goes on} {
    list [lrange [codeOf {add 9 fig}] 0 1] [catch {db allrows {SELECT * FROM nothing}}] [count] \
        [db statements]
} {{TDBC CONSTRAINT_VIOLATION} 1 3 {}}
dbtest error-2 {bad calls} {
    list [failure {db allrows -as sets x}] [failure {db allrows -fast x}] [failure {db foreach x}]
} {{bad variable type "sets": must be lists or dicts} {bad option "-fast": must be -as or -columnsvariable} {wrong # args: should be "db foreach ?-option value?... ?--? varname sqlcode ?dictionary? script"}}

dbtest transaction-1 {it commits after ok, break and return, and else rolls back} {
    db transaction {add 4 a}
    foreach once {1} {db transaction {add 5 b; break}}
    set returned [apply {{} {db transaction {add 6 c; return early}; return late}}]
    list $returned [codeOf {db transaction {add 7 d; throw {MY CODE} no}}] \
        [catch {db transaction {add 8 e; return -level 0 -code 9}}] [count]
} {early {MY CODE} 9 6}
dbtest transaction-2 {a refused inner one leaves the outer as it is} {
    db transaction {
        add 4 a
        set refused [failure {db transaction {add 5 b}}]
    }
    list $refused [count] [failure {db commit}]
} {{cannot start a transaction within a transaction} 4 {cannot commit - no transaction is active}}
dbtest transaction-3 {deleting its coroutine rolls it back} {
    coroutine pending db transaction {add 4 a; yield}
    rename pending {}
    db transaction count
} 3
dbtest transaction-4 {so does closing the connection} {
    db begintransaction
    add 4 a
    db close
    connect ::db
    count
} 3
dbtest transaction-5 {and so does a cancel} {
    interp create child
    interp alias child cancel {} interp cancel -unwind child
    child eval [list proc connect name [info body connect]]
    set code [codeOf {child eval {
        connect db
        db transaction {db allrows {DELETE FROM fruit}; cancel; while 1 {}}
    }}]
    set left [child eval {db transaction {db allrows -as lists {SELECT count(*) FROM fruit}}}]
    interp delete child
    list [lrange $code 0 1] $left
} {{TCL CANCEL} 3}

dbtest schema-1 {tables, columns and keys} {
    db allrows {CREATE TABLE sale(
        "day" INTEGER, "fruit" INTEGER REFERENCES fruit("id") ON DELETE CASCADE,
        "paid" NUMERIC(8, 2) NOT NULL, PRIMARY KEY ("fruit", "day"))}
    set paid [dict get [db columns sale p%] paid]
    lassign [db foreignkeys -foreign sale] key
    set found [list \
        [string tolower [dict keys [db tables sa%]]] \
        [lmap field {type precision scale nullable} {dict get $paid $field}] \
        [lmap part [db primarykeys sale] {dict get $part columnName}] \
        [lmap field {foreignColumn primaryColumn deleteAction} {dict get $key $field}] \
        [llength [db foreignkeys -primary fruit]] [llength [db foreignkeys]] \
        [db foreignkeys -primary sale -foreign sale] [db columns nothing]]
    db allrows {DROP TABLE sale}
    set found
} {sale {numeric 8 2 0} {fruit day} {fruit id CASCADE} 1 1 {} {}}
dbtest configure-1 {options are set, read and abbreviated} {
    db configure -iso serializable -timeout 9000
    list [db configure -isolation] [dict get [db configure] -timeout] [db configure -encoding] \
        [catch {db configure -encoding ascii}] \
        [lrange [split [failure {db configure -isolation none}]] 0 2]
} {serializable 9000 utf-8 1 {bad isolation level}}
test subclass-1 {a subclass's methods are those that a transaction calls} {
    oo::class create Logged {
        method commit {} {lappend ::log commit; next}
        method prepare sql {lappend ::log prepare; next $sql}
    }
    oo::objdefine db mixin Logged
    db transaction count
    oo::objdefine db mixin
    set log
} {prepare commit}
