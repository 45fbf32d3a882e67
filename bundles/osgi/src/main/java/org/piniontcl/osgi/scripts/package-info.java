/** Script bundles: those whose {@code Tcl-Library} header names folders of Tcl packages. */
@NullMarked
package org.piniontcl.osgi.scripts;

import org.jspecify.annotations.NullMarked;
