/**
 * The commands of the packages {@code sqlite3} and {@code tdbc::sqlite3}. It may use the public API
 * and its own subpackages.
 */
@NullMarked
package org.piniontcl.sqlite;

import org.jspecify.annotations.NullMarked;
