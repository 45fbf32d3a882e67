/**
 * The {@code pinion} command: a Tcl shell, on the class path or inside Felix. It may use the
 * bundles {@code api}, {@code osgi}, {@code profiler}, {@code repl} and {@code spi}.
 */
@NullMarked
package org.piniontcl.launcher;

import org.jspecify.annotations.NullMarked;
