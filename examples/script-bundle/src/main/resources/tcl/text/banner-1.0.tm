# A module needs no index: its file's name makes it text::banner 1.0.

namespace eval ::text {}

proc ::text::banner {title} {
    return "== [string toupper $title] =="
}
