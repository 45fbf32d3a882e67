# Tcllib's IP addresses, and sets of them.
package require ip
package require struct::set
proc run {} {
    set inside {}
    set all {}
    for {set i 0} {$i < 1200} {incr i} {
        set address [ip::normalize 10.[expr {$i % 7}].[expr {$i % 251}].[expr {$i * 13 % 256}]]
        lappend all $address [ip::contract [ip::normalize 2001:db8::[format %x $i]]]
        if {[ip::equal 10.3.0.0/16 [ip::prefix $address/16]/16]} {struct::set include inside $address}
    }
    list [struct::set size $inside] [struct::set size [struct::set difference $all $inside]]
}
