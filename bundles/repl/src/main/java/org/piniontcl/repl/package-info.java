/**
 * The read-eval-print loop that {@code pinion} and {@code tcl:shell} share. JLine is optional: no
 * public signature mentions it, and only a {@link org.piniontcl.repl.Screen} loads it. It may use
 * the bundles {@code api}, {@code parser} and {@code spi}.
 */
@NullMarked
package org.piniontcl.repl;

import org.jspecify.annotations.NullMarked;
