/**
 * The {@code tcl:} commands of the Gogo shell, in Felix and in Karaf. It may use the bundles {@code
 * api}, {@code osgi}, {@code parser}, {@code profiler}, {@code repl} and {@code spi}, and its
 * bundle's {@code console}.
 */
@NullMarked
package org.piniontcl.gogo;

import org.jspecify.annotations.NullMarked;
