/** Holds the rows of a result set, for any driver. It may use the public API and {@code sql}. */
@NullMarked
package org.piniontcl.tdbc.results;

import org.jspecify.annotations.NullMarked;
