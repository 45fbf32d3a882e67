# cookiejar: the SQLite file in which a jar keeps its persistent cookies.

::oo::class create ::http::cookiejar::File {
    variable deletions

    constructor {path} {
        package require sqlite3
        set deletions 0
        sqlite3 [namespace current]::db $path
        db timeout 2000
        db eval {
            CREATE TABLE IF NOT EXISTS persistentCookies (
                id INTEGER PRIMARY KEY, secure INTEGER NOT NULL,
                domain TEXT NOT NULL COLLATE NOCASE, path TEXT NOT NULL, key TEXT NOT NULL,
                value TEXT NOT NULL, originonly INTEGER NOT NULL, expiry INTEGER NOT NULL,
                lastuse INTEGER NOT NULL, creation INTEGER NOT NULL)
        }
    }

    method cookies {} {
        lmap {domain path key value secure hostonly expires} [db eval {
            SELECT domain, path, key, value, secure, originonly, expiry FROM persistentCookies
            ORDER BY lastuse, id
        }] {
            dict create domain $domain path $path key $key value $value secure $secure \
                hostonly $hostonly expires $expires
        }
    }

    method store {cookie} {
        dict with cookie {}
        set now [clock seconds]
        db transaction {
            my DeleteRow $domain $path $key
            db eval {
                INSERT INTO persistentCookies
                    (secure, domain, path, key, value, originonly, expiry, lastuse, creation)
                VALUES ($secure, $domain, $path, $key, $value, $hostonly, $expires, $now, $now)
            }
        }
    }

    method delete {domain path key} {
        my DeleteRow $domain $path $key
        if {[incr deletions] % [::http::cookiejar::Setting -vacuumtrigger] == 0} {
            db eval VACUUM
        }
    }

    method DeleteRow {domain path key} {
        db eval {DELETE FROM persistentCookies WHERE domain = $domain AND path = $path AND key = $key}
    }
}
