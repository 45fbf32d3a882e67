package ifneeded lengths 1.0 [list source [file join $dir lengths.tcl]]
