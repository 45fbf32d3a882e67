/**
 * Offers the packages {@code tdbc} and {@code tdbc::jdbc}, whose classes are written in Tcl. It may
 * use the public API and its own subpackages.
 */
@NullMarked
package org.piniontcl.tdbc;

import org.jspecify.annotations.NullMarked;
