/** Autoloading, the search for packages, and the commands and packages that are written in Tcl. */
@NullMarked
package org.piniontcl.library;

import org.jspecify.annotations.NullMarked;
