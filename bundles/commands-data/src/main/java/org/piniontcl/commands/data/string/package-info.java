/**
 * The commands {@code string}, {@code format}, {@code scan} and {@code tcl::prefix}. It may use the
 * bundles {@code api}, {@code parser} and {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.data.string;

import org.jspecify.annotations.NullMarked;
