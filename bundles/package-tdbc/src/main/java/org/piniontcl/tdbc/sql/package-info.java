/** SQL's bound variables, states and errors. It may use the public API. */
@NullMarked
package org.piniontcl.tdbc.sql;

import org.jspecify.annotations.NullMarked;
