/**
 * The {@code tcl:} commands of the Gogo shell, in Felix and in Karaf. It may use the bundles {@code
 * api}, {@code repl} and {@code spi}.
 */
@NullMarked
package org.piniontcl.gogo;

import org.jspecify.annotations.NullMarked;
