/** The {@code java} package: Java classes and objects from Tcl. */
@NullMarked
package org.piniontcl.commands.java;

import org.jspecify.annotations.NullMarked;
