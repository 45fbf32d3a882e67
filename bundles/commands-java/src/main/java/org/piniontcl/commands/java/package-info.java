/**
 * The {@code java} package: Java classes and objects from Tcl. Within its bundle it may use {@code
 * bridge}, {@code osgi} and {@code reflect}.
 */
@NullMarked
package org.piniontcl.commands.java;

import org.jspecify.annotations.NullMarked;
