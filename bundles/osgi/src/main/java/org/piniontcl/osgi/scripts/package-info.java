/**
 * Script bundles: those whose {@code Tcl-Library} header names folders of Tcl packages. It may use
 * the bundles {@code api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.osgi.scripts;

import org.jspecify.annotations.NullMarked;
