# The classes of tdbc::jdbc. Each object's namespace holds a command jdbc, which does the work:
# a ConnectionHandle, a StatementHandle or a Results.

package require tdbc

namespace eval ::tdbc::jdbc {
    namespace export connection
}

proc ::tdbc::jdbc::HandleOf object {
    return [info object namespace $object]::jdbc
}

oo::class create ::tdbc::jdbc::connection {
    superclass ::tdbc::connection

    constructor args {
        next
        set url [expr {[llength $args] && ![string match -* [lindex $args 0]] ? [lpop args 0] : ""}]
        if {[llength $args] % 2} {
            throw {TCL WRONGARGS} "wrong # args: \"[lindex $args end]\" needs a value"
        }
        set forConnecting {-datasource -driver -password -properties -user}
        set known [lsort [list {*}$forConnecting -encoding -isolation -readonly -timeout]]
        set connecting [set settings {}]
        foreach {option value} $args {
            set option [::tdbc::Choose option $known $option badOption]
            lappend [expr {$option in $forConnecting ? "connecting" : "settings"}] $option $value
        }
        ::tdbc::jdbc::Connect [self namespace]::jdbc $url {*}$connecting
        my configure {*}$settings
    }

    forward statementCreate ::tdbc::jdbc::statement create

    method preparecall call {
        ::tdbc::jdbc::statement create [my NewStatementName] [self] $call preparecall
    }

    method begintransaction {} {jdbc begin}
    method commit {} {jdbc commit}
    method rollback {} {jdbc rollback}

    method transaction script {
        tailcall jdbc guard ::tdbc::Transaction [self] $script
    }

    forward Options jdbc options

    method SetOption {option value} {
        if {$option eq "-isolation"} {
            set value [::tdbc::IsolationLevel $value]
        }
        jdbc set $option $value
    }

    method tables {{pattern %}} {jdbc tables $pattern}
    method columns {table {pattern %}} {jdbc columns $table $pattern}
    method primarykeys tableName {jdbc primarykeys $tableName}
    forward ForeignKeys jdbc foreignkeys
}

oo::class create ::tdbc::jdbc::statement {
    superclass ::tdbc::statement

    constructor {connection sqlcode {kind prepare}} {
        next
        [::tdbc::jdbc::HandleOf $connection] $kind [self namespace]::jdbc $sqlcode
    }

    forward resultSetCreate ::tdbc::jdbc::resultset create
    forward params jdbc params
    forward paramtype jdbc paramtype
}

oo::class create ::tdbc::jdbc::resultset {
    superclass ::tdbc::resultset

    constructor {statement args} {
        next
        uplevel 1 [list [::tdbc::jdbc::HandleOf $statement] execute [self namespace]::jdbc {*}$args]
    }

    forward columns jdbc columns
    forward rowcount jdbc rowcount
    forward nextlist jdbc nextlist
    forward nextdict jdbc nextdict
    forward nextresults jdbc nextresults
    forward outputparams jdbc outputparams
}
