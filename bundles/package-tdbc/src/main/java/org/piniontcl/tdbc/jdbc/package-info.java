/**
 * TDBC's connections and statements on those of JDBC. It may use the public API, {@code sql},
 * {@code results} and {@code drivers}.
 */
@NullMarked
package org.piniontcl.tdbc.jdbc;

import org.jspecify.annotations.NullMarked;
