/**
 * An open SQLite database, and the scripts that it calls back. It may use the public API, {@code
 * sqlite.sql}, and sqlite-jdbc, of which no other package knows.
 */
@NullMarked
package org.piniontcl.sqlite.database;

import org.jspecify.annotations.NullMarked;
