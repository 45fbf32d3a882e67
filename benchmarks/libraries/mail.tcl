# Tcllib's MIME package: addresses, and messages that are built and read again.
package require mime
proc run {} {
    set total 0
    for {set i 0} {$i < 120} {incr i} {
        incr total [llength [mime::parseaddress "Reader $i <reader$i@example.org>, other@example.org"]]
        set part [mime::initialize -canonical text/plain -encoding quoted-printable \
            -header [list Subject "Report $i"] -string [string repeat "a line with = in it\n" 20]]
        set copy [mime::initialize -string [mime::buildmessage $part]]
        incr total [string length [mime::getbody $copy]]
        mime::finalize $part
        mime::finalize $copy
    }
    return $total
}
