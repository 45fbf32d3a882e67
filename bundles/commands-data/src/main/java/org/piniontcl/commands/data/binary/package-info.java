/** The {@code binary} command. It may use the bundles {@code api} and {@code spi}. */
@NullMarked
package org.piniontcl.commands.data.binary;

import org.jspecify.annotations.NullMarked;
