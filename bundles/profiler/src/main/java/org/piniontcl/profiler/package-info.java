/**
 * The sampling profiler that {@code pinion --profile} and {@code tcl:profile} share, and its
 * reports. It may use the bundles {@code api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.profiler;

import org.jspecify.annotations.NullMarked;
