# Tcllib's Blowfish, Ascii85 and ASN.1, all written in Tcl.
package require blowfish
package require ascii85
package require asn
proc run {} {
    for {set i 0} {$i < 1500} {incr i} {
        append records [asn::asnSequence [asn::asnInteger [expr {$i * 7919}]] [asn::asnOctetString "record $i"]]
    }
    set secret [blowfish::blowfish -mode cbc -dir encrypt -key "a short key" -- $records]
    set plain [blowfish::blowfish -mode cbc -dir decrypt -key "a short key" -- [ascii85::decode [ascii85::encode $secret]]]
    for {set i 0} {$i < 1500} {incr i} {
        asn::asnGetSequence plain record
        asn::asnGetInteger record number
        incr total $number
    }
    return $total
}
