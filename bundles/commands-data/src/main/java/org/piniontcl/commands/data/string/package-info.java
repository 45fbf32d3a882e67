/** The commands {@code string}, {@code format}, {@code scan} and {@code tcl::prefix}. */
@NullMarked
package org.piniontcl.commands.data.string;

import org.jspecify.annotations.NullMarked;
