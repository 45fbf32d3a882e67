/**
 * Autoloading, the search for packages, and the commands and packages that are written in Tcl. It
 * may use the bundles {@code api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.library;

import org.jspecify.annotations.NullMarked;
