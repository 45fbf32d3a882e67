/**
 * Finds JDBC drivers and data sources, and connects. It may use the public API, OSGi's, and {@code
 * sql}.
 */
@NullMarked
package org.piniontcl.tdbc.drivers;

import org.jspecify.annotations.NullMarked;
