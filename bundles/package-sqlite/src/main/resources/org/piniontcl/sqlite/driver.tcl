# The classes of tdbc::sqlite3. A connection's namespace holds two commands: db, as sqlite3 makes
# it, and driver (TdbcDriverHandle).

package require tdbc
package require sqlite3

namespace eval ::tdbc::sqlite3 {
    namespace export connection
}

proc ::tdbc::sqlite3::Refuse {message feature} {
    throw [list TDBC FEATURE_NOT_SUPPORTED 0A000 SQLITE3 $feature] $message
}

oo::class create ::tdbc::sqlite3::connection {
    superclass ::tdbc::connection
    variable KeepCase

    constructor {fileName args} {
        next
        if {[llength $args] % 2} {
            throw {TCL WRONGARGS} "wrong # args: \"[lindex $args end]\" needs a value"
        }
        set KeepCase 0
        ::tdbc::sqlite3::Open [self namespace] $fileName
        my configure {*}$args
    }

    forward statementCreate ::tdbc::sqlite3::statement create

    method getDBhandle {} {
        return [self namespace]::db
    }

    method preparecall call {
        ::tdbc::sqlite3::Refuse "SQLite3 does not support stored procedures" PREPARECALL
    }

    method begintransaction {} {driver begin}
    method commit {} {driver commit}
    method rollback {} {driver rollback}

    method transaction script {
        tailcall driver guard ::tdbc::Transaction [self] $script
    }

    method Options {} {
        set dirty [db onecolumn {PRAGMA read_uncommitted}]
        dict create -encoding utf-8 \
            -isolation [expr {$dirty ? "readuncommitted" : "serializable"}] \
            -keepcase $KeepCase -readonly 0 -timeout [db onecolumn {PRAGMA busy_timeout}]
    }

    method SetOption {option value} {
        switch -- $option {
            -encoding {
                if {$value ne "utf-8"} {
                    ::tdbc::sqlite3::Refuse "-encoding not supported: SQLite3 is always Unicode" \
                        ENCODING
                }
            }
            -isolation {
                set dirty [expr {[::tdbc::IsolationLevel $value] eq "readuncommitted"}]
                db eval "PRAGMA read_uncommitted = $dirty"
            }
            -keepcase {
                set KeepCase [expr {bool($value)}]
            }
            -readonly {
                if {$value} {
                    ::tdbc::sqlite3::Refuse "-readonly not supported: use PRAGMA query_only" READONLY
                }
            }
            -timeout {
                db timeout $value
            }
        }
    }

    method tables {{pattern %}} {
        my ByName [my allrows {
            SELECT * FROM sqlite_master WHERE type IN ('table', 'view') AND name LIKE :pattern
        }]
    }

    method columns {table {pattern %}} {
        my ByName [lmap column [my allrows {
            SELECT * FROM pragma_table_info(:table) WHERE name LIKE :pattern
        }] {
            set type [string tolower [dict get $column type]]
            set precision [set scale {}]
            regexp {^(.*\S)\s*\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)$} $type -> type precision scale
            dict replace $column type $type precision [scan 0$precision %lld] \
                scale [scan 0$scale %lld] nullable [expr {![dict get $column notnull]}]
        }]
    }

    method ByName rows {
        set named {}
        foreach row $rows {
            if {!$KeepCase} {
                dict set row name [string tolower [dict get $row name]]
            }
            dict set named [dict get $row name] $row
        }
        return $named
    }

    method primarykeys table {
        my allrows {
            SELECT pk AS ordinalPosition, name AS columnName
            FROM pragma_table_info(:table) WHERE pk > 0 ORDER BY pk
        }
    }

    method ForeignKeys tables {
        my allrows {
            SELECT t.name AS foreignTable, '?' || t.name || '?' || k.id AS foreignConstraintName,
                k.seq + 1 AS ordinalPosition, k."from" AS foreignColumn,
                k."table" AS primaryTable, k."to" AS primaryColumn,
                k.on_delete AS deleteAction, k.on_update AS updateAction
            FROM sqlite_master AS t, pragma_foreign_key_list(t.name) AS k
            WHERE t.type = 'table' AND t.name = coalesce(:foreign, t.name) COLLATE NOCASE
                AND k."table" = coalesce(:primary, k."table") COLLATE NOCASE
        } $tables
    }
}

oo::class create ::tdbc::sqlite3::statement {
    superclass ::tdbc::statement
    variable Handle Sql

    constructor {connection sqlcode} {
        next
        set Handle [$connection getDBhandle]
        set Sql $sqlcode
    }

    forward resultSetCreate ::tdbc::sqlite3::resultset create

    method getDBhandle {} {return $Handle}
    method getSql {} {return $Sql}

    method params {} {
        set params {}
        foreach name [[namespace qualifiers $Handle]::driver variables $Sql] {
            dict set params $name {type Tcl_Obj precision 0 scale 0 nullable 1 direction in}
        }
        return $params
    }

    # In SQLite it is a value that has a type, and not a parameter.
    method paramtype args {}
}

oo::class create ::tdbc::sqlite3::resultset {
    superclass ::tdbc::resultset

    constructor {statement args} {
        next
        set sql [$statement getSql]
        set driver [namespace qualifiers [$statement getDBhandle]]::driver
        ::tdbc::Results [self namespace]::results
        uplevel 1 [list $driver execute [self namespace]::results $sql {*}$args]
    }

    forward columns results columns
    forward rowcount results rowcount
    forward nextlist results nextlist
    forward nextdict results nextdict
    forward nextresults results nextresults
}
