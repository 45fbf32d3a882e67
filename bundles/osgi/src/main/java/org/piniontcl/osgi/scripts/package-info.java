/**
 * Packages written in Tcl: those in the folders that a bundle's {@code Tcl-Library} header names,
 * and single modules. It may use the bundles {@code api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.osgi.scripts;

import org.jspecify.annotations.NullMarked;
