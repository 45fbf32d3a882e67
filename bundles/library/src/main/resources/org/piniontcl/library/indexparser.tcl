# Finds the commands that a script defines, for auto_mkindex.
#
# The script runs in an interpreter where nothing but a definition has any effect, and with its
# dollar signs disguised, so that no variable is read. An extension whose own commands define others
# registers them here. Their bodies run in this namespace, and may use its variables:
#
#   index         the lines for tclIndex so far
#   scriptFile    the file that is being read
#   parser        the interpreter
#   contextStack  the enclosing namespaces, innermost first

namespace eval ::auto_mkindex_parser {
    variable index "" scriptFile "" parser "" contextStack {}

    # The scripts that prepare each new parser.
    variable initCommands
    if {![info exists initCommands]} {
        set initCommands {}
    }
}

proc ::auto_mkindex_parser::command {name arglist body} {
    hook [list Define $name $arglist $body]
}

proc ::auto_mkindex_parser::hook {script} {
    variable initCommands
    lappend initCommands $script
    return
}

# The script runs in the parser, where the real namespace command is _%@namespace.
proc ::auto_mkindex_parser::childhook {script} {
    hook "\$parser eval [list $script]"
}

# The key that a command of this name has in the index.
proc ::auto_mkindex_parser::fullname {name} {
    variable contextStack
    foreach namespace [list {*}$contextStack ""] {
        if {[string match ::* $name]} break
        set name ${namespace}::$name
    }
    string map {\0 $} [lindex [auto_qualify $name ::] 0]
}

proc ::auto_mkindex_parser::indexEntry {name} {
    variable index
    variable scriptFile
    append index "set [list auto_index([fullname $name])]" \
        " \[list source -encoding utf-8 \[file join \$dir [file split $scriptFile]\]\]\n"
    return
}

proc ::auto_mkindex_parser::Parse {script} {
    variable initCommands
    variable contextStack {}
    variable parser [interp create -safe]
    try {
        foreach command [$parser eval {info commands}] {
            $parser hide $command
        }
        $parser alias unknown apply {args {}}
        $parser alias _%@namespace $parser invokehidden namespace
        $parser alias namespace ::auto_mkindex_parser::Namespace
        Define proc {name args} {indexEntry $name}
        foreach class {class abstract configurable singleton} {
            Define oo::$class {{method ""} {name ""} args} {
                if {$method eq "create"} {
                    indexEntry $name
                }
            }
        }
        foreach preparation $initCommands {
            eval $preparation
        }
        $parser eval [string map {$ \0} $script]
    } finally {
        interp delete $parser
    }
}

# The command is exported, since the script may import it.
proc ::auto_mkindex_parser::Define {name arglist body} {
    variable parser
    $parser alias ::$name apply [list $arglist $body ::auto_mkindex_parser]
    set home ::[namespace qualifiers $name]
    $parser invokehidden -namespace $home namespace export [namespace tail $name]
}

proc ::auto_mkindex_parser::Namespace {{subcommand ""} args} {
    variable parser
    variable contextStack
    if {$subcommand eq "eval"} {
        set outer $contextStack
        set contextStack [list [lindex $args 0] {*}$outer]
        $parser invokehidden namespace eval {*}$args
        set contextStack $outer
    } elseif {$subcommand eq "current"} {
        return [$parser invokehidden namespace current]
    } elseif {$subcommand eq "import"} {
        foreach pattern $args {
            catch {$parser invokehidden namespace import -force $pattern}
        }
    } elseif {$subcommand eq "ensemble" && [lindex $args 0] eq "create"} {
        indexEntry [dict getdef [lrange $args 1 end] -command [Namespace current]]
    }
    return
}
