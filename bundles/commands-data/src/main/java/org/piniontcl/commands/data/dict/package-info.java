/** The {@code dict} command. It may use the bundles {@code api} and {@code spi}. */
@NullMarked
package org.piniontcl.commands.data.dict;

import org.jspecify.annotations.NullMarked;
