# Tells auto_mkindex what the commands of Itcl define.

# A class's procs can be called before anything has loaded the class, so they get entries too.
::auto_mkindex_parser::command itcl::class {name definition} {
    variable parser
    variable contextStack
    indexEntry $name
    set outer $contextStack
    set contextStack [list $name {*}$outer]
    $parser eval $definition
    set contextStack $outer
}

::apply {{} {
    foreach command {itcl::body itcl::configbody itcl::ensemble} {
        ::auto_mkindex_parser::command $command {name args} {indexEntry $name}
    }
    foreach command {public protected private} {
        ::auto_mkindex_parser::command $command args {
            variable parser
            $parser eval [expr {[llength $args] == 1 ? [lindex $args 0] : $args}]
        }
    }
}}
