/** Binds annotated methods to commands. It may use {@code command} and {@code interp}. */
@NullMarked
package org.piniontcl.spi.binding;

import org.jspecify.annotations.NullMarked;
