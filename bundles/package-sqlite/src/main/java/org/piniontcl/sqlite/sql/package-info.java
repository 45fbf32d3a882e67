/** Finds the statements and parameters in SQLite's SQL. It may use only the JDK. */
@NullMarked
package org.piniontcl.sqlite.sql;

import org.jspecify.annotations.NullMarked;
