/** Variables and arrays. It may use the bundles {@code api} and {@code spi}. */
@NullMarked
package org.piniontcl.commands.core.variable;

import org.jspecify.annotations.NullMarked;
