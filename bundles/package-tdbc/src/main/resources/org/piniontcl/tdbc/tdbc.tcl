# The classes that every TDBC driver extends.
#
# A method that takes a script ends in a tailcall, so that the script runs in the caller's frame,
# and a break, return or yield in it acts as it does in any loop.

namespace eval ::tdbc {
    namespace export connection statement resultset
}

proc ::tdbc::Fail {message args} {
    throw [list TDBC GENERAL_ERROR HY000 {} {*}$args] $message
}

proc ::tdbc::WrongArgs usage {
    set call [lrange [info level -1] 0 1]
    throw {TCL WRONGARGS} "wrong # args: should be \"$call $usage\""
}

# The choice that a word names or abbreviates.
proc ::tdbc::Choose {kind choices word code} {
    set choice [tcl::prefix match -error {} $choices $word]
    if {$choice eq ""} {
        set list "[join [lrange $choices 0 end-1] {, }] or [lindex $choices end]"
        Fail "bad $kind \"$word\": must be $list" $code $word
    }
    return $choice
}

proc ::tdbc::IsolationLevel word {
    Choose "isolation level" \
        {readuncommitted readcommitted repeatableread serializable readonly} $word badIsolation
}

# Takes -as and -columnsvariable from the front of the caller's args, and gives them in full.
proc ::tdbc::TakeRowOptions {} {
    upvar 1 args args
    set options {-as dicts}
    # SQL that starts with a comment is no option.
    while {[string index [lindex $args 0] 0] eq "-" && ![regexp {\s} [lindex $args 0]]} {
        set args [lassign $args option]
        if {$option eq "--"} break
        set option [Choose option {-as -columnsvariable} $option badOption]
        set args [lassign $args value]
        if {$option eq "-as"} {
            set value [Choose "variable type" {lists dicts} $value badVarType]
        }
        dict set options $option $value
    }
    return $options
}

proc ::tdbc::NextMethod options {
    expr {[dict get $options -as] eq "lists" ? "nextlist" : "nextdict"}
}

# A loop's script may have closed the object, or its connection.
proc ::tdbc::CloseIfOpen object {
    if {[info object isa object $object]} {
        $object close
    }
}

proc ::tdbc::Transaction {connection script} {
    $connection begintransaction
    # It commits after ok, return, break and continue.
    if {[catch {uplevel 1 $script} result options] ni {0 2 3 4}} {
        catch {$connection rollback}
    } elseif {[catch {$connection commit} failure failureOptions]} {
        catch {$connection rollback}
        return -options $failureOptions $failure
    }
    return -options [dict incr options -level] $result
}

proc ::tdbc::Instances class {
    concat [info class instances $class] {*}[lmap subclass [info class subclasses $class] {
        Instances $subclass
    }]
}

# Closes all connections as the bundle leaves. The classes stay while a driver rests on them, so
# that the driver works again when the bundle returns.
proc ::tdbc::Unload {} {
    foreach connection [Instances connection] {
        catch {$connection destroy}
    }
    if {[llength [info class subclasses connection]]} {
        oo::define connection constructor args {
            ::tdbc::Fail "the package tdbc has left" packageLeft
        }
    } else {
        foreach name [list connection statement resultset {*}[info procs]] {
            rename $name {}
        }
    }
}

apply {{} {
    foreach class {::tdbc::connection ::tdbc::statement ::tdbc::resultset} {
        if {![info object isa class $class]} {
            oo::class create $class
        }
    }
}}

oo::define ::tdbc::connection {
    variable StatementCount

    constructor {} {
        namespace eval Stmt {}
    }

    method close {} {
        my destroy
    }

    method prepare sqlcode {
        my statementCreate [my NewStatementName] [self] $sqlcode
    }

    method NewStatementName {} {
        return [self namespace]::Stmt::[incr StatementCount]
    }

    # Most drivers forward this to their class. The oldest name the class in a variable.
    method statementCreate {name connection sqlcode} {
        my variable statementClass
        $statementClass create $name $connection $sqlcode
    }

    method statements {} {
        lsort -dictionary [info commands [self namespace]::Stmt::*]
    }

    method resultsets {} {
        concat {*}[lmap statement [my statements] {$statement resultsets}]
    }

    method transaction script {
        tailcall ::tdbc::Transaction [self] $script
    }

    method allrows args {
        set options [::tdbc::TakeRowOptions]
        if {[llength $args] ni {1 2}} {
            ::tdbc::WrongArgs "?-option value?... ?--? sqlcode ?dictionary?"
        }
        set statement [my prepare [lpop args 0]]
        try {
            uplevel 1 [list $statement allrows {*}$options -- {*}$args]
        } finally {
            $statement close
        }
    }

    method foreach args {
        set options [::tdbc::TakeRowOptions]
        if {[llength $args] ni {3 4}} {
            ::tdbc::WrongArgs "?-option value?... ?--? varname sqlcode ?dictionary? script"
        }
        set statement [my prepare [lpop args 1]]
        tailcall try [list $statement foreach {*}$options -- {*}$args] \
            finally [list ::tdbc::CloseIfOpen $statement]
    }

    # For a driver that has Options, which gives them all, and SetOption.
    method configure args {
        if {[llength $args] == 0} {
            return [my Options]
        } elseif {[llength $args] == 1} {
            return [dict get [my Options] [my OptionName [lindex $args 0]]]
        } elseif {[llength $args] % 2} {
            ::tdbc::WrongArgs "?-option value?..."
        }
        foreach {option value} $args {
            my SetOption [my OptionName $option] $value
        }
    }

    method OptionName word {
        ::tdbc::Choose option [dict keys [my Options]] $word badOption
    }

    # This and ForeignKeys serve a driver whose database has the standard's information schema.
    method primarykeys tableName {
        my allrows {
            SELECT k.table_catalog AS "tableCatalog", k.table_schema AS "tableSchema",
                k.table_name AS "tableName", k.constraint_catalog AS "constraintCatalog",
                k.constraint_schema AS "constraintSchema", k.constraint_name AS "constraintName",
                k.column_name AS "columnName", k.ordinal_position AS "ordinalPosition"
            FROM information_schema.table_constraints c
            JOIN information_schema.key_column_usage k ON k.constraint_schema = c.constraint_schema
                AND k.constraint_name = c.constraint_name AND k.table_name = c.table_name
            WHERE c.constraint_type = 'PRIMARY KEY' AND c.table_name = :tableName
            ORDER BY k.ordinal_position
        }
    }

    method foreignkeys args {
        if {[llength $args] % 2} {
            ::tdbc::WrongArgs "?-primary tableName? ?-foreign tableName?"
        }
        set tables {}
        foreach {option table} $args {
            set role [string trimleft [::tdbc::Choose option {-primary -foreign} $option badOption] -]
            if {[dict exists $tables $role]} {
                ::tdbc::Fail "duplicate option \"$role\"" dupOption
            }
            dict set tables $role $table
        }
        my ForeignKeys $tables
    }

    # Takes a dictionary that may have the keys primary and foreign.
    method ForeignKeys tables {
        my allrows {
            SELECT r.constraint_catalog AS "foreignConstraintCatalog",
                r.constraint_schema AS "foreignConstraintSchema",
                r.constraint_name AS "foreignConstraintName",
                r.unique_constraint_catalog AS "primaryConstraintCatalog",
                r.unique_constraint_schema AS "primaryConstraintSchema",
                r.unique_constraint_name AS "primaryConstraintName",
                r.update_rule AS "updateAction", r.delete_rule AS "deleteAction",
                p.table_catalog AS "primaryCatalog", p.table_schema AS "primarySchema",
                p.table_name AS "primaryTable", p.column_name AS "primaryColumn",
                f.table_catalog AS "foreignCatalog", f.table_schema AS "foreignSchema",
                f.table_name AS "foreignTable", f.column_name AS "foreignColumn",
                f.ordinal_position AS "ordinalPosition"
            FROM information_schema.referential_constraints r
            JOIN information_schema.key_column_usage f ON f.constraint_schema = r.constraint_schema
                AND f.constraint_name = r.constraint_name
            JOIN information_schema.key_column_usage p
                ON p.constraint_schema = r.unique_constraint_schema
                AND p.constraint_name = r.unique_constraint_name
                AND p.ordinal_position = f.position_in_unique_constraint
            WHERE p.table_name = COALESCE(:primary, p.table_name)
                AND f.table_name = COALESCE(:foreign, f.table_name)
            ORDER BY r.constraint_name, f.ordinal_position
        } $tables
    }
}

oo::define ::tdbc::statement {
    variable ResultSetCount

    constructor {} {
        namespace eval ResultSet {}
    }

    method close {} {
        my destroy
    }

    # The result set's constructor finds the bound variables one level up.
    method execute args {
        if {[llength $args] > 1} {
            ::tdbc::WrongArgs "?dictionary?"
        }
        tailcall my resultSetCreate [self namespace]::ResultSet::[incr ResultSetCount] [self] \
            {*}$args
    }

    # Most drivers forward this to their class. The oldest name the class in a variable.
    method resultSetCreate {name statement args} {
        my variable resultSetClass
        tailcall $resultSetClass create $name $statement {*}$args
    }

    method resultsets {} {
        lsort -dictionary [info commands [self namespace]::ResultSet::*]
    }

    method allrows args {
        set options [::tdbc::TakeRowOptions]
        if {[llength $args] > 1} {
            ::tdbc::WrongArgs "?-option value?... ?--? ?dictionary?"
        }
        set resultSet [uplevel 1 [list [self] execute {*}$args]]
        try {
            uplevel 1 [list $resultSet allrows {*}$options]
        } finally {
            $resultSet close
        }
    }

    method foreach args {
        set options [::tdbc::TakeRowOptions]
        if {[llength $args] ni {2 3}} {
            ::tdbc::WrongArgs "?-option value?... ?--? varName ?dictionary? script"
        }
        set resultSet [uplevel 1 [list [self] execute {*}[lrange $args 1 end-1]]]
        tailcall try [list $resultSet foreach {*}$options -- [lindex $args 0] [lindex $args end]] \
            finally [list ::tdbc::CloseIfOpen $resultSet]
    }
}

oo::define ::tdbc::resultset {
    # An empty body would mean no constructor, and drivers call next.
    constructor {} return

    method close {} {
        my destroy
    }

    method nextresults {} {
        return 0
    }

    method outputparams {} {}

    method nextrow args {
        set options [::tdbc::TakeRowOptions]
        if {[llength $args] != 1} {
            ::tdbc::WrongArgs "?-as lists|dicts? ?--? varName"
        }
        upvar 1 [lindex $args 0] row
        my [::tdbc::NextMethod $options] row
    }

    method allrows args {
        set options [::tdbc::TakeRowOptions]
        if {[llength $args]} {
            ::tdbc::WrongArgs "?-option value?... ?--?"
        }
        if {[dict exists $options -columnsvariable]} {
            upvar 1 [dict get $options -columnsvariable] columns
        }
        set next [::tdbc::NextMethod $options]
        set rows {}
        while 1 {
            set columns [my columns]
            while {[my $next row]} {
                lappend rows $row
            }
            if {![my nextresults]} {
                return $rows
            }
        }
    }

    method foreach args {
        set options [::tdbc::TakeRowOptions]
        if {[llength $args] != 2} {
            ::tdbc::WrongArgs "?-option value?... ?--? varName script"
        }
        lassign $args varName script
        if {[dict exists $options -columnsvariable]} {
            uplevel 1 [list ::set [dict get $options -columnsvariable] [my columns]]
        }
        set nextRow [list [self] [::tdbc::NextMethod $options] $varName]
        set nextResult [list [self namespace]::my FirstRowOfNextResult $options $varName]
        tailcall while "\[$nextRow\] || \[$nextResult\]" $script
    }

    method FirstRowOfNextResult {options varName} {
        upvar 1 $varName row
        if {[dict exists $options -columnsvariable]} {
            upvar 1 [dict get $options -columnsvariable] columns
        }
        while {[my nextresults]} {
            set columns [my columns]
            if {[my [::tdbc::NextMethod $options] row]} {
                return 1
            }
        }
        return 0
    }
}
